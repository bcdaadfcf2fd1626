import { useCallback, useEffect, useState } from 'react'
import { request } from './api.ts'

/**
 * Loads a path, and again on `reload` or when `version` changes. While there is neither data nor an
 * error, it is loading.
 */
export function useResource<T>(
  path: string,
  version = 0,
): {
  data?: T
  error?: string
  reload(): Promise<void>
} {
  const [state, setState] = useState<{ data?: T; error?: string }>({})
  const reload = useCallback(async () => {
    try {
      setState({ data: await request<T>('GET', path) })
    } catch (error) {
      setState({ error: (error as Error).message })
    }
  }, [path])
  useEffect(() => void reload(), [reload, version])
  return { ...state, reload }
}
