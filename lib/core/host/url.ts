// How the real host reads URLs. Every program bundles this file.
import type { IncomingMessage, RequestOptions } from 'node:http'
import { sizeLimit, tooLarge } from '../model/limits.js'
import { collect } from './files.js'

const refusal = (status?: number): Error => new Error(`the server answered with status ${status}`)

/**
 * Whether `fetch` could give a body that was cut short without any error. It does so for a compressed body, and before
 * Node 22 for a chunked one on a connection that is then closed.
 */
const mayBeCut = (headers: Headers): boolean =>
  /gzip|deflate|br|zstd/i.test(`${headers.get('content-encoding')}`) ||
  (globalThis.process.version < 'v22' &&
    headers.has('transfer-encoding') &&
    /close/i.test(`${headers.get('connection')}`))

/** Requests a URL without `fetch`, and unpacks the body itself, so that one which was cut short is refused. */
const readExactly = async (url: URL, options: RequestOptions): Promise<Uint8Array> => {
  const { getBuiltinModule } = globalThis.process
  const zlib = getBuiltinModule('node:zlib')
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    getBuiltinModule(`node:${url.protocol.slice(0, -1) as 'http'}`)
      .get(url, options, resolve)
      .on('error', reject),
  )
  if (Number(response.statusCode) > 299) {
    response.destroy()
    throw refusal(response.statusCode)
  }
  try {
    let bytes = await collect(response)
    for (const coding of (
      `${response.headers['content-encoding']}`.toLowerCase().match(/gzip|deflate|br|zstd/g) ?? []
    ).reverse()) {
      // Some servers send deflate without its header.
      const deflate = Number(bytes[0]) % 16 === 8 ? 'inflate' : 'inflateRaw'
      const name = { gzip: 'gunzip', br: 'brotliDecompress', zstd: 'zstdDecompress' }[coding] ?? deflate
      // Some decoders take the end of their input for the end of the data. So one byte is added: a decoder reads that
      // byte only if the data before it was incomplete.
      const padded = new Uint8Array(bytes.length + 1)
      padded.set(bytes)
      const unpacked: unknown = zlib[`${name as 'gunzip'}Sync`](padded, { maxOutputLength: sizeLimit, info: true })
      const { buffer, engine } = unpacked as { buffer: Uint8Array; engine: { bytesWritten: number } }
      if (engine.bytesWritten > bytes.length) throw new Error()
      bytes = buffer
    }
    return bytes
  } catch (thrown) {
    const isLarge = thrown instanceof RangeError || (thrown as Error).message === tooLarge
    throw new Error(isLarge ? tooLarge : 'the answer is cut short or damaged')
  }
}

/** The body of a response, after any redirects, or undefined for 404. Credentials in the URL are sent as Basic auth. */
export const readUrl = async (address: string): Promise<Uint8Array | undefined> => {
  const url = new URL(address)
  const headers: Record<string, string> = { 'accept-encoding': 'identity' }
  if (url.username || url.password) {
    const escaped = `${url.username}:${url.password}`
    const bytes = escaped.replace(/%([\da-f]{2})/gi, (_, digits) => String.fromCharCode(Number(`0x${digits}`)))
    headers.authorization = `Basic ${btoa(bytes)}`
    url.username = url.password = ''
  }
  const signal = AbortSignal.timeout(10_000)
  try {
    const response = await fetch(url, { headers, signal })
    const { ok, status, body } = response
    if (ok && !(body && mayBeCut(response.headers))) return await collect(body ?? [])
    // It rejects if the body has failed already.
    await body?.cancel().catch(() => {})
    if (status === 404) return undefined
    if (!ok) throw refusal(status)
    const last = new URL(response.url)
    if (last.origin !== url.origin) delete headers.authorization
    return await readExactly(last, { headers, signal })
  } catch (thrown) {
    // All that fetch itself says is "fetch failed".
    const { cause, message } = thrown as { cause?: { message?: string; code?: string }; message: string }
    throw new Error(signal.aborted ? 'no complete answer within 10 seconds' : cause?.message || cause?.code || message)
  }
}
