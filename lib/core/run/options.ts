import type { Context } from '../model/context.js'
import type { RunSettings } from '../model/job.js'
import type { DepsOf, Hidden } from '../typing/deps.js'
import type { Mistake, Refusing } from '../typing/mistake.js'
import type { NoFields } from '../typing/name.js'

/** The options of `execute`, `run` and `main`. */
export interface RunOptions<Deps = unknown> extends RunSettings {
  /** What Readers need beyond `Context` and what `withProvide` gives. */
  readonly deps?: Deps & object & NotContext & (NoFields extends Deps ? AnyDeps : unknown)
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
 * The type of `this` for `run`, `main` and `execute`. It refuses a program that needs `deps` when the options have
 * none, and its message names them. If the check were on a parameter, or the overloads had the same length, the
 * compiler would bury that message under the type of the program.
 */
export type SelfSufficient<C, Given = undefined> = Refusing<
  [Given] extends [WithDeps] ? never : NoFields extends DepsOf<C> ? never : Complaints<DepsOf<C>>
>

/** The options of a runner for this program. */
export type OptionsFor<C> = RunOptions<DepsOf<C>>

/**
 * Always `Options`. The branch that is never taken lets the compiler infer `Given`, the type of what the caller wrote.
 */
export type Noting<Given, Options> = NoInfer<Given> extends unknown ? Options : Given
