import { h } from './dom.ts'
import { readSetting, saveSetting } from './session.ts'

const MIN_HEIGHT = 200
const STEP = 40

/** The panel's top edge, which a pointer drags and arrow keys move. */
export function resizeHandle(dock: HTMLElement): HTMLElement {
  const handle = h('div', {
    class: 'resize',
    role: 'separator',
    tabindex: 0,
    'aria-label': 'Height of the panel',
    'aria-orientation': 'horizontal',
    'aria-valuemin': 0,
    'aria-valuemax': 100,
    'aria-valuenow': 50,
  })
  const describe = (height: number): void =>
    handle.setAttribute('aria-valuenow', String(Math.round((100 * height) / innerHeight)))

  function resizeTo(wanted: number): void {
    const height = Math.round(Math.max(MIN_HEIGHT, Math.min(wanted, innerHeight)))
    // A style property, unlike a style attribute, is allowed under a Content-Security-Policy.
    dock.style.setProperty('--height', `${height}px`)
    describe(height)
    saveSetting('height', height)
  }

  handle.addEventListener('focus', () => describe(dock.offsetHeight))
  handle.addEventListener('pointerdown', (event) => {
    event.preventDefault()
    handle.setPointerCapture(event.pointerId)
  })
  handle.addEventListener('pointermove', ({ pointerId, clientY }) => {
    if (handle.hasPointerCapture(pointerId)) resizeTo(innerHeight - clientY)
  })
  handle.addEventListener('keydown', (event) => {
    const change = { ArrowUp: STEP, ArrowDown: -STEP, Home: -Infinity, End: Infinity }[event.key]
    if (change === undefined) return
    event.preventDefault()
    resizeTo(dock.offsetHeight + change)
  })
  const stored = Number(readSetting('height'))
  if (stored > 0) resizeTo(stored)
  return handle
}
