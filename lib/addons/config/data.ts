// A document whose content the program loads itself.

import { fail, lacks, own, perLoad, trailOf } from '../../core/internal.js'
import type { Document } from '../../index.js'
import { type Datum, depthLimit, isUnreadable, tooDeep, Unreadable } from '../format/datum.js'
import { documentOf } from '../format/document.js'
import { narrow } from '../format/sheet.js'
import { mistaken } from './documents.js'

const format = { name: 'data', assign: ': ' }

/**
 * Converts any JavaScript value to a part of a document. A value that is not data, such as a function, is an error only
 * if a flag reads it, because a config module may also hold things like plugins.
 */
const datumOf = (thing: unknown, key: ReadonlyArray<string>, seen: Map<unknown, Datum>): Datum => {
  if (thing === undefined || thing === null || typeof thing === 'string') return thing ?? null
  const refusal = (what: string): Datum => new Unreadable(`${key.length > 0 ? `"${key.join('.')}"` : 'it'} ${what}`)
  if (typeof thing === 'function' || typeof thing === 'symbol') return refusal(`is a ${typeof thing}, not data`)
  if (typeof thing !== 'object') return { text: String(thing) }
  if (thing instanceof Date) return thing.toJSON() ?? refusal('is not a valid date')
  if (thing instanceof URL || thing instanceof RegExp) return String(thing)
  if (thing instanceof Promise) return refusal('is a promise, not data')
  if (key.length >= depthLimit) return new Unreadable(tooDeep)
  if (!seen.has(thing)) {
    seen.set(thing, refusal('holds itself'))
    const below = (name: unknown, get: () => unknown): Datum => {
      try {
        return datumOf(get(), [...key, String(name)], seen)
      } catch {
        return refusal(`throws when its "${String(name)}" is read`)
      }
    }
    const get = (name: string): unknown => (thing instanceof Map ? thing.get(name) : own(thing, name))
    const names: Array<string> = thing instanceof Map ? [...thing.keys()] : Object.keys(thing)
    seen.set(
      thing,
      Array.isArray(thing) || thing instanceof Set
        ? [...thing].map((item, at) => below(at, () => item))
        : new Map(names.map((name) => [String(name), below(name, () => get(name))])),
    )
  }
  return seen.get(thing) as Datum
}

/** The default export of a module, or anything else as it is. A module compiled to CommonJS has it two levels deep. */
const unwrap = (loaded: unknown, depth = 0): unknown => {
  const { __esModule, [Symbol.toStringTag]: tag } = Object(loaded)
  const inner = own(loaded, 'default')
  if (inner === undefined || depth > 1) return loaded
  const isModule = __esModule || tag === 'Module' || (Object(inner) === inner && Object.keys(Object(loaded)).length < 2)
  return isModule ? unwrap(inner, depth + 1) : loaded
}

/**
 * A document of the object, or the module's default export, that `load` gives when a flag first needs it. `undefined`
 * is a missing file. `id` names it in origins, errors and a World's `modules`.
 */
export const fromData = (id: string, load: () => Promise<unknown>): Document =>
  typeof id !== 'string' || !id || typeof load !== 'function'
    ? mistaken('fromData takes an id and a function that gives a promise')
    : documentOf({
        name: id,
        format,
        open: (within) => (_, inquiry) => {
          if (lacks(inquiry, { _tag: 'Module', name: id, load })) return 'failed'
          const { failures, modules } = inquiry.world
          const failure = own(failures, id)
          const top = perLoad(inquiry, `data ${id}`, () => datumOf(unwrap(own(modules, id)), [], new Map()))
          trailOf(inquiry).set(id, failure !== undefined ? 'cannot be read' : top === null ? 'not found' : 'read')
          if (failure !== undefined) return fail(inquiry, id, failure)
          if (top === null) return []
          if (!(top instanceof Map))
            return fail(inquiry, id, isUnreadable(top) ? top.message : 'it must be an object of keys and values')
          const sheet = narrow({ address: id, path: id, text: '', top, format, within }, inquiry)
          return sheet === 'failed' ? sheet : [sheet]
        },
      })
