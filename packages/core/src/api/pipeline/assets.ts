import type { RoutedRequest } from '../adapter/adapter-types.ts'

const DEV_SERVER =
  /^\/(@(vite|fs|id|react-refresh)|__|_next\/|_nuxt\/|node_modules\/|sb-|\.well-known\/appspecific)|\.hot-update\./
const ASSET =
  /\.([cm]?[jt]sx?|vue|svelte|s?css|less|html?|map|wasm|woff2?|ttf|otf|ico|svg|png|jpe?g|gif|webp|avif|webmanifest)$/i

/** Whether a request is for the page's own files. It goes by URL, as MSW drops `destination`. */
export function looksLikeAsset(request: Request, url: URL): boolean {
  if (DEV_SERVER.test(url.pathname) || /[?&](import|spec)(&|=|$)/.test(url.search)) return true
  return ASSET.test(url.pathname) && !request.headers.get('accept')?.includes('json')
}

/** A template such as /{owner}/{repo}, on any origin, also fits /src/main.tsx. */
export function isMatchedByAccident(request: Request, routed: RoutedRequest): boolean {
  if (!routed.isUnderCatchAllServer || request.method !== 'GET') return false
  const path = routed.operation?.path ?? ''
  return path.startsWith('/{') && path.endsWith('}') && looksLikeAsset(request, routed.url)
}
