// How the real host reads URLs. Every program bundles this file.
import type { Body } from '../model/host.js'
import { collect } from './files.js'

/** What `fetch` throws, and each cause of that. OpenSSL gives a `reason` besides a message that is full of codes. */
interface Thrown {
  readonly message: string
  readonly code?: string
  readonly reason?: string
  readonly cause?: Thrown
}

/** Why a request failed, in plain words. Node itself says only "fetch failed", or "terminated" once the body has begun. */
const explain = ({ message, code, reason, cause }: Thrown): string => {
  if (message === 'terminated') return 'the answer is cut short or damaged'
  if (cause?.message !== undefined) return explain(cause)
  if (message === 'bad port') return 'fetch blocks this port'
  if (/"cors"/.test(message)) return 'it redirects to a URL with credentials'
  const text = message || (code ?? message)
  // Node turns status 407 into a cause that says nothing at all.
  if (/^$|[ (]407\b/.test(text)) return 'a proxy wants credentials (status 407)'
  return reason ? `TLS failed: ${reason}` : text
}

/** The body of a response, with a doubt if `fetch` would not have noticed that it was cut short. */
const readBody = async ({ body, headers, url, status }: Response): Promise<Body> => {
  const header = (name: string): string => headers.get(name) ?? ''
  const isPacked = /gzip|deflate|br|zstd/i.test(header('content-encoding'))
  const closes = /close/i.test(header('connection'))
  // Most releases of undici, Node's client, do not wait for the last chunk on a connection that closes, and a dispatcher
  // may be of any release. HTTP/2 marks the end by itself. It has no `Connection`, and `fetch` speaks it only over TLS.
  const isOpenEnded = header('transfer-encoding')
    ? closes && globalThis.process.versions.undici
    : !header('content-length') && (closes || /^http:/.test(url))
  const doubt =
    status === 202
      ? 'it came with status 202, so it may not be the file itself'
      : body &&
        (isPacked || isOpenEnded) &&
        `it came ${isPacked ? 'compressed' : 'without a length'}, so it may be cut short`
  const type = header('content-type')
  return Object.assign(await collect(body ?? []), { type }, doubt && { doubt })
}

/**
 * The body of a response, after any redirects, or undefined for 404. Credentials in the URL are sent as Basic auth,
 * which `fetch` drops for good at a redirect to another origin.
 */
export const readUrl = async (address: string): Promise<Body | undefined> => {
  const url = new URL(address)
  // After a bare `identity`, Deno would not unpack what comes compressed all the same.
  const headers: Record<string, string> = { 'accept-encoding': 'identity;q=1' }
  if (url.username || url.password) {
    // Each escape is one byte. They are taken singly, as `unescape` would also read `%u20ac`.
    headers.authorization = `Basic ${btoa(`${url.username}:${url.password}`.replace(/%\w\w/g, unescape))}`
    url.username = url.password = ''
  }
  const signal = AbortSignal.timeout(10_000)
  try {
    const response = await fetch(url, { headers, signal })
    const { status } = response
    // Status 206 brings only a part of the document.
    if (response.ok && status !== 206) return await readBody(response)
    // It rejects if the body has failed already.
    await response.body?.cancel().catch(() => {})
    if (status !== 404) throw new Error(`the server answered with status ${status}`)
  } catch (thrown) {
    throw new Error(signal.aborted ? 'no complete answer within 10 seconds' : explain(thrown as Thrown))
  }
}
