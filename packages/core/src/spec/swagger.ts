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
import { follow } from './refs.ts'
import type { Spec } from './spec.ts'

const STYLES: Record<string, string> = {
  ssv: 'spaceDelimited',
  pipes: 'pipeDelimited',
  tsv: 'tabDelimited',
}
const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data']

/** The first of the `consumes` or `produces` lists that is not empty. */
function mediaTypes(...lists: unknown[]): string[] {
  const list = lists.map(asArray).find((types) => types.length > 0)
  return list?.map(toText) ?? ['application/json']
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
  const { name, in: location, required } = parameter
  return { name, in: location, required, schema: schemaOf(parameter), ...serialisation(parameter) }
}

function requestBodyObject(parameters: JsonObject[], consumes: string[]): JsonObject | undefined {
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
    encoding: byName(serialisation),
  }
  return {
    required: required.length > 0,
    content: content(types.length > 0 ? types : FORM_TYPES, media),
  }
}

function responseObject(
  { schema, examples, headers, ...rest }: JsonObject,
  produces: string[],
): JsonObject {
  const byType = asObject(examples)
  const types = new Set([...(schema ? produces : []), ...Object.keys(byType)])
  const media = (type: string) => ({
    schema,
    ...(Object.hasOwn(byType, type) && { example: byType[type] }),
  })
  return {
    ...rest,
    headers: mapValues(asObject(headers), (header) => ({ schema: schemaOf(asObject(header)) })),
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
export function upgradeSwagger(spec: Spec): JsonObject {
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
  }
}
