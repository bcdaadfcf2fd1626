import { readFileSync } from 'node:fs'
import { SpecmockError } from '@specmock/core'
import { stringifyJson, tryParseJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { openApi } from './open.ts'
import { print } from './output.ts'

interface Flags {
  data?: string
  header?: string[]
  json?: boolean
}

function initOf(method: string, { data, header = [] }: Flags): RequestInit {
  const headers = new Headers()
  for (const line of header) {
    const [, name, value = ''] = /^([\w-]+):(.*)$/.exec(line) ?? []
    if (!name)
      throw new SpecmockError(
        'INVALID_OPTION',
        `The header "${line}" has no name. Write -H 'Name: value'.`,
      )
    headers.append(name, value)
  }
  const body = data?.startsWith('@')
    ? readFileSync(data === '@-' ? 0 : data.slice(1), 'utf8').replace(/^\uFEFF/, '')
    : data
  if (body !== undefined && !headers.has('content-type')) {
    headers.set(
      'content-type',
      /^\s*[{[]/.test(body) || tryParseJson(body) !== undefined
        ? 'application/json'
        : 'application/x-www-form-urlencoded',
    )
  }
  return { method: method.toUpperCase(), headers, body }
}

export async function explain(
  config: Config,
  method: string,
  url: string,
  flags: Flags,
): Promise<void> {
  const api = await openApi({ ...config, delay: 0 })
  const { text, ...explanation } = await api.explain(url, initOf(method, flags))
  print(flags.json ? stringifyJson(explanation, 2) : text)
  if (!explanation.operation) process.exitCode = 1
}
