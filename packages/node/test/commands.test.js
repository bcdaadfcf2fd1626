import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BUILT, run, succeed } from './support/command.js'
import { example, folderWith, REPOSITORY } from './support/files.js'

const PAYMENTS = example('specs/payments.yaml')

describe.concurrent('check', () => {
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
    const { code, stdout } = await run([...BUILT, 'check', '--json'], {
      cwd: folderWith({ 'specs/api.yaml': spec }),
    })
    const expected = spec
      .split('\n')
      .flatMap((line, index) =>
        / # [A-Z_]+$/.test(line) ? [`specs/api.yaml:${index + 1} ${line.split(' # ')[1]}`] : [],
      )
    expect(
      JSON.parse(stdout).problems.map(
        (problem) => `${problem.file}:${problem.line} ${problem.code}`,
      ),
    ).toEqual(expected)
    expect(code).toBe(1)
  })

  test('finds nothing in the examples', async () => {
    expect(
      await succeed([
        ...BUILT,
        'check',
        example('specs'),
        '--overlay',
        example('specs/payments.overlay.yaml'),
      ]),
    ).toBe('No problems found.\n')
  })

  test('goes on past a file that does not load', async () => {
    const cwd = folderWith({
      'specs/a.yaml': 'openapi: 3.0.0\npaths: [',
      'specs/b.yaml': spec.replace('operator: gte', 'operator: over'),
      'specs/c.yaml': spec,
    })
    const { problems } = JSON.parse((await run([...BUILT, 'check', '--json'], { cwd })).stdout)
    expect(new Set(problems.map(({ file }) => file)).size).toBe(3)
  })

  test('exits 1 for a spec that does not load, and 2 for one that is not there', async () => {
    const cwd = folderWith({ 'a.yaml': 'openapi: 3.0.0\npaths: [' })
    expect([
      (await run([...BUILT, 'check', 'a.yaml'], { cwd })).code,
      (await run([...BUILT, 'check', 'b.yaml'], { cwd })).code,
    ]).toEqual([1, 2])
  })
})

describe.concurrent('the other commands', () => {
  test('explain prints what the docs show', async () => {
    const args = [
      'POST',
      '/payments',
      '-d',
      '{"amount":250000,"currency":"EUR"}',
      '-H',
      'X-Region: EU',
      '-s',
      'examples/specs/payments.yaml',
    ]
    const output = await succeed([...BUILT, 'explain', ...args], { cwd: REPOSITORY })
    expect(output).toContain('✓ body.amount gte 100000; got 250000')
    expect(readFileSync(join(REPOSITORY, 'docs/cli.md'), 'utf8')).toContain(output)
    expect(await run([...BUILT, 'explain', 'GET', '/paymnts', PAYMENTS])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('GET /payments\n'),
    })
  })

  test('routes', async () => {
    expect(JSON.parse(await succeed([...BUILT, 'routes', PAYMENTS, '--json']))[1]).toMatchObject({
      method: 'POST',
      path: '/payments',
      basePaths: ['/v1'],
      conditions: { length: 2 },
    })
  })

  test('generate writes a fixture file that answers, and does not overwrite it', async () => {
    const options = { cwd: folderWith() }
    const generate = [...BUILT, 'generate', PAYMENTS, '-o', 'answers.json']
    await succeed(generate, options)
    expect(
      await succeed(
        [...BUILT, 'explain', 'GET', '/payments/1', PAYMENTS, '--fixtures', 'answers.json'],
        options,
      ),
    ).toContain('fixture "answers.json"')
    expect(await run(generate, options)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--force'),
    })
  })

  test(`types gives the example app's types`, async () => {
    const words = (text) => text.replace(/\W/g, '')
    expect(words(await succeed([...BUILT, 'types', example('specs/bookshelf.yaml')]))).toBe(
      words(readFileSync(example('app/src/api-types.ts'), 'utf8')),
    )
  })

  test('types follows Swagger definitions and other files', async () => {
    const cwd = folderWith({
      'api.json': {
        swagger: '2.0',
        paths: {
          '/a': {
            get: {
              operationId: 'a',
              responses: { 200: { schema: { $ref: '#/definitions/Pet' } } },
            },
          },
        },
        definitions: { Pet: { properties: { tag: { $ref: 'tag.yaml' } } } },
      },
      'tag.yaml': 'type: object\nproperties: { parent: { $ref: "#" } }',
    })
    expect(await succeed([...BUILT, 'types', 'api.json'], { cwd })).toMatch(
      /parent\?: components\["schemas"\]\["tag"\][\s\S]*json": components\["schemas"\]\["Pet"\]/,
    )
  })

  test('--help has examples, and a wrong flag exits 2', async () => {
    expect(await succeed([...BUILT, 'serve', '--help'])).toMatch(/--mock-overrides[\s\S]*Examples:/)
    expect(await run([...BUILT, 'serve', '--size', 'huge'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('maximal'),
    })
  })
})
