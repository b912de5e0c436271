import type { HostStream } from '../model/host.js'

/** Settles on the next turn of the event loop. */
export const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

/** Waits for output for a second at most: a process that is told to end does not wait for a reader that has stopped. */
export const briefly = (flushed: Promise<void>): Promise<unknown> =>
  Promise.race([flushed, new Promise((resolve) => setTimeout(resolve, 1000))])

/** Standard output or standard error. */
export interface ProcessStream extends HostStream {
  /** Hears of each failed write, also of those that go around this object, as `console.log` does. */
  onError?: (error: unknown) => void
  /** Settles when all that was written has gone out or failed. */
  readonly flush: () => Promise<void>
}

/** A stream of the real process, which is made on first use and never crashes it. */
export const outputTo = (name: 'stdout' | 'stderr'): ProcessStream => {
  const { process } = globalThis
  const property = Object.getOwnPropertyDescriptor(process, name)
  const onError = (error: unknown): void => {
    if (error) output.onError?.(error)
  }
  let stream: NodeJS.WriteStream | undefined
  let writes = 0
  let jammed = false
  const open = (): NodeJS.WriteStream => {
    stream ??= (property?.get?.call(process) ?? process[name]).on('error', onError)
    return stream as NodeJS.WriteStream
  }
  const write = async (text: string): Promise<void> => {
    // Writes to a file or terminal never wait, so a loop of them would keep a signal from being heard.
    const pauses = ++writes % 256 === 0
    if (!jammed)
      await new Promise((resolve) => {
        try {
          open().write(text, (error) => resolve(onError(error)))
          // A loop that does not wait for its writes would never see the callback.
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
  // A stream with no listener crashes on a closed pipe, but making one takes milliseconds, so the listener goes on
  // when something first asks for the stream. If a pipe is open already, `console` may hold it and never ask again.
  if (property?.get && !process.getActiveResourcesInfo?.().includes('PipeWrap'))
    Object.defineProperty(process, name, { get: open })
  else open()
  return output
}
