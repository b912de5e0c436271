// The two ways in which the real process would end in the middle of a run: nothing left to do, and an uncaught error.

import { briefly, turn } from './output.js'
import { listen } from './signals.js'

/** A way to fail each piece of work that is being waited for, the innermost last. */
const waiting = /* @__PURE__ */ new Set<() => void>()
let suspect: unknown

const onIdle = (): void => {
  const innermost = [...waiting].pop()
  // Only the second time, as the work may be waiting for this very event. The turn makes it come again.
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

/** Starts watching. */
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
      // For a rejection Node quotes the line that made the error; for a throw, this one. But a rejection may be ignored.
      if (!process.listenerCount('unhandledRejection')) Promise.reject(errors[0])
      setImmediate(() => {
        throw errors[0]
      })
      await turn()
      return true
    },
  }
}
