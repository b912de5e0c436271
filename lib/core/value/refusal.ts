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

/** Refuses because the value cannot work. The text is to follow the name of the flag, and holds nothing of the input. */
export const refuseProgram = (text: string): Decoded<never> => E.left({ expected: text, verbatim: true, fault: true })

/** Refuses because a part of the value gave a promise. */
export const refuseAsync = (part: 'schema' | 'function'): Decoded<never> =>
  refuseProgram(`has an asynchronous ${part}, but a parse cannot wait: do that work in withBefore`)

/**
 * Turns the refusal of a part into a refusal of the whole value, by putting `lead` before it. A success or a verbatim
 * message stays as it is.
 */
export const within = <A>(lead: string, part: Decoded<A>): Decoded<A> =>
  E.isLeft(part) && !part.left.verbatim ? refuse(lead + part.left.expected) : part

// A union or an intersection adds a numbered entry for each member, although it goes no deeper into the data.
const stepsOf = (context: Context): Context =>
  context.filter(({ key, actual }, index) => {
    const parent = context[index - 1]?.actual
    return index > 0 && actual !== parent && (typeof parent === 'object' || !/^\d*$/.test(key))
  })

/**
 * The refusal for the most telling of a codec's errors. It names the path to the error if that is inside a structure.
 */
export const refusalOf = (codec: { readonly name: string }, errors: ReadonlyArray<CodecError>): Refusal => {
  const error = errors.find(({ refusal, message }) => refusal ?? message) ?? errors[0]
  if (error?.refusal?.fault) return error.refusal
  const steps = stepsOf(error?.context ?? [])
  const path = steps.map((step) => step.key).join('.')
  if (error?.message) return { expected: path ? `${path}: ${error.message}` : error.message, verbatim: true }
  const { expected } = error?.refusal ?? hintsOf(steps.at(-1)?.type ?? codec)
  // A path may hold the keys of a record, which come from the input. As verbatim text it is not shown for a secret.
  return path ? { expected: `${path} must be ${expected}`, verbatim: true } : { expected }
}
