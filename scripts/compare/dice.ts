import { createHash } from 'node:crypto'

/** Choices that follow from a seed, so that two builds can each be given the same program. */
export interface Dice {
  /** A whole number from 0 up to, but without, `limit`. */
  readonly below: (limit: number) => number
  readonly pick: <A>(items: ReadonlyArray<A>) => A
  /** What `make` gives, one time in `odds`. */
  readonly maybe: <A>(odds: number, make: () => A) => Array<A>
  /** What `make` gives, up to `most` times. */
  readonly several: <A>(most: number, make: () => A) => Array<A>
}

/** The dice of a seed. */
export const diceOf = (seed: string): Dice => {
  let [bytes, at] = [Buffer.from(seed), Infinity]
  const below = (limit: number): number => {
    if (at >= bytes.length) [bytes, at] = [createHash('sha512').update(bytes).digest(), 0]
    at += 2
    return bytes.readUInt16LE(at - 2) % limit
  }
  return {
    below,
    pick: (items) => items[below(items.length)] as (typeof items)[number],
    maybe: (odds, make) => (below(odds) === 0 ? [make()] : []),
    several: (most, make) => Array.from({ length: below(most + 1) }, make),
  }
}
