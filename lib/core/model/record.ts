// Records whose keys come from outside, where `constructor` and `__proto__` are names like any other.

/** A record's own field. */
export function own<A>(record: Readonly<Record<string, A>> | undefined, key: string): A | undefined
export function own(record: unknown, key: string): unknown
export function own(record: unknown, key: string): unknown {
  return Object.hasOwn(Object(record), key) ? (record as Record<string, unknown>)[key] : undefined
}

/** Sets a field as an own property, whatever its name: assigning to `__proto__` would not. */
export const put = (target: object, key: string, value: unknown): void => {
  if (key === '__proto__')
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  else (target as Record<string, unknown>)[key] = value
}
