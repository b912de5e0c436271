import * as E from 'fp-ts/lib/Either.js'
import type { Context, ValidationError } from 'io-ts'
import type { Decoded, Refusal } from '../model/value.js'
import { hintsOf } from './hints.js'

/** An io-ts error. One from a built-in carries its refusal, where that says more than the hints do. */
export interface CodecError extends ValidationError {
  readonly refusal?: Refusal | undefined
}

/** Refuses with words that complete "must be …". They are shown for secrets, so they hold nothing of the input. */
export const refuse = (expected: string): Decoded<never> => E.left({ expected })

/** Refuses with a whole message, which may repeat the input. */
export const refuseVerbatim = (message: string): Decoded<never> => E.left({ expected: message, verbatim: true })

/** Words the refusal of a part as one of the whole, by putting `lead` before it. */
export const within = <A>(lead: string, part: Decoded<A>): Decoded<A> =>
  E.isLeft(part) && !part.left.verbatim ? refuse(lead + part.left.expected) : part

// A union or an intersection adds a numbered entry for each member, although it goes no deeper into the data.
const stepsOf = (context: Context): Context =>
  context.filter(({ key, actual }, index) => {
    const parent = context[index - 1]?.actual
    return index > 0 && actual !== parent && (typeof parent === 'object' || !/^\d*$/.test(key))
  })

/** Words the most telling of a codec's errors, with the path to it where it lies inside a structure. */
export const refusalOf = (codec: { readonly name: string }, errors: ReadonlyArray<CodecError>): Refusal => {
  const error = errors.find(({ refusal, message }) => refusal ?? message) ?? errors[0]
  const steps = stepsOf(error?.context ?? [])
  const path = steps.map((step) => step.key).join('.')
  if (error?.message) return { expected: path ? `${path}: ${error.message}` : error.message, verbatim: true }
  const { expected } = error?.refusal ?? hintsOf(steps.at(-1)?.type ?? codec)
  // The keys of a record come from the input.
  return path ? { expected: `${path} must be ${expected}`, verbatim: true } : { expected }
}
