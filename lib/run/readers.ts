// How the real host reads files and URLs. Every program holds this, so all other logic of sources is elsewhere.
import { sizeLimit, tooLarge } from '../model/limits.js'

const collect = async (chunks: AsyncIterable<Uint8Array> | ReadonlyArray<never>): Promise<Uint8Array> => {
  const parts: Array<Uint8Array> = []
  let size = 0
  // Leaving the loop closes the stream, also an endless one.
  for await (const part of chunks) {
    size += part.length
    if (size > sizeLimit) throw new Error(tooLarge)
    parts.push(part)
  }
  const bytes = new Uint8Array(size)
  size = 0
  for (const part of parts) {
    bytes.set(part, size)
    size += part.length
  }
  return bytes
}

/** The bytes of a file or pipe, or undefined if there is none. */
export const readFile = async (path: string): Promise<Uint8Array | undefined> => {
  const { statSync, createReadStream } = globalThis.process.getBuiltinModule('node:fs')
  try {
    // Most config files are not there, and this finds out without loading streams or making an error.
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) return undefined
    if (stats.isDirectory()) throw new Error('it is a folder, not a file')
    return await collect(createReadStream(path))
  } catch (thrown) {
    const { code, message } = thrown as { code?: string; message: string }
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    throw new Error(message.replace(/^E[A-Z]+: ([^,]+),.*/s, '$1'))
  }
}

/** The body of a response, after any redirects, or undefined for 404. Credentials in the URL are sent as Basic auth. */
export const readUrl = async (address: string): Promise<Uint8Array | undefined> => {
  const url = new URL(address)
  const headers: Record<string, string> = {}
  if (url.username || url.password) {
    const escaped = `${url.username}:${url.password}`
    const bytes = escaped.replace(/%([\da-f]{2})/gi, (_, digits) => String.fromCharCode(Number(`0x${digits}`)))
    headers.authorization = `Basic ${btoa(bytes)}`
    url.username = url.password = ''
  }
  const signal = AbortSignal.timeout(10_000)
  try {
    const { ok, status, body } = await fetch(url, { headers, signal })
    if (ok) return await collect(body ?? [])
    await body?.cancel()
    if (status === 404) return undefined
    throw new Error(`the server answered with status ${status}`)
  } catch (thrown) {
    // All that fetch itself says is "fetch failed".
    const { cause, message } = thrown as { cause?: { message?: string; code?: string }; message: string }
    throw new Error(signal.aborted ? 'no complete answer within 10 seconds' : cause?.message || cause?.code || message)
  }
}
