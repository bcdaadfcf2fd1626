import { joinPointer } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import { isObject, type JsonObject } from '../json/values.ts'
import { suggest } from './suggest.ts'

/** Receives the mistakes in what a user wrote. `fail` throws. */
export interface Reporter {
  fail(pointer: string, text: string): never
  warn(pointer: string, text: string): void
}

/** Users may annotate any object with these keys. */
const isAnnotation = (key: string): boolean =>
  key === 'name' || key === 'description' || key.startsWith('x-')

/** Reads the keys of one object that a user wrote, and reports what is wrong with them. */
export class Fields {
  readonly value: JsonObject
  readonly pointer: string
  readonly reporter: Reporter

  constructor(
    written: unknown,
    pointer: string,
    reporter: Reporter,
    noun: string,
    keys: readonly string[],
  ) {
    if (!isObject(written)) {
      const expected = `${noun}: an object with ${keys.slice(0, 3).join(', ')}`
      reporter.fail(pointer, `Expected ${expected}. Found ${preview(written)}.`)
    }
    this.value = written
    this.pointer = pointer
    this.reporter = reporter
    for (const key of Object.keys(written)) {
      if (keys.includes(key) || isAnnotation(key)) continue
      reporter.warn(
        joinPointer(pointer, key),
        `Unknown key "${key}" in ${noun}. ${suggest(key, keys)}`,
      )
    }
  }

  fail(key: string, text: string): never {
    return this.reporter.fail(joinPointer(this.pointer, key), text)
  }

  /** Fails, saying what the key's value should have been. */
  expect(key: string, wanted: string): never {
    return this.fail(key, `"${key}" must be ${wanted}. Found ${preview(this.value[key])}.`)
  }

  /** The key's value, which must be one of `words` if it is given. */
  word<T extends string>(key: string, words: readonly T[]): T | undefined {
    const found = this.value[key]
    if (found === undefined || words.includes(found as T)) return found as T | undefined
    return this.fail(key, `Unknown ${key} ${preview(found)}. ${suggest(found, words)}`)
  }

  text(key: string): string | undefined {
    const found = this.value[key]
    if (found === undefined) return undefined
    return typeof found === 'string' || typeof found === 'number'
      ? String(found)
      : this.expect(key, 'text')
  }

  flag(key: string): boolean | undefined {
    const found = this.value[key]
    return found === undefined || typeof found === 'boolean'
      ? found
      : this.expect(key, 'true or false')
  }

  list(key: string): unknown[] | undefined {
    const found = this.value[key]
    return found === undefined || Array.isArray(found) ? found : this.expect(key, 'a list')
  }
}
