import { isObject, messageOf, stringifyJson, tryParseJson } from '@specmock/core/internal'
import type { PanelContext } from '../context.ts'
import { h } from '../dom.ts'
import { bar, button, codeArea, labelled, reporting } from '../widgets.ts'

type Fields = Record<string, unknown>

/** The JSON merge patch from one object to another, so that an edit writes only what it changed. */
export function changesOf(before: Fields, after: Fields): Fields {
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])]
  const changes = names.flatMap((name) => {
    const was = before[name]
    const is = Object.hasOwn(after, name) ? after[name] : null
    if (was !== undefined && stringifyJson(was) === stringifyJson(is)) return []
    return [[name, isObject(was) && isObject(is) ? changesOf(was, is) : is]]
  })
  return Object.fromEntries(changes)
}

function parseFields(text: string): Fields {
  try {
    JSON.parse(text)
  } catch (error) {
    throw new Error(`This is not valid JSON: ${messageOf(error)}`)
  }
  // Unlike JSON.parse, this keeps big integers.
  const fields = tryParseJson(text)
  if (!isObject(fields)) throw new Error('Write the item as an object, in braces.')
  return fields
}

interface ItemForm {
  title: string
  hint: string
  fields: Fields
  /** Resolves to what to tell the user. If it fails, the form stays open. */
  save(fields: Fields): Promise<string>
}

/** Shows one item as JSON to edit. */
export function openItemForm(context: PanelContext, { title, hint, fields, save }: ItemForm): void {
  const text = codeArea(stringifyJson(fields, 2))
  const submit = reporting(context, async () => {
    context.say(await save(parseFields(text.value)))
    close()
  })
  const close = context.showForm(
    h(
      'div',
      { class: 'column form', role: 'group', 'aria-label': title },
      bar(h('h2', {}, title), h('span', { class: 'dim' }, hint)),
      h('div', { class: 'inputs' }, labelled('Item', text)),
      bar(
        button('Save', submit, { class: 'primary' }),
        button('Cancel', () => close()),
      ),
    ),
  )
}
