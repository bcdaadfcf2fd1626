import type { Spec } from '@specmock/core'
import { checkSpec, messageOf } from '@specmock/core/internal'
import type { Logger } from 'vite'
import { printable } from '../cli/output.ts'

const MAX_LINES = 10

async function describeMistakes(spec: Spec): Promise<string> {
  const messages = await checkSpec(spec, 'rules').then(
    (findings) => findings.map(({ message }) => message),
    (error) => [messageOf(error)],
  )
  const lines = messages.slice(0, MAX_LINES)
  if (messages.length > MAX_LINES) {
    lines.push(`And ${messages.length - MAX_LINES} more. "npx specmock check" lists them all.`)
  }
  return lines.map((line) => `[specmock] ${printable(line)}`).join('\n')
}

/** Shows a spec's broken references and wrong rules in the terminal, whenever they change. */
export class MistakePrinter {
  readonly #printed = new Map<string, string>()

  /** Returns at once, so that the page does not wait for the check. */
  print(file: string, spec: Spec, logger: Logger): void {
    void describeMistakes(spec).then((text) => {
      if (text && text !== this.#printed.get(file)) logger.warn(text)
      this.#printed.set(file, text)
    })
  }
}
