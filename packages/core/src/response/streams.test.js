import { afterEach, describe, expect, test, vi } from 'vitest'
import { boolean, integer, object, string } from '../../test/lists.js'
import { documentOf, failureOf, jsonOf, logic, mock } from '../../test/support.js'

const EVENTS = 'text/event-stream'
const LINES = 'application/x-ndjson'
const tick = object({ n: { const: 1 } })

async function chat(content, options, more) {
  const operation = {
    requestBody: jsonOf(object({ stream: boolean })),
    responses: { 200: { content } },
    ...more,
  }
  return mock(documentOf({ 'POST /chat': { operationId: 'chat', ...operation } }), options)
}

async function textOf(type, media) {
  const { send } = await chat({ [type]: media })
  return (await send('POST', '/chat')).text()
}

describe('stream: true', () => {
  const both = (type) => ({ 'application/json': { schema: tick }, [type]: { schema: tick } })

  test.each([
    ['in the body chooses events', EVENTS, '/chat', { stream: true }, EVENTS],
    ['in the query chooses JSON lines', LINES, '/chat?stream=true', {}, LINES],
    ['is needed', EVENTS, '/chat', { stream: false }, 'application/json'],
    [
      'changes nothing where no stream is declared',
      'text/csv',
      '/chat',
      { stream: true },
      'application/json',
    ],
  ])('%s', async (_, type, url, body, wanted) => {
    const { send } = await chat(both(type))
    const response = await send('POST', url, body, { accept: 'application/json' })
    expect(response.headers.get('content-type')).toBe(wanted)
  })
})

describe('an example of a stream', () => {
  test.each([
    [
      'that is framed is sent as written',
      { example: 'data: 1\n\ndata: 2\n\n' },
      'data: 1\n\ndata: 2\n\n',
    ],
    ['gets its last event closed', { example: 'event: a\ndata: 1\n' }, 'event: a\ndata: 1\n\n'],
    ['that is plain text is framed', { example: 'one\ntwo' }, 'data: one\ndata: two\n\n'],
    [
      'on the schema is not framed twice',
      { schema: { ...string, example: 'data: 1' } },
      'data: 1\n\n',
    ],
  ])('%s', async (_, media, wanted) => {
    expect(await textOf(EVENTS, media)).toBe(wanted)
  })
})

test("an event's data is the JSON of its contentSchema", async () => {
  const data = { ...string, contentMediaType: 'application/json', contentSchema: tick }
  const itemSchema = object({ data }, { required: ['data'] })
  expect(await textOf(EVENTS, { itemSchema })).toMatch(/^(data: \{"n":1\}\n\n)+$/)
})

test('JSON lines that are described as a file are objects', async () => {
  expect(await textOf(LINES, { schema: { ...string, format: 'binary' } })).toMatch(
    /^(\{.*\}\n){3}$/,
  )
})

describe("a reply's stream", () => {
  const stream = [
    { event: 'start', id: 1, data: { n: 1 } },
    { data: 'two', delay: 1000 },
    { data: 'three', delay: 500 },
  ]

  /** Starts the request under fake timers, and collects what arrives. */
  async function listen(init, options) {
    const { api } = await chat({ [EVENTS]: { schema: object({ n: integer }) } }, options)
    api.override('chat', { stream })
    vi.useFakeTimers()
    const { body } = await api.fetch('/chat', { method: 'POST', ...init })
    const received = []
    const sink = new WritableStream({
      write: (chunk) => void received.push(new TextDecoder().decode(chunk)),
    })
    const outcome = body.pipeTo(sink).then(
      () => 'ended',
      (error) => error.name,
    )
    return { api, received, outcome }
  }

  afterEach(() => vi.useRealTimers())

  test('sends each event after its delay', async () => {
    const { received, outcome } = await listen()
    await vi.advanceTimersByTimeAsync(999)
    expect(received).toEqual(['event: start\nid: 1\ndata: {"n":1}\n\n'])
    await vi.advanceTimersByTimeAsync(1)
    expect(received).toHaveLength(2)
    await vi.advanceTimersByTimeAsync(500)
    expect(received.slice(1)).toEqual(['data: two\n\n', 'data: three\n\n'])
    expect(await outcome).toBe('ended')
  })

  test('fails on an abort, and leaves no timer', async () => {
    const controller = new AbortController()
    const { outcome } = await listen({ signal: controller.signal })
    controller.abort()
    expect(await outcome).toBe('AbortError')
    expect(vi.getTimerCount()).toBe(0)
  })

  test('ends on reset, and leaves no timer', async () => {
    const { api, received, outcome } = await listen()
    api.reset()
    expect(await outcome).toBe('ended')
    expect(received).toHaveLength(1)
    expect(vi.getTimerCount()).toBe(0)
  })

  test('stops when the client cancels', async () => {
    const { api } = await chat({ [EVENTS]: {} }, { handlers: { chat: { stream } } })
    vi.useFakeTimers()
    await (await api.fetch('/chat', { method: 'POST' })).body.cancel()
    expect(vi.getTimerCount()).toBe(0)
  })

  test('keeps its timing through a postResponse hook', async () => {
    const hooks = { postResponse: () => ({ headers: { 'x-seen': '1' } }) }
    const { received } = await listen({}, { hooks })
    await vi.advanceTimersByTimeAsync(999)
    expect(received).toHaveLength(1)
    expect(received[0]).not.toContain('two')
  })

  test('is whole in the journal', async () => {
    const { api } = await listen()
    expect(api.calls()[0].response.body).toMatch(/data: three\n\n$/)
  })

  test('is sent as JSON lines where the spec declares those, on each request', async () => {
    const { send } = await chat(
      { [LINES]: {} },
      { handlers: { chat: { stream: [{ data: { n: 1 } }, { data: 'b' }] } } },
    )
    await (await send('POST', '/chat')).text()
    expect(await (await send('POST', '/chat')).text()).toBe('{"n":1}\n"b"\n')
  })

  test("keeps a request's text inside one event", async () => {
    const rule = logic({ response: { stream: [{ data: 'You said {{request.body.text}}' }] } })
    const { send } = await chat({ [EVENTS]: {} }, {}, rule)
    const response = await send('POST', '/chat', { text: 'a\n\nevent: b' })
    expect(await response.text()).toBe('data: You said a\ndata: \ndata: event: b\n\n')
  })

  test('warns where the operation declares no stream', async () => {
    const { send, logs } = await chat(
      { 'application/json': {} },
      { handlers: { chat: { stream: [] } } },
    )
    await send('POST', '/chat')
    expect(logs).toEqual([
      expect.stringContaining('must be application/json; found text/event-stream'),
    ])
  })

  test.each([
    [{ stream: 'a' }, '"stream" must be a list'],
    [{ stream: ['a'] }, '/stream/0): Expected an event'],
    [{ stream: [{ delay: 'soon' }] }, '/stream/0/delay'],
    [{ stream: [], body: 1 }, '"stream" or "body", not both'],
  ])('%j is refused at load', async (response, words) => {
    expect((await failureOf(chat({}, {}, logic({ response })))).message).toContain(words)
  })
})
