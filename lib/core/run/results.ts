// Looks at a result that nothing receives. It may be work that was never run, or the failure of another library.
// Neither effect nor neverthrow is imported: their values are known by the marks that they carry.
import * as E from 'fp-ts/lib/Either.js'
import { ownEffect } from '../model/context.js'
import { failure } from '../model/failure.js'
import type { RunSettings } from '../model/job.js'
import { isError } from '../model/thrown.js'
import { isEither, type Vetter } from './perform.js'
import { textOf } from './report.js'

/** A function of the program, as a message names it. */
export type Role =
  'the action' | 'a provider' | 'a before-hook' | 'a wrap' | 'an after-hook' | 'a release' | 'a recovery'

/** What a vetter needs of its job. */
interface Vetting {
  /** Why the step was told to stop, if it was. */
  readonly reason: () => unknown
  readonly warn: (...lines: ReadonlyArray<string>) => Promise<void>
}

type Foreign = Readonly<Record<PropertyKey, unknown>>

/** A field, if there is one. Dependencies may be a proxy that throws for any other. */
const peek = (item: Foreign, key: PropertyKey): unknown => key in item && item[key]

/** What a value of the package effect calls itself, such as `Effect` or `Exit`. Versions 3 and 4 differ in the mark. */
const effectKind = (item: Foreign): unknown =>
  ['~effect/Effect', '~effect/Result', Symbol.for('effect/Effect')].some((mark) => mark in item) && !isError(item)
    ? (item as { toJSON?: () => Foreign }).toJSON?.()?._id
    : undefined

/** The errors and defects in a `Cause` of effect: a list in version 4, and a tree in version 3. */
const errorsIn = (cause: Foreign): Array<unknown> => {
  if (cause._tag === 'Fail') return [cause.error]
  if (cause._tag === 'Die') return [cause.defect]
  const parts = (cause.reasons ?? (cause.left ? [cause.left, cause.right] : [])) as ReadonlyArray<Foreign>
  return parts.flatMap(errorsIn)
}

/** Throws the error of a failed `Result` or `Exit` of effect, or of an `err` of neverthrow. */
const throwIfFailed = (item: Foreign, job: Vetting, options: RunSettings): void => {
  if ('error' in item && typeof peek(item, 'isErr') === 'function' && (item.isErr as () => unknown)()) throw item.error
  if (item._tag !== 'Failure' || !effectKind(item)) return
  if (!item.cause) throw item.failure
  const errors = errorsIn(item.cause as Foreign)
  if (errors.length === 1) throw errors[0]
  if (errors.length === 0) throw job.reason() ?? new Error('the Effect was interrupted')
  throw new AggregateError(errors.map((error) => (isError(error) ? error : textOf(error, options))))
}

const chaining = 'Chain it with flatMap in place of map.'

/** What work was described and not done, and how to have it done. */
const unrun = (item: Foreign): readonly [string, string] | undefined => {
  if (ownEffect in item) return ['an effect inside a Right', chaining]
  if (effectKind(item) === 'Effect') return ['an Effect', 'Return Effect.runPromise(effect) instead.']
  return /^(Async)?Generator$/.test(String(peek(item, Symbol.toStringTag)))
    ? ['a generator', 'Write an async function, or run the generator with the library that it is written for.']
    : undefined
}

/** The vetter for one step of a job. What it gives is the promise of a warning. */
export const vetter =
  (role: Role, job: Vetting, options: RunSettings): Vetter =>
  (result, effect) => {
    const isBoxed = isEither(result)
    const value = isBoxed ? (E.isRight(result) ? result.right : undefined) : result
    if (Object(value) !== value) return undefined
    const item = value as Foreign
    const [what, cure] = unrun(item) ?? []
    if (what) throw failure(`${role} gave ${what}, which was not run\n  ${cure}`, 70)
    // The combinators of fp-ts make functions with no name, which unlike arrows have a prototype. It is only a warning,
    // as a working program may hand back such a function too.
    if (isBoxed)
      return typeof value === 'function' && !value.name && value.prototype && Object.keys(value).length === 0
        ? job.warn(`${role} gave what looks like an effect inside a Right, which was not run`, chaining)
        : undefined
    throwIfFailed(item, job, options)
    if (item._tag === 'Both' && 'left' in item && 'right' in item) return job.warn(textOf(item.left, options))
    return item._tag === 'None' && role === 'a before-hook' && effect !== result
      ? job.warn('a before-hook gave None, which does not stop the run', 'To stop it, use TE.fromTaskOption.')
      : undefined
  }
