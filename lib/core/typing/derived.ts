import type { Left, Right } from 'fp-ts/lib/Either.js'
import type { Known } from './name.js'

type Unboxed<Result> = Result extends Left<unknown> ? never : Result extends Right<infer A> ? A : Result

/** The field that `withDerived` adds, given what its function returns. */
export type DerivedField<Key extends string, Result> = [Known<Key>] extends [never]
  ? Record<string, unknown>
  : { [K in Key]: unknown extends Result ? Result : Unboxed<Result> }

/** The faults in what the function of `withDerived` returns. */
export type DerivedFaults<Result> = unknown extends Result
  ? never
  : Result extends PromiseLike<unknown>
    ? 'withDerived runs inside the pure parse: use withProvide for a promise'
    : Result extends Left<infer Why>
      ? [Why] extends [string]
        ? never
        : 'the Left of withDerived is its message, so it has to be a string'
      : never
