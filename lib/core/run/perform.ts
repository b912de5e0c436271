import type { Either } from 'fp-ts/lib/Either.js'
import type { Context } from '../model/context.js'
import { left, right } from '../model/data.js'

/** How an effect ended. */
export type Outcome = Either<unknown, unknown>

/** `Context` and the dependencies as one object. Fields are forwarded, not copied, so getters stay lazy. */
export const environmentOf = (context: Context, deps: ReadonlyArray<unknown>): Context => {
  const environment = {}
  for (const owner of [...deps, context] as Array<Record<PropertyKey, unknown>>)
    for (let layer = owner; layer && layer !== Object.prototype; layer = Object.getPrototypeOf(layer))
      for (const key of Reflect.ownKeys(Object(layer))) {
        // A method of a class needs its own instance as `this`.
        const inherited = layer !== owner
        const get = (): unknown => (inherited && typeof owner[key] === 'function' ? owner[key].bind(owner) : owner[key])
        const set = (value: unknown): void => {
          owner[key] = value
        }
        if (!inherited || key !== 'constructor')
          Object.defineProperty(environment, key, { get, set, enumerable: true, configurable: true })
      }
  return environment as Context
}

/**
 * Runs any effect by one rule, again on each result: call a function, await a promise, fail on a `Left`.
 * What was thrown rather than returned is also added to `thrown`.
 */
export const perform = async (start: () => unknown, environment: Context, thrown: Set<unknown>): Promise<Outcome> => {
  try {
    let effect = await start()
    while (typeof effect === 'function') effect = await effect(environment)
    const tag = (effect as Outcome | undefined)?._tag
    return tag === 'Left' || tag === 'Right' ? (effect as Outcome) : right(effect)
  } catch (error) {
    thrown.add(error)
    return left(error)
  }
}
