// An owner holds what was started without being waited for: the calls of a wrap's `next`, and the release of a provider
// that came late. Each wrap and each stage has one, and closes it before it cleans up or hands on its outcome.

import type { Owner, Runner } from './runner.js'
import { interrupt, type Scope } from './scope.js'

/** An open owner inside another. */
export const newOwner = (outer: Owner | undefined, releases = false): Owner => ({
  outer,
  releases,
  running: new Map(),
  failures: [],
  isOpen: true,
})

/** The nearest owner that is still open. */
export const openFrom = (owner: Owner | undefined): Owner | undefined =>
  !owner || owner.isOpen ? owner : openFrom(owner.outer)

/** Whether work that starts here would lack something that has been released. */
export const hasReleased = (owner: Owner | undefined): boolean =>
  !!owner && ((!owner.isOpen && owner.releases) || hasReleased(owner.outer))

/** Has an owner wait for some work, and keep the failures that it leaves. Where there is no owner, they are printed. */
export const adopt = (
  runner: Runner,
  owner: Owner | undefined,
  running: Promise<ReadonlyArray<unknown>>,
  scope?: Scope,
): Promise<void> => {
  const ended = running.then((failures) => {
    owner?.running.delete(ended)
    return owner ? void owner.failures.push(...failures) : runner.strays(failures)
  })
  owner?.running.set(ended, scope)
  return ended
}

/** Interrupts what is still running as a signal would, waits for it to clean up, and gives the failures that are left. */
export const close = async ({ watch }: Runner, owner: Owner): Promise<Array<unknown>> => {
  // On the real process, a step looks for a signal before it starts. A `next` that has just been called gets that far.
  const polling = owner.running.size > 0 && watch.poll()
  if (polling) await polling
  owner.isOpen = false
  if (owner.running.size > 0) {
    const reason = new DOMException('a wrap has given up on this work', 'AbortError')
    // As after a signal, a job with no clean-up and no reader of its signal gets no time.
    const patience = watch.isGraceful() ? watch.grace : 0
    for (const scope of owner.running.values())
      if (scope && !scope.interruption) interrupt(scope, { reason, patience, isByWrap: true })
    await Promise.all(owner.running.keys())
  }
  return owner.failures
}
