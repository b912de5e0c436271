import type { Left } from 'fp-ts/lib/Either.js'

/** What is in each `Left` that an effect can end with. */
export type Lefts<Effect> = unknown extends Effect
  ? never
  : Effect extends (environment: never) => infer Next
    ? Lefts<Next>
    : Effect extends PromiseLike<infer Next>
      ? Lefts<Next>
      : Effect extends Left<infer E>
        ? E
        : never

/** Matches a `Failure`, which has its message already. It is not exported, so that declaration files spell it out. */
type Worded = { readonly _tag: 'Failure'; readonly message: string; readonly exitCode: number }

/** The errors that `withRecover` is given. */
export type Recoverable<Failures> = Failures extends Worded ? never : Failures

/** The errors that `withRecover` is not given: each `Failure`. If the errors are unknown, one may be among them. */
export type Unrecoverable<Failures> = unknown extends Failures ? Worded : Extract<Failures, Worded>

/** The errors of a wrap, less the `{} | null | undefined` that stands for those of its `next`. */
export type OwnErrors<Errors> = Errors extends null | undefined
  ? never
  : unknown extends Errors
    ? Errors
    : string | number extends Errors
      ? never
      : Errors

/**
 * The fault of a handler that gives an effect for some errors and nothing for others, as a `switch` that lacks a case
 * does.
 */
export type Forgetful<Effect, Result = Awaited<Effect>> = unknown extends Result
  ? never
  : undefined extends Result
    ? [Extract<Result, ((environment: never) => unknown) | Left<unknown>>] extends [never]
      ? never
      : 'the handler of withRecover returns nothing for some error, which would count as success'
    : never
