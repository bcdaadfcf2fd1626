import type { Incoming } from '@specmock/core/internal'

const DEV_SERVER =
  /^\/(@(vite|fs|id|react-refresh)|__|_next\/|_nuxt\/|node_modules\/|sb-|\.well-known\/appspecific)|\.hot-update\./
const ASSET =
  /\.([cm]?[jt]sx?|vue|svelte|s?css|less|html?|map|wasm|woff2?|ttf|otf|ico|svg|png|jpe?g|gif|webp|avif|webmanifest)$/i

/** Whether a request is for the page's own files. MSW does not pass on a request's destination, so the URL must tell. */
export function looksLikeAsset({ url, request }: Pick<Incoming, 'url' | 'request'>): boolean {
  if (DEV_SERVER.test(url.pathname) || /[?&](import|spec)(&|=|$)/.test(url.search)) return true
  return ASSET.test(url.pathname) && !/json/.test(request.headers.get('accept') ?? '')
}

/** A template such as /{owner}/{repo}, on any origin, also fits /src/main.tsx. */
export function isMatchedByAccident(incoming: Incoming): boolean {
  const { match, request } = incoming
  if (!match?.isAnyOrigin || match.basePath || request.method !== 'GET') return false
  const { path } = match.node.operation
  return path.startsWith('/{') && path.endsWith('}') && looksLikeAsset(incoming)
}
