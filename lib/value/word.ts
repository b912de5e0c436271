import type { Either } from 'fp-ts/lib/Either.js'
import type { Hints, Refusal, Surroundings, Value } from './value.js'

/** The hints of a built-in value, or those that can be made from another codec's name. */
export const hintsOf = (value: Value<unknown>): Hints =>
  (value as { hints?: Hints }).hints ?? { expected: `a valid ${value.name}` }

/** Decodes one word. It never throws, whatever the codec does. */
export const readWord = <A>(value: Value<A>, word: string, _surroundings: Surroundings): Either<Refusal, A> => {
  try {
    const result = value.validate(word, [])
    if (result._tag === 'Right') return result
    const message = result.left[0]?.message
    return {
      _tag: 'Left',
      left: message ? { expected: message, verbatim: true } : { expected: hintsOf(value).expected },
    }
  } catch (error) {
    return { _tag: 'Left', left: { expected: String(error), verbatim: true } }
  }
}

/** The word for a typed value, or undefined where the codec cannot encode it. It never throws. */
export const writeWord = <A>(value: Value<A>, typed: A): string | undefined => {
  try {
    return String((value as unknown as { encode: (typed: A) => unknown }).encode(typed))
  } catch {
    return undefined
  }
}
