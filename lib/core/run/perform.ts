import * as E from 'fp-ts/lib/Either.js'
import type { Context } from '../model/context.js'
import type { Outcome } from '../model/job.js'

/** Whether something is an Either. A tag alone does not make one: `{ _tag: 'Left', steps: 3 }` is data. */
export const isEither = (item: unknown): item is E.Either<unknown, unknown> => {
  const tag = (item as Outcome | undefined)?._tag
  return tag === 'Left' ? 'left' in (item as object) : tag === 'Right' && 'right' in (item as object)
}

/** Looks at what an effect ended with, and throws if that is no success. `effect` is what the step returned at first. */
export type Vetter = (result: unknown, effect: unknown) => unknown

/**
 * Runs any effect. It awaits a promise and calls a function with the environment, again and again, until it has
 * neither. An Either is then the outcome, and any other value is a success. An error that was thrown rather than
 * returned is also added to `thrown`.
 */
export const perform = async (
  start: () => unknown,
  environment: Context,
  thrown: Set<unknown>,
  vet?: Vetter,
): Promise<Outcome> => {
  try {
    const effect = start()
    let result = await effect
    while (typeof result === 'function') result = await result(environment)
    const warning = vet?.(result, effect)
    if (warning) await warning
    if (!isEither(result)) return E.right(result)
    return E.isLeft(result) ? E.left(result.left) : E.right(result.right)
  } catch (error) {
    thrown.add(error)
    return E.left(error)
  }
}
