import { readFileSync } from 'node:fs'
import { SpecmockError } from '@specmock/core'
import { stringifyJson, tryParseJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { loadApiForCommand } from './load-api.ts'
import { print } from './output.ts'

const STDIN = 0

interface Flags {
  data?: string
  header?: string[]
  json?: boolean
}

/** As in curl, `@file` reads a file and `@-` reads standard input. */
function readData(data: string | undefined): string | undefined {
  if (!data?.startsWith('@')) return data
  const file = data === '@-' ? STDIN : data.slice(1)
  return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
}

function guessContentType(body: string): string {
  const isJson = /^\s*[{[]/.test(body) || tryParseJson(body) !== undefined
  return isJson ? 'application/json' : 'application/x-www-form-urlencoded'
}

function initOf(method: string, { data, header = [] }: Flags): RequestInit {
  const headers = new Headers()
  for (const line of header) {
    const [, name, value = ''] = /^([\w-]+):(.*)$/.exec(line) ?? []
    if (!name) {
      throw new SpecmockError(
        'INVALID_OPTION',
        `The header "${line}" has no name. Write -H 'Name: value'.`,
      )
    }
    headers.append(name, value)
  }
  const body = readData(data)
  if (body !== undefined && !headers.has('content-type')) {
    headers.set('content-type', guessContentType(body))
  }
  return { method: method.toUpperCase(), headers, body }
}

export async function explain(
  config: Config,
  method: string,
  url: string,
  flags: Flags,
): Promise<void> {
  const api = await loadApiForCommand({ ...config, delay: 0 })
  const { text, ...explanation } = await api.explain(url, initOf(method, flags))
  print(flags.json ? stringifyJson(explanation, 2) : text)
  if (!explanation.operation) process.exitCode = 1
}
