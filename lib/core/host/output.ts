import type { HostStream } from '../model/host.js'
import { turn } from '../run/event-loop.js'
import { isClosedPipe } from '../run/streams.js'
import { endedError } from '../run/unwritable.js'

/** Standard output or standard error. */
export interface ProcessStream extends HostStream {
  /** Is called for each failed write, even one that does not go through this object, such as that of `console.log`. */
  onError?: (error: unknown) => void
  /** Settles when all that was written has gone out or failed. */
  readonly flush: () => Promise<void>
}

/** An output stream of the real process. It is opened on first use, and a failed write never crashes the process. */
export const outputTo = (name: 'stdout' | 'stderr'): ProcessStream => {
  const { process } = globalThis
  const property = Object.getOwnPropertyDescriptor(process, name)
  const onError = (error: unknown): void => {
    if (error) output.onError?.(isEnded && isClosedPipe(error) ? endedError() : error)
  }
  let isEnded = false
  let stream: NodeJS.WriteStream | undefined
  let writes = 0
  let jammed = false
  const open = (): NodeJS.WriteStream => {
    stream ??= (property?.get?.call(process) ?? process[name]).on('error', onError).on('finish', () => {
      isEnded = true
    })
    return stream as NodeJS.WriteStream
  }
  const write = async (text: string): Promise<void> => {
    // Writes to a file or terminal never wait, so a loop of them would keep a signal from being heard. A pause now and
    // then lets the event loop run.
    const pauses = ++writes % 256 === 0
    if (!jammed && (text !== '' || !isEnded))
      await new Promise((resolve) => {
        try {
          open().write(text, (error) => resolve(onError(error)))
          // The error is also looked for at once, as a loop that does not await its writes never lets the callback run.
          onError(open().errored)
        } catch (error) {
          if (error instanceof TypeError) throw error
          // Deno throws when a file cannot be written, and its stream never calls back again.
          jammed = true
          resolve(onError(error))
        }
      })
    if (pauses) await turn()
  }
  const output: ProcessStream = {
    write,
    flush: async () => {
      if (stream?.writableLength) await write('')
      // An error is announced only after the write that met it.
      onError(stream?.errored)
    },
    get isTTY() {
      return open().isTTY
    },
    get columns() {
      return open().columns
    },
  }
  // A stream with no error listener crashes the process on a closed pipe. But opening a stream takes milliseconds, so
  // the listener is added only when something first asks `process` for the stream. If a pipe is open already, `console`
  // may hold the stream and never ask again, so the listener is added now.
  if (property?.get && !process.getActiveResourcesInfo?.().includes('PipeWrap'))
    Object.defineProperty(process, name, { get: open })
  else open()
  return output
}
