// Holds back an error that is not caught, so that clean-up can run before it ends the real process.

import { turn } from '../run/event-loop.js'
import { listen } from './signals.js'

/** Holds back the first error that would crash the process. */
export interface CrashWatch {
  /** Aborts on that error. */
  readonly signal: AbortSignal
  /** Stops watching, lets the error take its course, and says whether there was one. */
  readonly close: () => Promise<boolean>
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
    close: async () => {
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
