import { splitPointer } from './pointer.ts'
import { remember } from './values.ts'

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]|[^\s"{}[\],:]+/g

interface Member {
  /** Where the key starts, or the item of an array. */
  start: number
  value: number
}

function membersAt(text: string, offset: number): Map<string, Member> {
  const members = new Map<string, Member>()
  const isArray = text[offset] === '['
  if (!isArray && text[offset] !== '{') return members
  let key: { name: string; start: number } | undefined
  let depth = 0
  TOKEN.lastIndex = offset + 1
  for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
    const token = found[0]
    if (token === '}' || token === ']') {
      if (depth-- === 0) break
    } else if (depth === 0 && token !== ',') {
      if (isArray) members.set(String(members.size), { start: found.index, value: found.index })
      else if (key) members.set(key.name, { start: key.start, value: found.index })
      key = isArray || key ? undefined : { name: JSON.parse(token), start: found.index }
    }
    if (token === '{' || token === '[') depth++
  }
  return members
}

function lineBreaks(text: string): number[] {
  const mark = text.includes('\n') ? '\n' : '\r'
  const breaks: number[] = []
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) breaks.push(at)
  return breaks
}

/** Finds the line of a JSON pointer in JSON text, or of its nearest ancestor that exists. */
export function createLineFinder(text: string): (pointer: string) => number {
  const containers = new Map<number, Map<string, Member>>()
  let breaks: number[] | undefined
  return (pointer) => {
    breaks ??= lineBreaks(text)
    if (breaks.length === 0) return 1
    const root = text.search(/\S/)
    let member: Member = { start: root, value: root }
    for (const key of splitPointer(pointer)) {
      const offset = member.value
      const next = remember(containers, offset, () => membersAt(text, offset)).get(key)
      if (!next) break
      member = next
    }
    const after = breaks.findIndex((offset) => offset > member.start)
    return (after < 0 ? breaks.length : after) + 1
  }
}
