import * as E from 'fp-ts/lib/Either.js'
import type { Context } from '../model/context.js'
import type { FullHost } from '../model/host.js'
import type { Outcome } from '../model/job.js'

/**
 * Runs any effect. It awaits a promise and calls a function with the environment, again and again, until it has
 * neither. An Either is then the outcome, and any other value is a success. An error that was thrown rather than
 * returned is also added to `thrown`.
 */
export const perform = async (start: () => unknown, environment: Context, thrown: Set<unknown>): Promise<Outcome> => {
  try {
    let effect = await start()
    while (typeof effect === 'function') effect = await effect(environment)
    const tag = (effect as Outcome | undefined)?._tag
    return tag === 'Left' || tag === 'Right' ? (effect as Outcome) : E.right(effect)
  } catch (error) {
    thrown.add(error)
    return E.left(error)
  }
}

/** Waits for the program's own work. It rejects if the host can tell that the work will never end. */
export const waitFor = <A>({ supervisor }: FullHost, start: () => Promise<A>): Promise<A> =>
  supervisor ? supervisor.unlessStalled(start) : start()
