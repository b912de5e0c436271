// Handles the two ways in which the real process would end in the middle of a run: its event loop has nothing left to
// do, or an error is not caught.

import { briefly, turn } from './output.js'
import { listen } from './signals.js'

/** For each piece of work that is being waited for, a function that makes it fail. The innermost work comes last. */
const waiting = /* @__PURE__ */ new Set<() => void>()
let suspect: unknown

const onIdle = (): void => {
  const innermost = [...waiting].pop()
  // Work fails only when the process goes idle on it a second time, as it may itself be waiting for `beforeExit`. One
  // more turn of the event loop makes that event come again.
  if (innermost === suspect) innermost?.()
  suspect = innermost
  turn()
}

/** The result of the work, or a rejection once the process has nothing left to do that could settle it. */
export const unlessStalled = <A>(start: () => Promise<A>): Promise<A> => {
  const { process } = globalThis
  let fail: () => void
  return new Promise<A>((resolve, reject) => {
    fail = () => reject(new Error('the program cannot finish: it waits for a promise that nothing is left to settle'))
    if (waiting.size === 0) process.on('beforeExit', onIdle)
    waiting.add(fail)
    start().then(resolve, reject)
  }).finally(() => {
    waiting.delete(fail)
    if (waiting.size === 0) process.off('beforeExit', onIdle)
  })
}

/** Holds back the first error that would crash the process. */
export interface CrashWatch {
  /** Aborts on that error. */
  readonly signal: AbortSignal
  /** Stops watching, lets the error take its course, and says whether there was one. */
  readonly close: (flush: () => Promise<void>) => Promise<boolean>
}

/** Starts to hold back uncaught errors, so that clean-up can run before the process crashes. */
export const watchCrashes = (): CrashWatch => {
  const { process } = globalThis
  const controller = new AbortController()
  // Only Bun does not turn a rejection that nobody handles into an exception.
  const events = ['uncaughtException', ...(process.versions.bun ? ['unhandledRejection'] : [])]
  const errors: Array<unknown> = []
  const removers = events.map((event) =>
    listen(event, true, (error) => {
      errors.push(error)
      controller.abort()
    }),
  )
  return {
    signal: controller.signal,
    close: async (flush) => {
      if (errors.length > 0) await briefly(flush())
      for (const remove of removers) remove()
      if (errors.length === 0) return false
      // The error is raised as a rejection first, since Node then quotes the line that made the error, where for a
      // throw it would quote this file. A rejection may be ignored, so the error is also thrown.
      if (!process.listenerCount('unhandledRejection')) Promise.reject(errors[0])
      setImmediate(() => {
        throw errors[0]
      })
      await turn()
      return true
    },
  }
}
