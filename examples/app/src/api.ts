import type { components } from './api-types.ts'

export type Author = components['schemas']['Author']
export type Book = components['schemas']['Book']
export type Export = components['schemas']['Export']
export type User = components['schemas']['User']

/** Plain fetch: nothing in the app knows of the mock. */
export async function request<T>(method: string, path: string, data?: object): Promise<T> {
  const init = data && {
    body: JSON.stringify(data),
    headers: { 'content-type': 'application/json' },
  }
  const response = await fetch(new URL(`/api${path}`, location.origin), { method, ...init })
  const body = response.status === 204 ? undefined : await response.json()
  if (!response.ok) throw new Error(body.message ?? body.detail)
  return body
}
