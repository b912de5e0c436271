// Notices when the real process would end in the middle of a run, because its event loop has nothing left to do.
import type { Pending } from '../model/host.js'
import { turn } from '../run/event-loop.js'

/** The steps of all runs that are being waited for. */
export interface Stalls {
  /** The innermost comes last. */
  readonly pending: ReadonlySet<Pending>
  /** Adds one, and gives the function that takes it out. */
  readonly add: (step: Pending) => () => void
}

/** Fails the innermost step that nothing is left to settle. */
export const watchStalls = (): Stalls => {
  const { process } = globalThis
  const pending = new Set<Pending>()
  let suspect: Pending | undefined
  const onIdle = (): void => {
    const steps = [...pending]
    const innermost = steps.findLast((step) => !step.isPatient()) ?? steps.at(-1)
    // A step fails only when the process goes idle on it a second time, as it may itself be waiting for `beforeExit`.
    // One more turn of the event loop makes that event come again.
    if (innermost === suspect)
      innermost?.stall(new Error('the program cannot finish: it waits for a promise that nothing is left to settle'))
    suspect = innermost
    turn()
  }
  return {
    pending,
    add: (step) => {
      if (pending.size === 0) process.on('beforeExit', onIdle)
      pending.add(step)
      return () => {
        if (pending.delete(step) && pending.size === 0) process.off('beforeExit', onIdle)
      }
    },
  }
}
