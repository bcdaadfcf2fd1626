import { suggest } from '../diagnostics/suggest.ts'
import { joinPointer } from '../json/pointer.ts'
import { preview, toText } from '../json/text.ts'
import { asArray, asList, asObject, isObject } from '../json/values.ts'
import { isNameOf } from '../routing/spanning.ts'
import { TYPES } from '../schema/dialect.ts'
import { METHODS, type OperationNode, schemeNamed, securitySchemes } from '../spec/operation.ts'
import { parameterNames, templateOf } from '../spec/path-template.ts'
import type { Located } from '../spec/refs.ts'
import { child, children } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import type { Report } from './finding.ts'

const PATH_KEYS = [
  ...METHODS,
  '$ref',
  'summary',
  'description',
  'servers',
  'parameters',
  'additionalOperations',
]
const OPERATION_KEYS = [
  'tags',
  'summary',
  'description',
  'externalDocs',
  'operationId',
  'parameters',
  'requestBody',
  'responses',
  'callbacks',
  'deprecated',
  'security',
  'servers',
  'consumes',
  'produces',
  'schemes',
]
const RESPONSE_KEYS = ['description', 'summary', 'headers', 'content', 'links']
const LOCATIONS = ['path', 'query', 'header', 'cookie', 'querystring']

function checkKeys(
  { value, pointer }: Located,
  keys: string[],
  noun: string,
  report: Report,
): void {
  for (const key of Object.keys(value)) {
    if (!keys.includes(key) && !key.startsWith('x-')) {
      report(
        'INVALID_SPEC',
        joinPointer(pointer, key),
        `Unknown key "${key}" in ${noun}. ${suggest(key, keys)}`,
      )
    }
  }
}

export function checkPaths(spec: Spec, report: Report): void {
  for (const [path, item] of children(spec, { value: spec.document, pointer: '' }, 'paths')) {
    if (path.startsWith('x-')) continue
    if (!path.startsWith('/')) {
      report('INVALID_SPEC', joinPointer('/paths', path), `The path "${path}" must start with "/".`)
    }
    checkKeys(item, PATH_KEYS, 'a path item', report)
  }
}

function checkParameters(node: OperationNode, report: Report): void {
  const written = [node.pathItem, node].flatMap((holder) =>
    children(node.spec, holder, 'parameters'),
  )
  for (const [, { value, pointer }] of written) {
    if (typeof value.name !== 'string') {
      report('INVALID_SPEC', pointer, 'This parameter has no "name". Add one.')
    }
    if (!LOCATIONS.includes(toText(value.in))) {
      report(
        'INVALID_SPEC',
        `${pointer}/in`,
        `A parameter cannot be in ${preview(value.in)}. ${suggest(value.in, LOCATIONS)}`,
      )
    }
  }
  const inTemplate = parameterNames(node.operation.path)
  const declared = node.parameters.filter((parameter) => parameter.in === 'path')
  for (const name of parameterNames(templateOf(node))) {
    if (!declared.some((each) => isNameOf(name, each.name))) {
      report(
        'INVALID_SPEC',
        node.pointer,
        `{${name}} in ${node.route} is not declared. Add a parameter with "in: path".`,
      )
    }
  }
  for (const { name, pointer } of declared) {
    if (
      !inTemplate.some((each) => isNameOf(each, name)) &&
      !node.operation.path.includes(`{${name}}`)
    ) {
      report(
        'INVALID_SPEC',
        pointer,
        `${node.route} has no {${name}}. Add it to the path, or remove the parameter.`,
      )
    }
  }
}

function checkResponses(node: OperationNode, report: Report): void {
  if (node.responses.size === 0 && String(node.spec.document.openapi).startsWith('3.0')) {
    report('INVALID_SPEC', node.pointer, `${node.route} has no responses. Add one, such as "200".`)
  }
  const written = child(node.spec, node, 'responses') ?? { value: {}, pointer: '' }
  for (const key of Object.keys(written.value)) {
    if (/^([1-5](\d\d|XX)|default|x-.*)$/i.test(key)) continue
    const text = `"${key}" is no status. Use one such as 200, 4XX or default.`
    report('INVALID_SPEC', joinPointer(written.pointer, key), text)
  }
  for (const response of node.responses.values()) {
    checkKeys(response, RESPONSE_KEYS, 'a response', report)
  }
}

function checkSecurityRequirements(node: OperationNode, report: Report): void {
  const schemes = Object.keys(securitySchemes(node.spec))
  const holder = node.value.security ? node : { value: node.spec.document, pointer: '' }
  const names = asArray(holder.value.security).flatMap((each) => Object.keys(asObject(each)))
  for (const name of names) {
    if (schemes.includes(name) || schemeNamed(node.spec, name)) continue
    const text = `There is no security scheme "${name}". ${suggest(name, schemes)}`
    report('INVALID_SPEC', `${holder.pointer}/security`, text)
  }
}

export function checkOperation(node: OperationNode, report: Report): void {
  checkKeys(node, OPERATION_KEYS, 'an operation', report)
  checkParameters(node, report)
  checkResponses(node, report)
  checkSecurityRequirements(node, report)
}

export function checkSchemaKeywords({ value, pointer }: Located, report: Report): void {
  for (const type of asList(value.type)) {
    if (!TYPES.has(toText(type)) && type !== 'file') {
      report(
        'INVALID_SPEC',
        `${pointer}/type`,
        `Unknown type ${preview(type)}. ${suggest(type, TYPES)}`,
      )
    }
  }
  if (value.required !== undefined && !Array.isArray(value.required)) {
    report(
      'INVALID_SPEC',
      `${pointer}/required`,
      '"required" is a list of names, on the object that has the properties.',
    )
  }
  if (value.properties !== undefined && !isObject(value.properties)) {
    report(
      'INVALID_SPEC',
      `${pointer}/properties`,
      '"properties" is an object of names and schemas.',
    )
  }
}
