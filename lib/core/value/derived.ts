import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { isThenable } from '../model/thrown.js'
import type { Decoded, Value, ValueCodec } from '../model/value.js'
import { chained, codec, isAnything } from './codec.js'
import { type Decoder, toValue } from './decoder.js'
import { derivedHints, hintsOf } from './hints.js'
import { refuseAsync, refuseProgram, refuseVerbatim } from './refusal.js'
import { encodeWord, scalarText } from './word.js'

const decodedOf = <A>(result: Either<string, A>): Decoded<A> => {
  if (isThenable(result)) return refuseAsync('function')
  if (result?._tag === 'Left') return refuseVerbatim(result.left)
  return result?._tag === 'Right' ? result : refuseProgram('has a decoder that does not return an Either')
}

/** Keeps what passes a type guard, and narrows the type. `expected` completes "must be …". */
export function refine<A, B extends A>(
  inner: Value<A> | Decoder<A>,
  predicate: (typed: A) => typed is B,
  expected: string,
): ValueCodec<B>
/** Keeps what passes a test. `expected` completes "must be …": `refine(value.integer, (n) => n > 0, 'above zero')`. */
export function refine<A>(
  inner: Value<A> | Decoder<A>,
  predicate: (typed: A) => boolean,
  expected: string,
): ValueCodec<A>
export function refine<A>(
  given: Value<A> | Decoder<A>,
  predicate: (typed: A) => boolean,
  expected: string,
): ValueCodec<A> {
  const inner = toValue(given)
  return codec(
    inner.name,
    derivedHints(hintsOf(inner), expected, predicate),
    (input) => {
      const verdict = inner.is(input) && predicate(input)
      return isThenable(verdict) || verdict
    },
    chained(inner, (typed) => {
      const verdict = predicate(typed)
      return isThenable(verdict) ? refuseAsync('function') : verdict ? E.right(typed) : undefined
    }),
    (typed) => encodeWord(inner, typed),
  )
}

/** Converts what `inner` read; a `Left` is the error's message. With `encode`, the result can be written as a word. */
export const transform = <A, B>(
  given: Value<A> | Decoder<A>,
  decode: (typed: A) => Either<string, B>,
  encode?: (converted: B) => NoInfer<A>,
): ValueCodec<B> => {
  const inner = toValue(given)
  const hints = hintsOf(inner)
  return codec(
    inner.name,
    derivedHints(hints, hints.kind === 'text' ? 'a valid value' : hints.expected, decode),
    isAnything,
    chained(inner, (typed) => decodedOf(decode(typed))),
    (converted) => (encode ? encodeWord(inner, encode(converted)) : scalarText(undefined)),
  )
}

/** A value of your own, with `name` as its placeholder; a `Left` is the error's message. */
export const custom = <A>(
  name: string,
  decode: (word: string) => Either<string, A>,
  encode?: (typed: A) => string,
): ValueCodec<A> =>
  codec(
    name,
    { expected: `a valid ${name}`, placeholder: name, makers: [decode] },
    isAnything,
    (word) => decodedOf(decode(word)),
    (typed) => scalarText(encode?.(typed)),
  )
