import { splitPointer } from './pointer.ts'
import { remember } from './values.ts'

/** A string, a bracket, a comma or a bare value. Colons and white space are skipped. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]|[^\s"{}[\],:]+/g

/** Offsets into the text, for one property of an object or one item of an array. */
interface Member {
  /** Where the key starts, or the item of an array. */
  start: number
  valueStart: number
}

/** The keys and values directly inside the object or array at `offset`, by their first token. */
function childTokens(text: string, offset: number): RegExpExecArray[] {
  const tokens: RegExpExecArray[] = []
  let depth = 0
  TOKEN.lastIndex = offset + 1
  for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
    const token = found[0]
    if (token === '}' || token === ']') {
      if (depth === 0) break
      depth--
      continue
    }
    if (depth === 0 && token !== ',') tokens.push(found)
    if (token === '{' || token === '[') depth++
  }
  return tokens
}

function membersAt(text: string, offset: number): Map<string, Member> {
  const members = new Map<string, Member>()
  if (text[offset] === '[') {
    for (const [position, item] of childTokens(text, offset).entries()) {
      members.set(String(position), { start: item.index, valueStart: item.index })
    }
  } else if (text[offset] === '{') {
    // Keys and values alternate.
    const tokens = childTokens(text, offset)
    for (let at = 0; at < tokens.length; at += 2) {
      const key = tokens[at]
      const value = tokens[at + 1]
      if (!key || !value) break
      members.set(JSON.parse(key[0]), { start: key.index, valueStart: value.index })
    }
  }
  return members
}

function lineBreaks(text: string): number[] {
  const newline = text.includes('\n') ? '\n' : '\r'
  const breaks: number[] = []
  for (let at = text.indexOf(newline); at >= 0; at = text.indexOf(newline, at + 1)) breaks.push(at)
  return breaks
}

/** The line of an offset into text, counted from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return line
}

/** Finds the line of a JSON pointer in JSON text, or of its nearest ancestor that exists. */
export function createLineFinder(text: string): (pointer: string) => number {
  const containers = new Map<number, Map<string, Member>>()
  let breaks: number[] | undefined
  return (pointer) => {
    breaks ??= lineBreaks(text)
    if (breaks.length === 0) return 1
    const root = text.search(/\S/)
    let member: Member = { start: root, valueStart: root }
    for (const key of splitPointer(pointer)) {
      const offset = member.valueStart
      const next = remember(containers, offset, () => membersAt(text, offset)).get(key)
      if (!next) break
      member = next
    }
    const after = breaks.findIndex((offset) => offset > member.start)
    return (after < 0 ? breaks.length : after) + 1
  }
}
