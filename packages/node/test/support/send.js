/** Sends one case of the scenario table. It has no imports, so that a page can run it too. */
export async function send(
  { method, path, headers = {}, json, form, multipart },
  origin,
  fetcher = fetch,
) {
  const init = { method, headers: { ...headers } }
  if (json)
    Object.assign(init, {
      body: JSON.stringify(json),
      headers: { ...headers, 'content-type': 'application/json' },
    })
  if (form) init.body = new URLSearchParams(form)
  if (multipart) {
    init.body = new FormData()
    for (const [name, value] of Object.entries(multipart)) {
      init.body.append(
        name,
        Array.isArray(value) ? new File([new Uint8Array(value)], 'a.png') : value,
      )
    }
  }
  try {
    const response = await fetcher(origin + path, init)
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text: await response.text(),
    }
  } catch (error) {
    return { failure: error.name }
  }
}
