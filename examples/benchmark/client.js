// One tool in a new process: sets it up, sends the requests, and prints the answers with the time
// and peak memory.
import { setupServer } from 'msw/node'

const { tool, file, requests, options } = JSON.parse(process.argv[2])
const server = setupServer()
// Before the tool loads, so that not even a $ref in a spec can be fetched.
server.listen({ onUnhandledRequest: 'error', onUnhandledFrame: 'error' })
const { handlers } = await import(`./tools/${tool}.js`)
server.use(...(await handlers(file, { url: requests[0].url, ...options })))

const answers = []
for (const { url, ...init } of requests) {
  const response = await fetch(url, { ...init, redirect: 'manual' }).catch(() => undefined)
  answers.push({ status: response?.status, text: await response?.text() })
}
const result = { ms: performance.now(), mb: process.resourceUsage().maxRSS / 1024, answers }
process.stdout.write(`\n${JSON.stringify(result)}\n`, () => process.exit())
