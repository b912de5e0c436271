import { grouped } from '../../../core/internal.js'

type Keys<A> = (one: A) => ReadonlyArray<string>

/** An old and a new thing pass a test if they share a key. Without `now`, both get their keys in the same way. */
type Test<A> = readonly [old: Keys<A>, now?: Keys<A>]

/**
 * Pairs each old thing with the first new one that passes a test with it. The tests are tried in order, each on the
 * things that are not yet paired.
 */
export const pairByKeys = <A>(
  before: ReadonlyArray<A>,
  after: ReadonlyArray<A>,
  ...tests: ReadonlyArray<Test<A>>
): Map<A, A> => {
  const pairs = new Map<A, A>()
  const free = new Set(after.keys())
  for (const [oldKeys, newKeys = oldKeys] of tests) {
    // Each list has its earliest place last, so that those which are taken can be popped.
    const places = grouped(
      [...free].reverse().flatMap((at) => newKeys(after[at] as A).map((key) => [key, at] as const)),
    )
    const firstFree = (key: string): number => {
      const list = places.get(key) ?? []
      while (list.length > 0 && !free.has(list.at(-1) as number)) list.pop()
      return list.at(-1) ?? Infinity
    }
    for (const old of before.filter((one) => !pairs.has(one))) {
      const at = oldKeys(old).reduce((first, key) => Math.min(first, firstFree(key)), Infinity)
      if (free.delete(at)) pairs.set(old, after[at] as A)
    }
  }
  return pairs
}
