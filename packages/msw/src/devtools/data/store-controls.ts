import { messageOf, stringifyJson } from '@specmock/core/internal'
import type { PanelContext } from '../context.ts'
import { h } from '../dom.ts'
import { isCount } from '../stored-choices.ts'
import { button, labelled, reporting } from '../widgets.ts'

function totalItemsField({ adapter, choices, say }: PanelContext) {
  const placeholder = String(adapter.options.data?.totalItems ?? 'auto')
  const field = h('input', { inputmode: 'numeric', placeholder, size: 6 })
  function show(): void {
    field.value = String(choices.current.totalItems ?? '')
    field.classList.toggle('active', field.value !== '')
  }
  field.addEventListener('change', () => {
    const totalItems = field.value.trim() === '' ? undefined : Number(field.value)
    if (totalItems === undefined || isCount(totalItems, adapter)) {
      say(adapter.options.stateful ? 'The data was generated anew.' : '')
      choices.update({ totalItems })
    } else {
      say(`Give a whole number from 0 to ${adapter.limits.count}.`, true)
    }
    show()
  })
  return { element: labelled('Total items', field), show }
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  h('a', { href, download: name }).click()
  // The download has to start first.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

async function readSnapshot(file: File) {
  try {
    return JSON.parse(await file.text())
  } catch (error) {
    const remedy = 'Choose a file that Export wrote, saved as UTF-8.'
    throw new Error(`${file.name} is not JSON (${messageOf(error)}). ${remedy}`)
  }
}

/** The controls for the whole store. `refresh` shows the choice after a reset. */
export function storeControls(
  context: PanelContext,
  onChange: () => void,
): { element: HTMLElement; refresh(): void } {
  const { adapter, inspector, say } = context
  const totalItems = totalItemsField(context)
  const exportSnapshot = reporting(context, async () => {
    download('specmock-snapshot.json', `${stringifyJson(await adapter.api.snapshot(), 2)}\n`)
  })
  const importSnapshot = reporting(context, async () => {
    const [file] = picker.files ?? []
    // Otherwise the same file could not be chosen twice.
    picker.value = ''
    if (!file) return
    await adapter.api.restore(await readSnapshot(file))
    say(`Imported ${file.name}.`)
    onChange()
  })
  const reset = reporting(context, async () => {
    await inspector.resetStore()
    say('The data was generated anew.')
    onChange()
  })
  const picker = h('input', {
    type: 'file',
    accept: '.json',
    hidden: true,
    onchange: importSnapshot,
  })
  const element = h(
    'div',
    { class: 'bar store' },
    totalItems.element,
    button('Export', exportSnapshot, { title: 'Save a snapshot as a file' }),
    button('Import', () => picker.click(), { title: 'Load a snapshot from a file' }),
    adapter.options.stateful && button('Reset data', reset),
    picker,
  )
  return { element, refresh: totalItems.show }
}
