/** Whether something is an object literal, with or without a prototype. */
const isPlain = (thing: object): boolean => [null, Object.prototype].includes(Object.getPrototypeOf(thing))

/** What a built-in object holds that its keys do not show. */
const contentsOf = (thing: object): unknown => {
  if (thing instanceof Date) return thing.getTime()
  if (thing instanceof URL || thing instanceof RegExp) return String(thing)
  return Symbol.iterator in thing ? [...(thing as Iterable<unknown>)] : undefined
}

/**
 * Deep equality. An instance of a class that it does not know may have private state, so two such instances are equal
 * only if `trusting` is set. They are then compared by their fields and their text, and functions by their text.
 */
export const isAlike = (a: unknown, b: unknown, trusting: boolean, around: ReadonlyArray<unknown> = []): boolean => {
  if (Object.is(a, b)) return true
  if (typeof a === 'function') return trusting && String(a) === String(b)
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (around.includes(a)) return trusting
  const within = [...around, a]
  const same = (x: unknown, y: unknown): boolean => isAlike(x, y, trusting, within)
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && [...a].every((item, at) => same(item, b[at]))
  if (!isPlain(a) || !isPlain(b)) {
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
    const contents = contentsOf(a)
    if (contents === undefined ? !trusting || String(a) !== String(b) : !same(contents, contentsOf(b))) return false
  }
  const entries = Object.entries(a)
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, item]) => Object.hasOwn(b, key) && same(item, (b as Record<string, unknown>)[key]))
  )
}
