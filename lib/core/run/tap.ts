// Writing to a stream of Node. Its `write` gives no promise and throws nothing: it buffers without a limit, and an `error`
// event with no listener crashes the process.
import type { Writable } from 'node:stream'
import { endedError } from './unwritable.js'

/** One set of listeners on a stream, for all runs that use it. */
export interface Tap {
  /** Each is told of a failure. */
  readonly users: Set<(error: unknown) => void>
  readonly write: (text: string) => void
  /** Whether a writer should wait for the reader. */
  readonly isFull: () => boolean
  /** Whether something that was written has yet to go out or fail. */
  readonly isBusy: () => boolean
  /** Settles when either of those may have changed, or on `wake`. */
  readonly woken: () => Promise<void>
  readonly wake: () => void
  /** Takes the listeners off, if no user is left. */
  readonly release: () => void
}

const taps = /* @__PURE__ */ new WeakMap<object, Tap>()

/** A test may read a `PassThrough` only after the run, so one with a reader is waited for only above this many bytes. */
const slack = 2 ** 23

const closedPipe = (): Error => Object.assign(new Error('write EPIPE'), { code: 'EPIPE' })

/** Whether an error says that the reader has gone. A socket has more ways to say so than a pipe. */
const isHangUp = (error: unknown): boolean =>
  /^(EPIPE|ECONNRESET|ECANCELED|ERR_STREAM_DESTROYED)$/.test(Object(error).code)

const newTap = (stream: Writable): Tap => {
  const users = new Set<(error: unknown) => void>()
  const sleepers: Array<() => void> = []
  const isTransform = '_transform' in stream
  let pending = 0
  let isEnded = false
  let failure: unknown

  const wake = (): void => {
    for (const resolve of sleepers.splice(0)) resolve()
  }
  const fail = (error: unknown): void => {
    failure ??= !isHangUp(error) ? error : isEnded ? endedError() : closedPipe()
    for (const user of users) user(failure)
    wake()
  }
  const onWritten = (error?: unknown): void => {
    if (error) fail(error)
    if (--pending === 0) wake()
  }
  /** A stream that is destroyed with no error, as a response is when its client hangs up, has lost its reader. */
  const failClosed = (): void => fail(stream.errored ?? closedPipe())
  const onFinish = (): void => {
    isEnded = true
  }
  const onClose = (): void => (isEnded ? wake() : failClosed())
  // A stream that is corked goes on only when the program says so, and a mock that takes no callback never does.
  const isMoving = (): boolean => !(failure || stream.destroyed || stream.writableCorked || stream._write?.length < 3)
  const hasReader = (): boolean => stream.listenerCount('data') + stream.listenerCount('readable') > 0

  const listeners = Object.entries({ error: fail, drain: wake, close: onClose, finish: onFinish })
  for (const [event, listener] of listeners) stream.on(event, listener)
  return {
    users,
    write: (text) => {
      isEnded ||= stream.writableEnded
      if (isEnded && text === '') return
      if (failure || stream.writableEnded || stream.destroyed) return failClosed()
      // A `write` that a test has replaced gets only the text, as the test may compare its arguments.
      if (Object.hasOwn(stream, 'write')) stream.write(text)
      else {
        stream.write(text, onWritten)
        pending++
      }
      if (stream.errored) failClosed()
    },
    isFull: () =>
      isMoving() && stream.writableNeedDrain && (!isTransform || (hasReader() && stream.writableLength > slack)),
    isBusy: () => isMoving() && pending > 0 && stream.writableLength > 0 && !isTransform,
    woken: () => new Promise((resolve) => sleepers.push(resolve)),
    wake,
    release: () => {
      // A stream that has failed keeps its listener, since the event may be yet to come.
      if (failure || users.size > 0) return
      for (const [event, listener] of listeners) stream.off(event, listener)
      taps.delete(stream)
    },
  }
}

/** The tap on a stream. */
export const tapOn = (stream: Writable): Tap => {
  const tap = taps.get(stream) ?? newTap(stream)
  taps.set(stream, tap)
  return tap
}
