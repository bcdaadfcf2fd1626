// @vitest-environment jsdom
import { useMockApi } from '@specmock/node/vitest'
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import type { operations } from './api-types.ts'
import { BookList } from './book-list.tsx'

const api = useMockApi<operations>(new URL('../bookshelf.yaml', import.meta.url), {
  validate: { requests: 'reject', responses: 'reject' },
  onUnhandledRequest: 'error',
})
afterEach(cleanup)

test('shows a loading state until the books arrive', async () => {
  const held = api.hold('listBooks')
  render(<BookList />)
  await api.waitFor('listBooks')
  expect(screen.getByRole('status').textContent).toBe('Loading your books…')

  held.release()
  expect(await screen.findAllByRole('listitem')).toHaveLength(5)
})

test('shows an error, and recovers', async () => {
  api.override('listBooks', { statusCode: 500, body: { message: 'Out of order.' } }, { times: 1 })
  render(<BookList />)
  expect((await screen.findByRole('alert')).textContent).toContain('Out of order.')

  fireEvent.click(screen.getByText('Try again'))
  expect(await screen.findAllByRole('listitem')).toHaveLength(5)
})

test('shows the books, and sends a new one', async () => {
  api.override('listBooks', { patch: { items: { 0: { title: 'Kindred' } } } })
  render(<BookList />)
  await screen.findByText('Kindred')

  fireEvent.change(screen.getByLabelText('Title'), { target: { value: 'Beloved' } })
  fireEvent.click(screen.getByText('Add'))
  await api.waitFor('listBooks', { count: 2 })
  expect(api).toHaveBeenRequested('addBook', { body: { title: 'Beloved' } })
})
