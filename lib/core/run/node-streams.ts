// Makes a host of Node's own streams as safe as the real process is.
import type { Writable } from 'node:stream'
import type { FullHost, HostStream } from '../model/host.js'
import { briefly, turn } from './event-loop.js'
import { follow } from './follow.js'
import { overlaid } from './forward.js'
import { isClosedPipe } from './streams.js'
import { type Tap, tapOn } from './tap.js'
import { tellUnwritable } from './unwritable.js'

const isNodeStream = (stream: HostStream): stream is HostStream & Writable =>
  typeof (stream as Partial<Writable>).writableLength === 'number' && typeof (stream as Writable).on === 'function'

/** The same host for one run. Its writes wait for the reader, and `finish` waits for all of them. */
export const attend = (given: FullHost): FullHost => {
  if (!isNodeStream(given.stdout) && !isNodeStream(given.stderr)) return given
  const closed = new AbortController()
  const taps: Array<Tap> = []
  const atEnd: Array<() => unknown> = []
  let telling: Promise<void> | undefined
  let writes = 0
  let isInterrupted = false
  let isOver = false

  const attended = (stream: HostStream, onError: (error: unknown) => void): HostStream => {
    if (!isNodeStream(stream)) return stream
    const tap = tapOn(stream)
    taps.push(tap)
    tap.users.add(onError)
    atEnd.push(() => tap.users.delete(onError), tap.release)
    return {
      write: (text) => {
        if (isOver) return stream.write(text)
        tap.write(text)
        if (tap.isFull() && !isInterrupted) return tap.woken()
        // Writes to a file or terminal never wait, so a loop of them would keep a signal from being heard.
        return ++writes % 256 === 0 ? turn() : undefined
      },
      get isTTY() {
        return stream.isTTY
      },
      get columns() {
        return stream.columns
      },
      get color() {
        return stream.color
      },
    }
  }
  const onInterrupt = (): void => {
    isInterrupted = true
    for (const { wake } of taps) wake()
  }
  /** Waits for the output. After an interruption, a reader that has stopped is not waited for long. */
  const flush = async (isPatient: boolean): Promise<void> => {
    for (const tap of taps) while (tap.isBusy() && !(isPatient && isInterrupted)) await tap.woken()
    if (isPatient && taps.some(({ isBusy }) => isBusy())) await briefly(flush(false))
  }

  const host: FullHost = overlaid(given, {
    stdout: attended(given.stdout, (error) => {
      closed.abort(error)
      if (!isClosedPipe(error)) telling ??= tellUnwritable(host, error)
    }),
    // There is nowhere to report a failure of standard error, and the work itself may be fine.
    stderr: attended(given.stderr, () => {}),
    outputClosed: closed.signal,
    get signal() {
      const { signal } = given
      if (signal) atEnd.push(follow(signal, () => onInterrupt()))
      return signal
    },
    finish: async (code) => {
      await flush(true)
      await telling
      isOver = true
      for (const undo of atEnd) undo()
      const final = code || (telling ? 1 : 0)
      return given.finish ? given.finish(final) : final
    },
  })
  if (given.outputClosed) atEnd.push(follow(given.outputClosed, (reason) => closed.abort(reason)))
  return host
}
