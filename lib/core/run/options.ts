import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Context } from '../model/context.js'
import type { ParseError } from '../model/error.js'
import type { Look, Theme } from '../render/theme.js'
import type { DepsOf, Hidden } from '../typing/deps.js'
import type { Mistake, Refusing } from '../typing/mistake.js'
import type { NoFields } from '../typing/name.js'

/** The options of `execute`, `run` and `main`. */
export interface RunOptions<Deps = unknown> {
  /** What Readers need beyond `Context` and what `withProvide` gives. */
  readonly deps?: Deps & object & NotContext & (NoFields extends Deps ? AnyDeps : unknown)
  /** The program's name, where it differs from the root's. */
  readonly name?: string
  /** The words that `main` parses, in place of those of the process. For `execute`, those that were parsed. */
  readonly argv?: ReadonlyArray<string> | undefined
  /**
   * The milliseconds that an interrupted action gets to end: 5,000 by default, and it may be `Infinity`.
   * Where it is given, a `failure` that the action then ends with sets the exit code, in place of the signal.
   */
  readonly grace?: number | undefined
  /** `false` installs no signal handler, and leaves signals to the program. */
  readonly signals?: boolean | undefined
  /** Replaces the colours of some roles in help, errors and warnings. */
  readonly theme?: Partial<Theme> | undefined
  /** Words the errors of a parse; the text goes to standard error. */
  readonly renderErrors?: (
    errors: ReadonlyNonEmptyArray<ParseError>,
    options: Look & { readonly color: boolean },
  ) => string
  /** Words a failure that is not a string, an `Error` or a `failure`. By default it is shown as JSON. */
  readonly renderFailure?: (failure: unknown) => string
}

// biome-ignore lint/suspicious/noExplicitAny: only an index signature of `any` accepts interfaces and classes
type AnyDeps = { readonly [name: string]: any }

type NotContext = { readonly [K in keyof Context]?: Mistake<Hidden<K>> }

type Complaint<Name, Dep> = [Dep] extends [Mistake<infer Why extends string>]
  ? string extends Why
    ? Wanted<Name>
    : Why
  : Wanted<Name>

type Wanted<Name> = `a Reader needs '${Name & string}': pass it in { deps }`

type Complaints<Deps> = Deps extends unknown
  ? { [K in keyof Deps]-?: NoFields extends Pick<Deps, K> ? never : Complaint<K, Deps[K]> }[keyof Deps]
  : never

/** Options that have `deps`. */
export type WithDeps = { readonly deps: object }

/**
 * As the type of `this`, it refuses a program that needs `deps` when the options have none, and says which.
 * On a parameter, or across overloads of one length, the type of the program would bury those words.
 */
export type SelfSufficient<C, Given = undefined> = Refusing<
  [Given] extends [WithDeps] ? never : NoFields extends DepsOf<C> ? never : Complaints<DepsOf<C>>
>

/** The options of a runner for this program. */
export type OptionsFor<C> = RunOptions<DepsOf<C>>

/** Always `Options`, yet a site where the compiler infers what was given. */
export type Noting<Given, Options> = NoInfer<Given> extends unknown ? Options : Given
