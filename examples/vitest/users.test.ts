import { useMockApi } from '@specmock/node/vitest'
import { expect, test } from 'vitest'

const api = useMockApi(new URL('./users.yaml', import.meta.url))

test('rules answer first, and the schema answers the rest', async () => {
  expect((await fetch('https://api.example.com/users/1001')).status).toBe(404)

  const response = await fetch('https://api.example.com/users/42')
  expect(await response.json()).toEqual({
    id: 42,
    name: 'Cali Ankunding',
    email: 'cali.ankunding@example.com',
  })
  expect(api).toHaveBeenRequested('getUser', { params: { id: 42 } })
})
