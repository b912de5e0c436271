// Notices when the real process would end in the middle of a run, because its event loop has nothing left to do.
import type { Pending } from '../model/host.js'
import { turn } from '../run/event-loop.js'

/**
 * Fails the innermost step that nothing is left to settle. It gives a function that adds a step, which in turn gives the
 * function that takes it out.
 */
export const watchStalls = (): ((step: Pending) => () => void) => {
  const { process } = globalThis
  /** The steps of all runs that are being waited for. The innermost comes last. */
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
  return (step) => {
    if (pending.size === 0) process.on('beforeExit', onIdle)
    pending.add(step)
    return () => {
      if (pending.delete(step) && pending.size === 0) process.off('beforeExit', onIdle)
    }
  }
}
