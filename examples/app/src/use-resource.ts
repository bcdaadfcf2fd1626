import { useCallback, useEffect, useState } from 'react'
import { request } from './api.ts'

/** Loads a path, and again on `reload`. While there is neither data nor an error, it is loading. */
export function useResource<T>(path: string): {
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
  useEffect(() => void reload(), [reload])
  return { ...state, reload }
}
