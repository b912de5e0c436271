// Joins objects without copying them, as reading a field of a host or a context may open a stream or install a handler.
import type { Context } from '../model/context.js'

const forward = (target: object, owner: Record<PropertyKey, unknown>): void => {
  for (let layer = owner; layer && layer !== Object.prototype; layer = Object.getPrototypeOf(layer))
    for (const key of Reflect.ownKeys(Object(layer))) {
      // A method of a class needs its own instance as `this`.
      const inherited = layer !== owner
      const get = (): unknown => (inherited && typeof owner[key] === 'function' ? owner[key].bind(owner) : owner[key])
      const set = (value: unknown): void => {
        owner[key] = value
      }
      if (!inherited || key !== 'constructor')
        Object.defineProperty(target, key, { get, set, enumerable: true, configurable: true })
    }
}

/** One object that forwards the fields of all these. A later one wins. */
const joined = (owners: ReadonlyArray<unknown>): object => {
  const target = {}
  for (const owner of owners) forward(target, owner as Record<PropertyKey, unknown>)
  return target
}

/** The same object, with some fields replaced. */
export const overlaid = <A extends object>(base: A, fields: Partial<A>): A => joined([base, fields]) as A

/** What a Reader receives: the dependencies and the parts of the context as one object. */
export const environmentOf = (deps: ReadonlyArray<unknown>, ...context: ReadonlyArray<Partial<Context>>): Context =>
  joined([...deps, ...context]) as Context
