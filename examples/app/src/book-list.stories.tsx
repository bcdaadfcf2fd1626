import { getMockApi, type StoryMock } from '@specmock/msw/storybook'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import type { operations } from './api-types.ts'
import { BookList } from './book-list.tsx'

export default { title: 'BookList', component: BookList, tags: ['autodocs'] } satisfies Meta<
  typeof BookList
>

type Story = StoryObj<typeof BookList> & { parameters?: { specmock?: StoryMock<operations> } }

export const Default: Story = {}

export const Empty: Story = { parameters: { specmock: { data: { size: 'empty' } } } }

export const Loading: Story = { parameters: { specmock: { loading: 'listBooks' } } }

export const Failed: Story = {
  name: 'Error',
  parameters: { specmock: { overrides: { listBooks: { statusCode: 500 } } } },
}

export const LongContent: Story = {
  parameters: { specmock: { data: { size: 'maximal' }, seed: 3 } },
}

export const AddsABook: Story = {
  async play(context) {
    const { canvas, userEvent } = context
    const api = getMockApi<operations>(context)
    const held = api.hold('addBook')
    await userEvent.type(canvas.getByLabelText('Title'), 'Kindred{Enter}')
    const { request } = await api.waitFor('addBook')
    await expect(request.body.title).toBe('Kindred')
    await expect(canvas.queryByText('Kindred')).toBeNull()
    held.release()
    await expect(await canvas.findByText('Kindred', {}, { timeout: 10_000 })).toBeVisible()
  },
}
