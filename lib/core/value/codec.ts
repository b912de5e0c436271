import * as E from 'fp-ts/lib/Either.js'
import type { Type as Codec, Context, Is, Validation } from 'io-ts'
import type { Decoded, Hints, Surroundings, Value, ValueCodec, WordDecoder } from '../model/value.js'
import { accepting, derivedHints, hintsOf } from './hints.js'
import { type CodecError, refuse } from './refusal.js'
import { Type } from './type.js'
import { encodeWord, type RootEntry, readInput, readWord } from './word.js'

/** The `is` of a codec that cannot check the type of a decoded value, and so accepts anything. */
export const isAnything = (): boolean => true

/** Makes a built-in value. `read` gives undefined to refuse a word with no more to say than `hints.expected`. */
export const codec = <A>(
  name: string,
  hints: Hints,
  is: (input: unknown) => boolean,
  read: (word: string, surroundings: Surroundings) => Decoded<A> | undefined,
  encode: (typed: A) => string = String,
): ValueCodec<A> => {
  const validate = (input: unknown, context: Context): Validation<A> => {
    const surroundings = (context[0] as RootEntry | undefined)?.surroundings ?? {}
    const result = typeof input === 'string' ? readWord(self, input, surroundings) : refuse(hints.expected)
    if (E.isRight(result)) return result
    const { expected, verbatim } = result.left
    // Without a message PathReporter names the path, as it does for the codecs of io-ts.
    const message = verbatim && expected
    return E.left<Array<CodecError>>([
      { value: input, context, message, refusal: expected === hints.expected ? undefined : result.left },
    ])
  }
  validate.read = ((word, surroundings) => read(word, surroundings) ?? refuse(hints.expected)) satisfies WordDecoder<A>
  const self: ValueCodec<A> = Object.assign(new Type<A>(name, is as Is<A>, validate, encode), {
    hints,
    pipe: piped as ValueCodec<A>['pipe'],
  })
  if ('choices' in hints || hints.members) hints.accepts ??= accepting(self)
  return self
}

/** Reads a word with `inner`, and hands the result to `next`. */
export const chained =
  <A, B>(inner: Value<A>, next: (typed: A, surroundings: Surroundings) => Decoded<B> | undefined) =>
  (word: string, surroundings: Surroundings): Decoded<B> | undefined => {
    const first = readWord(inner, word, surroundings)
    return E.isLeft(first) ? first : next(first.right, surroundings)
  }

// Stands in for the `pipe` of io-ts, which would drop the hints.
function piped<A, B>(this: ValueCodec<A>, next: Codec<B, A, A>, name?: string): ValueCodec<B> {
  const before = hintsOf(this)
  const after = hintsOf(next)
  const expected = name ? `a valid ${name}` : after.expected
  const fitsBefore = (typed: B): boolean => {
    try {
      // If `next` leaves the value unchanged, as a branded codec does, the value must suit the first codec too.
      return !Object.is(next.encode(typed), typed) || this.is(typed)
    } catch {
      return true
    }
  }
  return codec(
    name ?? `pipe(${this.name}, ${next.name})`,
    before.kind === 'text' ? { ...after, expected, accepts: undefined } : derivedHints(before, expected),
    (input) => next.is(input) && fitsBefore(input),
    chained(this, (typed, surroundings) => {
      const result = readInput(next, typed, surroundings)
      return E.isLeft(result) && result.left.expected === after.expected ? undefined : result
    }),
    (typed) => encodeWord(this, next.encode(typed)),
  )
}
