import { createMockApi } from '@specmock/core'

/** What the first mock of these specs answers at a path. */
export const answerOf = async (specs, path = '/hello') =>
  (await createMockApi(specs, { log: 'silent' }).fetch(path)).json()

/** A spec in four files, which refer to each other. */
export const SPLIT = {
  'api.yaml': `openapi: 3.1.0\ninfo: { title: Split, version: 1 }\npaths:\n  /hello: { $ref: 'my paths/hello.yaml' }\ncomponents:\n  schemas:\n    Root: { const: root }\n`,
  'my paths/hello.yaml': `get:
  operationId: hello
  responses:
    200: { content: { application/json: { schema: { $ref: '../schemas.json#/Node' } } } }
    404: { content: { application/json: { examples: { gone: { externalValue: ../gone.json } } } } }
`,
  'schemas.json': {
    Node: {
      properties: {
        own: { $ref: '#/Leaf' },
        back: { $ref: 'api.yaml#/components/schemas/Root' },
        next: { $ref: '#/Node' },
      },
    },
    Leaf: { const: 'leaf' },
  },
  'gone.json': { gone: true },
}

/** What SPLIT answers at /hello. */
export const NODE = { own: 'leaf', back: 'root', next: { own: 'leaf', back: 'root' } }
