// The output streams of any host: their colour, their width, and how to write to them.

import type { Writer } from '../model/context.js'
import type { FullHost, Host, HostStream } from '../model/host.js'
import type { Look } from '../model/screen.js'

/** Reads a variable that only tunes the output, such as `NO_COLOR`. One that may not be read counts as unset. */
export const tuningVariable = (host: FullHost, name: string): string | undefined => {
  try {
    return host.runtime?.mayRead(name) === false ? undefined : host.env?.[name]
  } catch {
    return undefined
  }
}

/**
 * Whether to colour a stream. Its own `color` decides first, then variables such as `NO_COLOR`, and last whether it is
 * a terminal that can show colour.
 */
export const usesColor = (host: Host, stream: HostStream): boolean => {
  if (typeof stream.color === 'boolean') return stream.color
  const forced = tuningVariable(host, 'FORCE_COLOR')
  if (forced !== undefined) return !/^(0|false|no|off|none|never)$/i.test(forced)
  if (tuningVariable(host, 'NO_COLOR') || tuningVariable(host, 'NODE_DISABLE_COLORS')) return false
  if ((tuningVariable(host, 'CLICOLOR_FORCE') || '0') !== '0') return true
  return !!stream.isTTY && tuningVariable(host, 'TERM') !== 'dumb' && tuningVariable(host, 'CLICOLOR') !== '0'
}

/** The width of a stream: `COLUMNS`, or else that of its terminal. */
const columnsOf = (host: Host, stream: HostStream): number | undefined =>
  Number(tuningVariable(host, 'COLUMNS')?.match(/^\d+$/)?.[0]) || stream.columns || undefined

/** How screens are rendered for a stream. What is not known is left out. */
export const lookOf = (host: Host, stream: HostStream, { theme }: Look): Look & { readonly color: boolean } => {
  const columns = columnsOf(host, stream)
  return { color: usesColor(host, stream), ...(columns && { columns }), ...(theme && { theme }) }
}

/** Whether an error only says that the reader of the output has gone. */
export const isClosedPipe = (error: unknown): boolean => (error as { code?: unknown } | undefined)?.code === 'EPIPE'

/** Writes to a stream. A closed pipe is no failure, whether `write` throws it or rejects with it. */
export const writeTo = (stream: Writer, text: string, onClosed?: (error: unknown) => void): unknown => {
  const unlessClosed = (error: unknown): void => {
    if (!isClosedPipe(error)) throw error
    onClosed?.(error)
  }
  try {
    const written = stream.write(text)
    return written instanceof Promise ? written.catch(unlessClosed) : written
  } catch (error) {
    return unlessClosed(error)
  }
}

/** A host's stream as an action sees it. Its properties are getters, since finding them out opens the stream. */
export const writerOf = (host: Host, name: 'stdout' | 'stderr', onClosed?: (error: unknown) => void): Writer => ({
  write: (text) => writeTo(host[name], text, onClosed),
  get isTTY() {
    return !!host[name].isTTY
  },
  get columns() {
    return columnsOf(host, host[name])
  },
  get color() {
    return usesColor(host, host[name])
  },
})
