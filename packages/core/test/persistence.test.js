import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { integer, object, string } from './documents.js'
import { newFile } from './folders.js'
import { backEnd, crud, documentWith, id, names } from './stateful.js'
import { logic } from './support.js'

const item = object({ id, name: string })
const usual = {
  ...crud('/vets', item),
  ...crud('/tags', item),
  'GET /a': logic({ scenario: 'in', response: {} }),
}
const open = (persist, operations = usual) => backEnd(documentWith(operations), { persist })
const created = async ({ get }, path = '/vets') => names(await get(path)).slice(3)

async function fileWithAda() {
  const file = newFile()
  await (await open(file)).post('/vets', { name: 'Ada' })
  return file
}

describe('in a file', () => {
  test('a write is there for the next mock as soon as it is answered', async () => {
    expect(await created(await open(await fileWithAda()))).toEqual(['Ada'])
  })

  test('the scenario is kept', async () => {
    const file = newFile()
    ;(await open(file)).api.setScenario('in')
    await expect.poll(() => existsSync(file)).toBe(true)
    const { api } = await open(file)
    await expect.poll(() => api.scenario).toBe('in')
  })

  test('reading writes nothing', async () => {
    const file = newFile()
    await (await open(file)).get('/vets')
    expect(readdirSync(dirname(file))).toEqual([])
  })

  test('a reset clears it, even before it was loaded', async () => {
    const file = await fileWithAda()
    const second = await open(file)
    second.api.reset()
    expect(await created(second)).toEqual([])
    expect(await created(await open(file))).toEqual([])
  })

  test('two mocks see each other’s writes', async () => {
    const file = newFile()
    const [first, second] = [await open(file), await open(file)]
    await first.post('/vets', { name: 'A' })
    await second.post('/vets', { name: 'B' })
    expect(await created(first)).toEqual(['A', 'B'])
  })

  test('seeds at the start do not undo it', async () => {
    const file = newFile()
    async function start() {
      const opened = await open(file)
      opened.api.store.seed('/vets', [{ name: 'Seed' }])
      return opened
    }
    await (await start()).post('/vets', { name: 'Ada' })
    expect(names(await (await start()).get('/vets'))).toEqual(['Seed', 'Ada'])
  })

  test.each([
    ['cut short', (text) => text.slice(0, 50), 'it is no JSON'],
    ['newer', (text) => text.replace('"version":1', '"version":9'), 'newer specmock'],
    ['something else', () => '{"name":"package"}', 'This is no snapshot'],
  ])('one that is %s gets a warning, and is not overwritten', async (_name, damage, words) => {
    const file = await fileWithAda()
    const text = damage(readFileSync(file, 'utf8'))
    writeFileSync(file, text)
    const second = await open(file)
    await second.post('/vets', { name: 'B' })
    second.api.reset()
    await second.get('/vets')
    expect(second.logs).toEqual([
      expect.stringMatching(new RegExp(`state.json: .*${words}.*delete the file`)),
    ])
    expect(readFileSync(file, 'utf8')).toBe(text)
  })

  test('saving goes on once a damaged one is deleted', async () => {
    const file = newFile()
    writeFileSync(file, '{')
    const first = await open(file)
    await first.post('/vets', { name: 'A' })
    rmSync(file)
    await first.post('/vets', { name: 'B' })
    expect(await created(await open(file))).toEqual(['A', 'B'])
  })

  test('one that is not UTF-8 is not overwritten', async () => {
    const file = newFile()
    writeFileSync(file, Buffer.from([0xff]))
    const opened = await open(file)
    await opened.post('/vets', { name: 'B' })
    expect(opened.logs).toEqual([expect.stringMatching(/no text in UTF-8.*you mend it/)])
    expect([...readFileSync(file)]).toEqual([0xff])
  })

  describe('once a damaged one is mended,', () => {
    async function mendAfter(meanwhile) {
      const file = await fileWithAda()
      const text = readFileSync(file, 'utf8')
      writeFileSync(file, text.slice(0, -1))
      const opened = await open(file)
      await meanwhile(opened)
      await opened.get('/vets')
      writeFileSync(file, text)
      return { ...opened, file }
    }
    const postBo = ({ post }) => post('/vets', { name: 'Bo' })

    test.each([
      ['a read', () => {}],
      ['a write', postBo],
      ['a reset', ({ api }) => api.reset()],
      ['a scenario', ({ api }) => api.setScenario('in')],
      ['a seed', ({ api }) => api.store.seed('/vets', [])],
    ])('the mock goes on from it after %s', async (_name, meanwhile) => {
      const { post, file } = await mendAfter(meanwhile)
      await post('/vets', { name: 'Cy' })
      expect(await created(await open(file))).toEqual(['Ada', 'Cy'])
    })

    test('what was written meanwhile is in a copy that a warning names', async () => {
      const { get, logs, file } = await mendAfter(postBo)
      await get('/vets')
      expect(logs.slice(1)).toEqual([expect.stringMatching(/could not be saved.*json.1.bak/)])
      expect(await created(await open(`${file}.1.bak`))).toEqual(['Bo'])
    })

    test('there is no copy if nothing was written meanwhile', async () => {
      const { get, logs, file } = await mendAfter(() => {})
      await get('/vets')
      expect([logs.length, readdirSync(dirname(file))]).toEqual([1, ['state.json']])
    })
  })

  test('one that cannot be locked is still read, and never written', async () => {
    const file = await fileWithAda()
    writeFileSync(`${file}.lock`, '')
    const opened = await open(file)
    await opened.post('/vets', { name: 'Bo' })
    expect(await created(opened)).toEqual(['Ada', 'Bo'])
    expect(opened.logs).toEqual([expect.stringContaining('changes are not kept')])
    expect(await created(await open(file))).toEqual(['Ada'])
  })

  test('what no longer fits is named and backed up, and the rest is kept', async () => {
    const file = await fileWithAda()
    await (await open(file)).post('/tags', { name: 'shy' })
    const text = readFileSync(file, 'utf8')
    const edited = await open(file, {
      ...crud('/vets', item),
      ...crud('/tags', object({ id, name: integer })),
    })
    expect(await created(edited)).toEqual(['Ada'])
    expect(edited.logs).toEqual([expect.stringMatching(/"name" of \/tags\/4.*state.json.1.bak/)])
    expect(readFileSync(`${file}.1.bak`, 'utf8')).toBe(text)
  })

  test('a path that cannot be written warns once, and the mock carries on', async () => {
    const opened = await open(join(await fileWithAda(), 'below-a-file.json'))
    await opened.post('/vets', { name: 'A' })
    await opened.post('/vets', { name: 'B' })
    expect(await created(opened)).toEqual(['A', 'B'])
    expect(opened.logs).toEqual([expect.stringContaining('changes are not kept')])
  })
})

describe('in localStorage', () => {
  function stubStorage(more) {
    const items = new Map()
    const getItem = (key) => items.get(key) ?? null
    vi.stubGlobal('localStorage', {
      getItem,
      setItem: (key, text) => items.set(key, text),
      ...more,
    })
    return items
  }

  test.each([
    [true, 'specmock-state:Test'],
    ['shop', 'shop'],
  ])('persist: %j uses the key %s', async (persist, key) => {
    const items = stubStorage()
    await (await open(persist)).post('/vets', { name: 'Ada' })
    expect([...items.keys()]).toEqual([key])
    expect(await created(await open(persist))).toEqual(['Ada'])
  })

  test('blocked storage warns once, and the mock carries on', async () => {
    stubStorage({
      getItem() {
        throw new DOMException('Access is denied', 'SecurityError')
      },
    })
    const opened = await open(true)
    await opened.post('/vets', { name: 'Ada' })
    expect(await created(opened)).toEqual(['Ada'])
    expect(opened.logs).toEqual([expect.stringContaining('Access is denied')])
  })

  test('changes that can be neither saved nor copied are said to be lost', async () => {
    const items = stubStorage({
      setItem() {
        throw new DOMException('The quota is exceeded', 'QuotaExceededError')
      },
    })
    const opened = await open('shop')
    await opened.post('/vets', { name: 'Bo' })
    items.set('shop', readFileSync(await fileWithAda(), 'utf8'))
    expect(await created(opened)).toEqual(['Ada'])
    expect(opened.logs.at(-1)).toMatch(/are lost.*quota/)
  })

  test('full storage warns once, and the mock carries on', async () => {
    stubStorage({
      setItem() {
        throw new DOMException('The quota is exceeded', 'QuotaExceededError')
      },
    })
    const opened = await open(true)
    await opened.post('/vets', { name: 'Ada' })
    await opened.post('/vets', { name: 'Bo' })
    expect(await created(opened)).toEqual(['Ada', 'Bo'])
    expect(opened.logs).toEqual([expect.stringContaining('The quota is exceeded')])
  })
})

test('persist: true in Node says that it needs a path', async () => {
  const { get, logs } = await open(true)
  await get('/vets')
  expect(logs).toEqual([expect.stringContaining("Give a file's path")])
})

test('persist of another type is refused', async () => {
  await expect(open(5)).rejects.toThrow('Option persist')
})
