import { type AnyMockApi, getAdapter } from '@specmock/core/internal'
import { ChoiceStore } from './choices.ts'
import { addStyles, h } from './dom.ts'
import type { Panel } from './panel.ts'
import { readSetting, saveSetting } from './session.ts'
import { LAUNCHER_STYLES } from './styles/launcher.ts'

/**
 * Adds a button to the page that opens the panel, whose code loads only then. Call it before the
 * page's first request, as it also restores the choices that were made before a reload.
 *
 * @example
 * const { api, worker } = await setupMockWorker(spec)
 * mountDevtools(api)
 * await worker.start()
 */
export function mountDevtools(api: AnyMockApi): { unmount(): void } {
  const adapter = getAdapter(api)
  const choices = new ChoiceStore(adapter)
  const host = document.createElement('specmock-devtools')
  const root = host.attachShadow({ mode: 'open' })
  const launcher = h('button', {
    type: 'button',
    class: 'launcher',
    onclick: () => open().then((panel) => panel.focus()),
  })
  let loading: Promise<Panel> | undefined

  function updateLauncher(): void {
    launcher.textContent = choices.count > 0 ? `specmock · ${choices.count} active` : 'specmock'
    launcher.classList.toggle('active', choices.count > 0)
  }

  function toggle(panel: Panel, isOpen: boolean): void {
    panel.element.hidden = !isOpen
    launcher.hidden = isOpen
    saveSetting('open', isOpen)
    updateLauncher()
  }

  async function open(): Promise<Panel> {
    loading ??= import('./panel.ts').then(async ({ createPanel }) => {
      const created = await createPanel(root, adapter, choices, () => {
        toggle(created, false)
        launcher.focus()
      })
      root.append(created.element)
      return created
    })
    const panel = await loading
    toggle(panel, true)
    return panel
  }

  addStyles(root, LAUNCHER_STYLES)
  updateLauncher()
  root.append(launcher)
  const parent = document.body ?? document.documentElement
  parent.append(host)
  if (readSetting('open') === 'true') void open()
  return {
    unmount() {
      void loading?.then((panel) => panel.dispose())
      adapter.setControls({})
      host.remove()
    },
  }
}
