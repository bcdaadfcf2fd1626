// Half a back end on loopback, and the spec that it should follow.
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { integer, object, string } from './documents.js'
import { listenWith } from './loopback.js'
import { answering, documentOf, jsonOf } from './support.js'

const USER = object({ id: integer, name: string })
const events = { 200: { content: { 'text/event-stream': { schema: string } } } }

export const specFor = (url) =>
  documentOf(
    {
      'GET /users/{id}': { ...answering(USER), operationId: 'getUser', tags: ['users'] },
      'POST /users': {
        operationId: 'addUser',
        tags: ['users'],
        requestBody: jsonOf(object({ name: string })),
        responses: { 201: jsonOf(USER) },
      },
      'GET /events': { operationId: 'events', responses: events },
      'GET /invoices': {
        ...answering({ const: 'mock' }),
        operationId: 'invoices',
        tags: ['billing'],
      },
    },
    { servers: [{ url }] },
  )

/** `received` has each request, and `streams` the responses of /events, which stay open. */
export async function startBackEnd() {
  const received = []
  const streams = []
  const origin = await listenWith(async (request, response) => {
    const { method, url, headers } = request
    const body = await text(request).catch(() => undefined)
    if (method !== 'OPTIONS') received.push({ method, url, headers, body })
    // MSW 3 does not see a request on a connection that was opened before it listened.
    response.setHeader('connection', 'close')
    for (const name of ['allow-origin', 'allow-headers', 'expose-headers']) {
      response.setHeader(`access-control-${name}`, '*')
    }
    const send = (status, data, more) =>
      response.writeHead(status, { 'content-type': 'application/json', ...more }).end(data)
    const name = url.replace(/\?.*/, '').split('/').at(-1)
    const user = '{"id":1,"name":"Real"}'
    if (method === 'OPTIONS') response.end()
    else if (method === 'POST') send(201, user)
    else if (name === 'drifted') send(200, '{"id":"one","name":"Real"}')
    else if (name === 'zipped')
      send(200, gzipSync('{"id":"one","name":"Zipped"}'), { 'content-encoding': 'gzip' })
    else if (name === 'moved') send(302, undefined, { location: '/users/1' })
    else if (name === 'dropped') request.socket.destroy()
    else if (name === 'silent') streams.push(response)
    else if (name === 'secret') {
      const more = {
        'set-cookie': ['sid=hunter2', 'theme=dark'],
        'x-api-key': 'hunter2',
        'x-plan': 'gold',
      }
      send(200, '{"id":1,"name":"Real","accessToken":"hunter2"}', more)
    } else if (name === 'events') {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: first\n\n')
      streams.push(response)
    } else send(200, user)
  })
  return { origin, received, streams }
}

/** Gives the next chunk of a response as text each time. */
export function chunksOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
  return async () => (await reader.read()).value
}
