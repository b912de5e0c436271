// Keeps the indexes that spare a search for each of many flags, variables or files.

import type { World } from './world.js'

/** Gives what `memory` has for a key, after computing it if need be. Without a memory, it computes each time. */
export const remember = <Key, A>(
  memory: { get(key: Key): unknown; set(key: Key, known: unknown): unknown } | undefined,
  key: Key,
  compute: () => A,
): A => {
  const known = (memory?.get(key) as A | undefined) ?? compute()
  memory?.set(key, known)
  return known
}

/** The items of each key, with keys and items in the order in which they come. */
export const grouped = <Key, Item>(pairs: ReadonlyArray<readonly [Key, Item]>): Map<Key, Array<Item>> => {
  const groups = new Map<Key, Array<Item>>()
  for (const [key, item] of pairs) if (!groups.get(key)?.push(item)) groups.set(key, [item])
  return groups
}

/** A World that may keep indexes of its records. A user's own has none, as its records may change between parses. */
export type Indexed = World & { readonly indexes?: Map<unknown, unknown> }

/** A copy of a World that keeps indexes, for as long as its records stay as they are. */
export const indexed = (world: World): Indexed => ({ ...world, indexes: new Map() })
