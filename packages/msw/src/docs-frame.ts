const MAX_RELOADS = 2

/**
 * The frames of a Docs page each start MSW's worker at the same time. One that loads just as the
 * worker is registered again is left outside it, and its requests reach the network. Only a new
 * load brings it in. Resolves unless the frame is about to reload.
 */
export async function reloadIfOutsideWorker(): Promise<void> {
  const frame = globalThis.frameElement
  const workers = globalThis.navigator?.serviceWorker
  if (!frame?.id.startsWith('iframe--') || !workers || workers.controller) return
  // The count is kept on the element, which outlasts the reload.
  const reloads = Number(frame.getAttribute('data-specmock-reloads'))
  if (reloads >= MAX_RELOADS || !(await workers.getRegistration())) return
  frame.setAttribute('data-specmock-reloads', String(reloads + 1))
  location.reload()
  await new Promise(() => {})
}
