import { decodePercent } from '../json/pointer.ts'
import { asArray, asObject, getOwn, type JsonObject } from '../json/values.ts'

export interface Server {
  /** With each variable at its default, for messages. */
  url: string
  /** Without a trailing slash. It may hold `{variable}` segments. */
  basePath: string
  /** Absent where any origin matches. */
  origin?: { test(url: URL): boolean; isExact: boolean }
}

const VARIABLE = /\{([^{}]*)\}/g
const MAX_VARIANTS = 256
const DEFAULT_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' }

const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

/** `{name}` matches an origin or one segment, so it stands for each of these in the default. */
function openForm(name: string, usual = ''): string {
  return usual.replace(/^([^/]*:)?\/\/[^/]*|[^/]+|^$/g, () => `{${name}}`)
}

/** The values of a Server Variable Object. One with no enum may be anything. */
function choicesOf(name: string, variable: JsonObject): string[] {
  const members = asArray(variable.enum)
  const values = [variable.default, ...members]
    .filter((value) => typeof value === 'string' || typeof value === 'number')
    .map(String)
  return [...new Set(values), ...(members.length === 0 ? [openForm(name, values[0])] : [])]
}

/** Every URL that a server's URL template stands for. */
function urlVariants(template: string, variables: JsonObject): string[] {
  let urls = [template]
  for (const name of new Set(Array.from(template.matchAll(VARIABLE), (found) => found[1] ?? ''))) {
    const choices = choicesOf(name, asObject(getOwn(variables, name)))
    if (choices.length === 0) continue
    urls = urls
      .flatMap((url) => choices.map((value) => url.replaceAll(`{${name}}`, () => value)))
      .slice(0, MAX_VARIANTS)
  }
  return urls
}

function originOf(scheme: string | undefined, authority: string): Server['origin'] {
  const host = authority.replace(/^.*@/, '').toLowerCase()
  const protocol = scheme?.includes('{') ? undefined : scheme?.toLowerCase()
  const hasScheme = (url: URL): boolean => protocol === undefined || url.protocol === protocol
  const hostsOf = (url: URL): string[] => [
    url.host,
    `${url.hostname}:${url.port || DEFAULT_PORTS[url.protocol]}`,
  ]
  if (host.includes('{')) {
    const literals = host.split(/(?:\{[^{}]*\})+/).map(escapeRegExp)
    const pattern = new RegExp(`^${literals.join('.+')}$`)
    return {
      isExact: false,
      test: (url) => hasScheme(url) && hostsOf(url).some((each) => pattern.test(each)),
    }
  }
  // URL gives a non-ASCII name its punycode. It would drop port 80, so the port is kept as written.
  const port = /:\d+$/.exec(host)?.[0] ?? ''
  const name = URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname + port : host
  return {
    isExact: true,
    test: (url) => hasScheme(url) && (url.host === name || hostsOf(url).includes(name)),
  }
}

const basePathOf = (path: string): string =>
  path
    .replace(/[?#].*/, '')
    .replace(/^(\.+(\/|$))+/, '')
    .replace(/^\/*/, '/')
    .replace(/\/+$/, '')

function parseUrl(text: string, url: string, specUrl: string | undefined): Server[] {
  const absolute = /^([^/]*:)?\/\/([^/?#]*)(.*)$/.exec(text)
  if (absolute) {
    const [, scheme, authority, path = ''] = absolute
    const origin = authority ? originOf(scheme, authority) : undefined
    // Variables often leave a doubled slash, which one client sends and another does not.
    const doubled = path.startsWith('//') && basePathOf(path) ? [`/${basePathOf(path)}`] : []
    return [basePathOf(path), ...doubled].map((basePath) => ({ url, basePath, origin }))
  }
  const relative = { url, basePath: basePathOf(text) }
  const [, head = '', path = ''] = /^([^/]*)(.*)$/s.exec(text) ?? []
  // A leading variable may hold a whole origin.
  if (/^\{[^{}]*\}$/.test(head)) return [{ url, basePath: basePathOf(path) }, relative]
  // By the standard `api.example.com/v1` is a relative path; its author meant a host. Both match.
  const isHost = /^localhost$|\.[a-z]{2,}$|:\d+$|^[\d.]{7,}$/i.test(head)
  if (isHost)
    return [{ url, basePath: basePathOf(path), origin: originOf(undefined, head) }, relative]
  if (!specUrl || text.startsWith('/')) return [relative]
  // `./v1` is relative to where the spec is served. A copy in a page's own folder means `/v1`.
  const basePath = basePathOf(decodePercent(new URL(`./${text}`, specUrl).pathname))
  return basePath === relative.basePath
    ? [relative]
    : [{ url: basePath || '/', basePath }, relative]
}

/** Reads Server Objects or plain URLs. Without any, the server is `/` on any origin. */
export function parseServers(written: unknown[], specName = ''): Server[] {
  const specUrl = /^https?:/.test(specName) && URL.canParse(specName) ? specName : undefined
  const servers = written.flatMap((server) => {
    const { url, variables } =
      typeof server === 'string' ? { url: server, variables: {} } : asObject(server)
    if (typeof url !== 'string') return []
    const variants = urlVariants(url.trim(), asObject(variables))
    return variants.flatMap((variant) => parseUrl(variant, variants[0] ?? variant, specUrl))
  })
  return servers.length > 0 ? servers : [{ url: '/', basePath: '' }]
}
