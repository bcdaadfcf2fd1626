import { essenceOf, findMediaType, kindOf } from '../http/media-type.ts'
import { toText } from '../json/text.ts'
import {
  asArray,
  asObject,
  asString,
  isObject,
  type JsonObject,
  mapValues,
} from '../json/values.ts'
import { METHODS } from './operation.ts'
import { follow, SWAGGER_KEY } from './refs.ts'
import type { Spec } from './spec.ts'

const STYLES: Record<string, string> = {
  ssv: 'spaceDelimited',
  pipes: 'pipeDelimited',
  tsv: 'tabDelimited',
}
const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data']

/** The first of the `consumes` or `produces` lists that is not empty. */
function mediaTypes(...lists: unknown[]): string[] | undefined {
  return lists
    .map(asArray)
    .find((types) => types.length > 0)
    ?.map(toText)
}

/** Swagger writes schema keywords on the parameter or header itself. */
function schemaOf({
  name,
  in: location,
  required,
  description,
  collectionFormat,
  ...schema
}: JsonObject): unknown {
  return (
    schema.schema ?? ('x-example' in schema ? { ...schema, example: schema['x-example'] } : schema)
  )
}

function serialisation({ collectionFormat, type, in: location }: JsonObject): JsonObject {
  if (type !== 'array') return {}
  const style =
    STYLES[toText(collectionFormat)] ??
    (location === 'path' || location === 'header' ? 'simple' : 'form')
  return { style, explode: collectionFormat === 'multi' }
}

function parameterObject(parameter: JsonObject): JsonObject {
  const { name, in: location, required, allowEmptyValue } = parameter
  const schema = schemaOf(parameter)
  return { name, in: location, required, allowEmptyValue, schema, ...serialisation(parameter) }
}

function headerObject(header: JsonObject): JsonObject {
  return { schema: schemaOf(header), ...serialisation({ ...header, in: 'header' }) }
}

function requestBodyObject(
  parameters: JsonObject[],
  consumes = ['application/json'],
): JsonObject | undefined {
  const body = parameters.findLast((parameter) => parameter.in === 'body')
  const content = (types: string[], media: JsonObject) =>
    Object.fromEntries(types.map((type) => [type, media]))
  if (body) return { required: body.required, content: content(consumes, { schema: body.schema }) }
  const fields = parameters.filter((parameter) => parameter.in === 'formData')
  if (fields.length === 0) return undefined
  const byName = (convert: (field: JsonObject) => unknown) =>
    Object.fromEntries(fields.map((field) => [field.name, convert(field)]))
  const required = fields.filter((field) => field.required === true).map((field) => field.name)
  const types = consumes.filter((type) => FORM_TYPES.some((form) => type.startsWith(form)))
  const media = {
    schema: { type: 'object', required, properties: byName(schemaOf) },
    encoding: byName((field) => ({
      ...serialisation(field),
      allowEmptyValue: field.allowEmptyValue,
    })),
  }
  return {
    required: required.length > 0,
    content: content(types.length > 0 ? types : FORM_TYPES, media),
  }
}

/** The key of the example for a media type. Parameters such as a charset need not agree. */
function exampleKeyFor(type: string, keys: string[]): string | undefined {
  const essence = essenceOf(type)
  return (
    keys.find((key) => key === type) ??
    keys.find((key) => essenceOf(key) === essence) ??
    keys.find((key) => findMediaType([key], essence) !== undefined) ??
    keys.find((key) => kindOf(key) === 'json' && findMediaType([type], key) !== undefined)
  )
}

function responseObject(
  { schema, examples, headers, ...rest }: JsonObject,
  produces = [asObject(schema).type === 'file' ? 'application/octet-stream' : 'application/json'],
): JsonObject {
  const byType = asObject(examples)
  const keys = Object.keys(byType)
  const declared = schema ? produces : []
  const isCovered = (key: string): boolean =>
    declared.some((type) => essenceOf(type) === essenceOf(key))
  // The type of an example comes before a range such as */*, which would otherwise be the default.
  const types = new Set([
    ...declared.filter((type) => !type.includes('*')),
    ...keys.filter((key) => !isCovered(key)),
    ...declared,
  ])
  const media = (type: string) => {
    const key = exampleKeyFor(type, keys)
    return { schema, ...(key !== undefined && { example: byType[key] }) }
  }
  return {
    ...rest,
    headers: mapValues(asObject(headers), (header) => headerObject(asObject(header))),
    content: Object.fromEntries([...types].map((type) => [type, media(type)])),
  }
}

function serverObjects({ host, basePath }: JsonObject, schemes: unknown): JsonObject[] {
  const path = (asString(basePath) ?? '').replace(/^\/?/, '/')
  if (!asString(host)) return [{ url: path }]
  const prefixes = asArray(schemes).map((scheme) => `${toText(scheme)}:`)
  return (prefixes.length > 0 ? prefixes : ['']).map((prefix) => ({
    url: `${prefix}//${host}${path}`,
  }))
}

/** Swagger 2.0 as OpenAPI 3.0. `definitions` is not moved, so `$ref`s and lines stay right. */
export function upgradeSwagger(spec: Spec, hasRefsIntoPaths: boolean): JsonObject {
  const { swagger, ...document } = spec.document
  const resolve = (written: unknown): JsonObject => asObject(follow(spec, written).value)

  function operationObject(operation: JsonObject, item: JsonObject): JsonObject {
    const parameters = [...asArray(item.parameters), ...asArray(operation.parameters)].map(resolve)
    const produces = mediaTypes(operation.produces, document.produces)
    return {
      ...operation,
      servers: operation.schemes ? serverObjects(document, operation.schemes) : undefined,
      parameters: parameters
        .filter((each) => each.in !== 'body' && each.in !== 'formData')
        .map(parameterObject),
      requestBody: requestBodyObject(parameters, mediaTypes(operation.consumes, document.consumes)),
      responses: mapValues(asObject(operation.responses), (response) =>
        responseObject(resolve(response), produces),
      ),
    }
  }

  function pathItemObject(written: unknown): JsonObject {
    const item = { ...resolve(written), ...asObject(written), $ref: undefined }
    return mapValues(item, (value, key) => {
      if (key === 'parameters') return undefined
      return METHODS.has(key) && isObject(value) ? operationObject(resolve(value), item) : value
    })
  }

  const securitySchemes = mapValues(asObject(document.securityDefinitions), (scheme) =>
    asObject(scheme).type === 'basic' ? { type: 'http', scheme: 'basic' } : scheme,
  )
  return {
    ...document,
    openapi: '3.0.3',
    servers: serverObjects(document, document.schemes),
    paths: mapValues(resolve(document.paths), pathItemObject),
    components: { ...asObject(document.components), securitySchemes },
    ...(hasRefsIntoPaths && { [SWAGGER_KEY]: { paths: document.paths } }),
  }
}
