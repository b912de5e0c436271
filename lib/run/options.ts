import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Context } from '../define/context.js'
import type { ParseError } from '../define/error.js'
import type { DepsOf } from '../typing/deps.js'
import type { NoFields } from '../typing/name.js'

/** The options of `execute`, `run` and `main`. */
export interface RunOptions<Deps = unknown> {
  /** What Readers need beyond `Context` and what `withProvide` gives. */
  readonly deps?: Deps &
    object & { readonly [K in keyof Context]?: never } & (NoFields extends Deps ? AnyDeps : unknown)
  /** The program's name, where it differs from the root's. */
  readonly name?: string
  /** Words the errors of a parse; the text goes to standard error. */
  readonly renderErrors?: (errors: ReadonlyNonEmptyArray<ParseError>, options: { readonly color: boolean }) => string
  /** Words a failure that is not a string, an `Error` or a `failure`. By default it is shown as JSON. */
  readonly renderFailure?: (failure: unknown) => string
}

// biome-ignore lint/suspicious/noExplicitAny: only an index signature of `any` accepts interfaces and classes
type AnyDeps = { readonly [name: string]: any }

/** The last parameter of a runner, which cannot be left out while a Reader needs something. */
export type OptionsFor<C, Extra = unknown> =
  NoFields extends DepsOf<C>
    ? [options?: RunOptions<DepsOf<C>> & Extra]
    : [options: RunOptions<DepsOf<C>> & { readonly deps: DepsOf<C> } & Extra]
