// Picks requests from an OpenAPI 3 document, and judges the answers with Ajv, which specmock does
// not use.
import { runInNewContext } from 'node:vm'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { ORIGIN } from './common.js'

const SUBSCHEMA_KEYS = [
  'items',
  'additionalProperties',
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
]
const ASSERTION =
  /^(type|enum|const|format|pattern|(min|max)[A-Za-z]+|exclusiveM\w+|multipleOf|uniqueItems|required)$/
const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]))

function valueAtRef(document, ref) {
  const keys = ref.split('/').slice(1)
  return keys.reduce(
    (node, key) => node?.[decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')],
    document,
  )
}
const resolve = (document, node, hops = 0) =>
  node?.$ref && hops < 32 ? resolve(document, valueAtRef(document, node.$ref), hops + 1) : node

/** Up to `count` operations, spread evenly, whose lowest 2xx response is JSON with a schema. */
export function casesOf(document, count) {
  const all = Object.entries(document.paths ?? {}).flatMap(([template, item]) =>
    ['get', 'put', 'post', 'patch', 'delete'].flatMap((method) => {
      const responses = item[method]?.responses ?? {}
      const status = Object.keys(responses).find((key) => /^20[0-3]$/.test(key))
      const schema = resolve(document, responses[status])?.content?.['application/json']?.schema
      if (!schema || !/^\/[^#?]*$/.test(template)) return []
      const url = ORIGIN + template.replace(/\{.*?\}/g, '1')
      return [
        {
          schema,
          request: { url, method: method.toUpperCase(), headers: { accept: 'application/json' } },
        },
      ]
    }),
  )
  return all.filter((_, index) => index % Math.ceil(all.length / count) === 0)
}

/** Gives a function that says whether a body is valid and not empty; undefined if Ajv fails. */
export function createJudge(document) {
  const ajv = addFormats(
    new Ajv({
      strict: false,
      logger: false,
      validateSchema: false,
      inlineRefs: false,
      unicodeRegExp: false,
      multipleOfPrecision: 6,
      code: { optimize: false },
    }),
  )
  ajv.addFormat('url', true)
  const ids = new Map()
  function register(schema) {
    if (!ids.has(schema)) {
      // Set first, as the schema may refer to itself.
      ids.set(schema, `urn:schema:${ids.size}`)
      ajv.addSchema(convert(schema), ids.get(schema))
    }
    return ids.get(schema)
  }
  function convert(schema) {
    if (typeof schema !== 'object' || schema === null) return schema
    const out = schema.$ref ? { $ref: register(valueAtRef(document, schema.$ref)) } : {}
    for (const [key, value] of schema.$ref ? [] : Object.entries(schema)) {
      if (ASSERTION.test(key)) out[key] = value
      else if (SUBSCHEMA_KEYS.includes(key)) out[key] = convert(value)
      else if (/Of$/.test(key)) out[key] = value.map((each) => convert(each))
      else if (key === 'properties') out[key] = mapValues(value, convert)
    }
    for (const side of ['Minimum', 'Maximum']) {
      if (typeof out[`exclusive${side}`] === 'boolean') {
        out[`exclusive${side}`] = out[`exclusive${side}`] ? out[side.toLowerCase()] : undefined
      }
    }
    if (Array.isArray(out.required)) {
      out.required = out.required.filter(
        (name) => !resolve(document, schema.properties?.[name])?.writeOnly,
      )
    }
    return schema.nullable ? { anyOf: [{ type: 'null' }, out] } : out
  }
  return (schema, body) => {
    try {
      const { items, properties = {} } = resolve(document, schema)
      const isEmpty =
        (items || Object.keys(properties).length > 0) &&
        typeof body === 'object' &&
        Object.keys(body ?? {}).length === 0
      const context = { validate: ajv.getSchema(register(schema)), body: body ?? null }
      // A pattern can backtrack for hours on a body that does not match it.
      return (
        runInNewContext('validate(body)', context, { timeout: 2000 }) &&
        body !== undefined &&
        !isEmpty
      )
    } catch {
      return undefined
    }
  }
}
