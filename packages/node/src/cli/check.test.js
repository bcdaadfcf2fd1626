import { expect, test } from 'vitest'
import { documentOf } from '../../../core/test/support.js'
import { example, folderWith } from '../../test/support/files.js'
import { specmock } from '../../test/support/in-process.js'

// Each line that ends in a code is expected to be reported with it, and no other line.
const spec = `openapi: 3.0.3
info: { title: Mistakes, version: 1 }
paths:
  /a/{id}:
    post:
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
        - { name: q, in: querry } # INVALID_SPEC
      requestBody:
        content:
          application/json:
            schema:
              properties:
                age: { type: integer, example: old } # INVALID_EXAMPLE
                role: { type: string, enum: [admin, user] }
                lines: { type: array, items: { properties: { sku: { type: strng } } } } # INVALID_SPEC
                free: { type: object }
                owner: { $ref: '#/nowhere' } # UNRESOLVED_REF
      responses:
        200:
          description: OK
          content:
            application/json:
              schema: { required: [id], properties: { id: { type: integer } } }
              example: {} # INVALID_EXAMPLE
      x-custom-logic:
        conditions:
          - rules:
              - { field: agee, value: 1 } # UNKNOWN_FIELD
              - { field: 'lines[0].skew', value: a } # UNKNOWN_FIELD
              - { field: page, location: query, value: 1 } # UNKNOWN_FIELD
              - { field: age, value: '1' } # IMPOSSIBLE_VALUE
              - { field: role, value: admn } # IMPOSSIBLE_VALUE
              - { field: id, location: path, value: '1' }
              - { field: free.any.thing, value: 1 }
              - { field: lines.length, operator: gt, value: 1 }
              - { field: Authorization, location: header, operator: exists }
            response: { body: { id: '{{request.path.id}}' } }
          - rules: [{ field: age, operator: gte, value: 18 }]
            response: { statusCode: 418 } # UNDECLARED_STATUS
          - rules: [{ field: age, operator: gt, value: 65 }, { field: role, value: user }] # SHADOWED_CONDITION
            response: { patch: { id: 1 } }
          - rules: [{ field: age, operator: gt, value: 10 }]
            response:
              body:
                id: one # INVALID_RESPONSE
`

test('reports each kind of mistake on its line', async () => {
  const { code, stdout } = await specmock(['check', '--json'], {
    cwd: folderWith({ 'specs/api.yaml': spec }),
  })
  const expected = spec
    .split('\n')
    .flatMap((line, index) =>
      / # [A-Z_]+$/.test(line) ? [`specs/api.yaml:${index + 1} ${line.split(' # ')[1]}`] : [],
    )
  expect(
    JSON.parse(stdout).problems.map((problem) => `${problem.file}:${problem.line} ${problem.code}`),
  ).toEqual(expected)
  expect(code).toBe(1)
})

test('finds nothing in the examples', async () => {
  const overlay = example('quickstart/payments.overlay.yaml')
  expect(
    await specmock([
      'check',
      example('{app,jest,next,quickstart,vitest}/*.yaml'),
      '--overlay',
      overlay,
    ]),
  ).toMatchObject({
    code: 0,
    stdout: 'No problems found.\n',
  })
})

test('goes on past a file that does not load', async () => {
  const cwd = folderWith({
    'specs/a.yaml': 'openapi: 3.0.0\npaths: [',
    'specs/b.yaml': spec.replace('operator: gte', 'operator: over'),
    'specs/c.yaml': spec,
  })
  const { problems } = JSON.parse((await specmock(['check', '--json'], { cwd })).stdout)
  expect(new Set(problems.map(({ file }) => file)).size).toBe(3)
})

test.each([
  [1, 'does not load', 'a.yaml'],
  [2, 'is not there', 'b.yaml'],
])('exits %i for a spec that %s', async (code, _, file) => {
  const cwd = folderWith({ 'a.yaml': 'openapi: 3.0.0\npaths: [' })
  expect(await specmock(['check', file], { cwd })).toMatchObject({ code })
})

test('{path+} is declared by a parameter named path', async () => {
  const parameters = [{ name: 'path', in: 'path', required: true, schema: {} }]
  const folder = folderWith({ 'a.json': documentOf({ 'GET /{path+}': { parameters } }) })
  expect((await specmock(['check', folder])).code).toBe(0)
})
