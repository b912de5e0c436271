import * as E from 'fp-ts/lib/Either.js'
import type { Value, ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { type Decoder, toValue } from './decoder.js'
import { hintsOf } from './hints.js'
import { integer } from './numeric.js'
import { encodeWord, readWord, writeWord } from './word.js'

type Ordered = number | bigint | Date

/** A bound need not be of a branded or literal type itself. */
type Bound<A> = A extends number ? number : A extends bigint ? bigint : Date

const bounded = <A extends Ordered>(inner: Value<A>, min: Ordered, max: Ordered, name?: string): ValueCodec<A> => {
  const hints = hintsOf(inner)
  const [low, high] = [min, max].map((bound) => {
    if (bound === Infinity || bound === -Infinity) return bound
    const word = writeWord(inner, bound as A) ?? String(bound)
    return hints.kind === 'decimal' && String(+word) === word ? +word : word
  }) as [number | string, number | string]
  const span =
    max === Infinity ? `of at least ${low}` : min === -Infinity ? `of at most ${high}` : `from ${low} to ${high}`
  const noun = name ? `a ${name}` : hints.expected.replace(hints.bounds ? / (from|of at) .*/ : / such as .*/, '')
  const holds = (typed: A): boolean => typed >= min && typed <= max
  const own = { expected: `${noun} ${span}`, placeholder: name ?? hints.placeholder, bounds: { min: low, max: high } }
  return codec<A>(
    name ?? inner.name,
    { ...hints, ...own, accepts: undefined },
    (input) => inner.is(input) && holds(input),
    (word, surroundings) => {
      const result = readWord(inner, word, surroundings)
      if (E.isRight(result)) return holds(result.right) ? E.right(result.right) : undefined
      return result.left.expected === hints.expected && !hints.bounds ? undefined : result
    },
    (typed) => encodeWord(inner, typed),
  )
}

/** Keeps the numbers, bigints or dates from `min` to `max`, both included. Help and schemas show the bounds. */
export const between = <A extends Ordered>(inner: Value<A> | Decoder<A>, min: Bound<A>, max: Bound<A>): ValueCodec<A> =>
  bounded(toValue(inner), min, max)

/** A port's number, from 0 to 65535. */
export const port: ValueCodec<number> = /* @__PURE__ */ bounded(integer, 0, 65535, 'port')
