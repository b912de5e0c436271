import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Value, ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { type Decoder, toValue } from './decoder.js'
import { hintsOf } from './hints.js'
import { refuse, within } from './refusal.js'
import { encodeWord, readWord } from './word.js'

const rangeLead = 'a range (start..end) where each end is '
const pairLead = 'a pair (key=value) where the value is '

// Each place where a range could be split is tried, so their number is limited to keep the time linear. A range of two
// times with offsets has seven dashes.
const mostCuts = 9

/** Two ends, read by `inner`: `1..5`, `200-500`, or `a...z`, which excludes its end. */
export const range = <A>(
  given: Value<A> | Decoder<A>,
): ValueCodec<{ readonly start: A; readonly end: A; readonly inclusive: boolean }> => {
  const inner = toValue(given)
  return codec(
    `range(${inner.name})`,
    { expected: rangeLead + hintsOf(inner).expected, placeholder: 'range', makers: hintsOf(inner).makers },
    (input) => {
      const { start, end, inclusive } = Object(input)
      return typeof inclusive === 'boolean' && inner.is(start) && inner.is(end)
    },
    (word, surroundings) => {
      const cuts = [...word.matchAll(word.includes('..') ? /\.\.\.?/g : /-/g)]
      // In `2025-01-01T10:00-05:00` the last dash starts an offset. With no date, as in `09:00-17:00`, it does not.
      const whole = cuts[0]?.[0] === '-' && !/^[\d:]+-[\d:]+$/.test(word) && readWord(inner, word, surroundings)
      if (cuts.length > mostCuts || (whole && E.isRight(whole) && whole.right instanceof Date)) return undefined
      const splits = cuts.flatMap(({ 0: mark, index }) => {
        if (index === 0 || index + mark.length === word.length) return []
        return pipe(
          readWord(inner, word.slice(0, index), surroundings),
          E.flatMap((start) =>
            pipe(
              readWord(inner, word.slice(index + mark.length), surroundings),
              E.map((end) => ({ start, end, inclusive: mark !== '...' })),
            ),
          ),
        )
      })
      const [found, another] = splits.filter(E.isRight)
      if (another) return refuse('a range (start..end) that can be split in only one place')
      return found ?? (splits[0] && within(rangeLead, splits[0]))
    },
    ({ start, end, inclusive }) => {
      const first = encodeWord(inner, start)
      const last = encodeWord(inner, end)
      // A dot beside `..` would turn it into `...`.
      const inclusiveMark = first.endsWith('.') || last.startsWith('.') ? '-' : '..'
      return first + (inclusive ? inclusiveMark : '...') + last
    },
  )
}

/** `key=value`, cut at the first `=`. The key is not empty, and `inner` reads the value. */
export const pair = <A>(given: Value<A> | Decoder<A>): ValueCodec<readonly [string, A]> => {
  const inner = toValue(given)
  return codec<readonly [string, A]>(
    `pair(${inner.name})`,
    { expected: pairLead + hintsOf(inner).expected, placeholder: 'key=value', paired: hintsOf(inner) },
    (input) =>
      Array.isArray(input) &&
      input.length === 2 &&
      typeof input[0] === 'string' &&
      /^[^=]+$/.test(input[0]) &&
      inner.is(input[1]),
    (word, surroundings) => {
      const cut = word.indexOf('=')
      if (cut < 1) return undefined
      return pipe(
        within(pairLead, readWord(inner, word.slice(cut + 1), surroundings)),
        E.map((typed) => [word.slice(0, cut), typed] as const),
      )
    },
    ([key, typed]) => `${key}=${encodeWord(inner, typed)}`,
  )
}
