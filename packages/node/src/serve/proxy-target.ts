import { SpecmockError } from '@specmock/core'
import { isLoopback } from './access.ts'

function invalid(text: string): SpecmockError {
  return new SpecmockError('INVALID_OPTION', `Option proxy: ${text}`)
}

/** Checks the option `proxy`. The messages leave the URL out, as it may hold a password. */
export function parseTarget(proxy: string | URL): URL {
  const target = URL.canParse(proxy) ? new URL(proxy) : undefined
  if (target?.protocol !== 'http:' && target?.protocol !== 'https:') {
    throw invalid('Give an http or https URL, such as http://localhost:8080.')
  }
  if (target.username || target.password || target.search || target.hash) {
    throw invalid('Give only an origin and a base path. Clients send their own credentials.')
  }
  return target
}

/** Throws where the server would send requests to itself for ever. */
export function checkNoLoop(target: URL, host: string, port: number): void {
  const isSamePort = Number(target.port || (target.protocol === 'https:' ? 443 : 80)) === port
  if (isSamePort && (isLoopback(target.hostname) || target.hostname === host)) {
    throw invalid(`${target.origin} is this server. Choose another port for one of them.`)
  }
}

/** The target's base path, unless the URL has it already. */
export function findMissingBase(target: URL, url: URL): string {
  const base = target.pathname.replace(/\/$/, '')
  return `${url.pathname}/`.startsWith(`${base}/`) ? '' : base
}

/** The path and query to ask the real server for. */
export function pathOnTarget(target: URL, url: URL, written: string): string {
  // As the client wrote it, unless that could leave the base path, or name another host.
  const isPlain = written.startsWith('/') && !/(^|[/\\])(\.|%2e){1,2}([/\\?]|$)/i.test(written)
  return findMissingBase(target, url) + (isPlain ? written : url.pathname + url.search)
}
