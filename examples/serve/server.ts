import { once } from 'node:events'
import { stat } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { Context } from 'clip-ts'
import type { Config } from './config.js'
import { respond } from './site.js'

const loopback = '127.0.0.1'
const graceMilliseconds = 2000

/** Serves until the signal aborts, then lets the responses under way finish. */
export const serve = async (config: Config, { stdout, signal }: Context): Promise<void> => {
  const facts = await stat(config.folder).catch(() => undefined)
  if (!facts?.isDirectory()) throw new Error(`${config.folder} is not a folder`)

  const server = createServer((request, response) => {
    if (!config.quiet)
      response.on('close', () => stdout.write(`${response.statusCode} ${request.method} ${request.url}\n`))
    respond(config, request, response)
  })
  await once(server.listen(config.port, loopback), 'listening')
  const address = server.address()
  if (address === null || typeof address === 'string') throw new Error('the server has no port')
  await stdout.write(`Serving ${config.folder} at http://${address.address}:${address.port}/\n`)

  if (!signal.aborted) await once(signal, 'abort')
  // A browser may hold a connection open without ever using it.
  const deadline = setTimeout(() => server.closeAllConnections(), graceMilliseconds)
  await once(server.close(), 'close')
  clearTimeout(deadline)
  await stdout.write('Stopped\n')
}
