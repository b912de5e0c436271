import type { Context, ValidationError } from 'io-ts'
import { left } from '../model/data.js'
import type { Decoded, Refusal } from '../model/value.js'
import { hintsOf } from './hints.js'

/** An io-ts error. One from a built-in carries its refusal, where that says more than the hints do. */
export interface CodecError extends ValidationError {
  readonly refusal?: Refusal | undefined
}

/** Refuses with words that complete "must be …". They are shown for secrets, so they hold nothing of the input. */
export const refuse = (expected: string): Decoded<never> => left({ expected })

/** Refuses with a whole message, which may repeat the input. */
export const refuseVerbatim = (message: string): Decoded<never> => left({ expected: message, verbatim: true })

/** Words the refusal of a part as one of the whole, by putting `lead` before it. */
export const within = <A>(lead: string, part: Decoded<A>): Decoded<A> =>
  part._tag === 'Left' && !part.left.verbatim ? refuse(lead + part.left.expected) : part

// A union or an intersection adds a numbered entry for each member, although it goes no deeper into the data.
const stepsOf = (context: Context): Context =>
  context.filter(({ key, actual }, index) => {
    const parent = context[index - 1]?.actual
    return index > 0 && actual !== parent && (typeof parent === 'object' || !/^\d*$/.test(key))
  })

/** Words the most telling of a codec's errors, with the path to it where it lies inside a structure. */
export const explain = (codec: { readonly name: string }, errors: ReadonlyArray<CodecError>): Decoded<never> => {
  const error = errors.find(({ refusal, message }) => refusal ?? message) ?? errors[0]
  const steps = stepsOf(error?.context ?? [])
  const path = steps.map((step) => step.key).join('.')
  if (error?.message) return refuseVerbatim(path ? `${path}: ${error.message}` : error.message)
  const { expected } = error?.refusal ?? hintsOf(steps.at(-1)?.type ?? codec)
  // The keys of a record come from the input.
  return path ? refuseVerbatim(`${path} must be ${expected}`) : refuse(expected)
}
