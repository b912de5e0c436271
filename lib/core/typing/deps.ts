import type { Left, Right } from 'fp-ts/lib/Either.js'
import type { ActionContext, Context } from '../model/context.js'
import type { CommandParts } from './command.js'
import type { AsConst } from './fields.js'
import type { Mistake } from './mistake.js'
import type { Flat, Seen } from './name.js'

// A command's deps are a union of notes, each of them a pair:
// - ['needs', R]: a Reader needs R, and any provider here or above can give it
// - ['needs from above', R]: a provider or a `withRecover` handler needs R, which must come from a command above
// - ['needs from main', R]: an action flag needs R, which must come from the `deps` of the run
// - ['provides', P]: a provider gives P.

/** What an action, a before- or after-hook, or a provider returns. */
export type EffectOf<Action> = Action extends (...parameters: never) => infer Effect ? Effect : never

/** The fault of a function whose annotated parameters ask for more than it will be given. */
export type Unreadable<Action, Input> = Action extends (input: Input, context: ActionContext<Input>) => unknown
  ? never
  : Action extends (input: Required<Input>, context: ActionContext<Input>) => unknown
    ? AsConst
    : 'an action, hook or check asks for input that is not declared before it'

/** Each environment that running an effect would ask for, boxed so that `unknown` swallows no other. */
type Environments<Effect> = unknown extends Effect
  ? never
  : Effect extends (environment: infer R) => infer Next
    ? [R] | Environments<Next>
    : Effect extends PromiseLike<infer Next>
      ? Environments<Next>
      : never

/** What an effect gives when it succeeds. */
export type Success<Effect> = unknown extends Effect
  ? Effect
  : Effect extends (environment: never) => infer Next
    ? Success<Next>
    : Effect extends PromiseLike<infer Next>
      ? Success<Next>
      : Effect extends Left<unknown>
        ? never
        : Effect extends Right<infer A>
          ? A
          : Effect

type IfFailure<Result, Fault> = unknown extends Result
  ? never
  : Result extends { readonly _tag: 'Failure'; readonly exitCode: number }
    ? Fault
    : never

/** The fault of an effect that succeeds with a `failure`, which would print nothing and exit with 0. */
export type BareFailure<Effect> = IfFailure<
  Success<Effect>,
  'a failure that is returned counts as success: throw it, or put it in a Left'
>

type BeyondContext<R> = R extends object ? Flat<Omit<R, keyof Context>> : never
type AnyKey<R> = R extends object ? keyof R : never

type Note<Kind, Boxed> = Boxed extends [infer R]
  ? unknown extends R
    ? never
    : [AnyKey<R>] extends [keyof Context]
      ? never
      : [Kind, BeyondContext<R>]
  : never

/** The notes for what an effect needs beyond `Context`. */
export type Requirement<Kind, Effect> = [Effect] extends [unknown] ? Note<Kind, Environments<Effect>> : never

/** The notes for a provider: what it gives, and what it and its release need that no provider so far gives. */
export type Provision<Effect, Released, Before> = [Effect] extends [unknown]
  ?
      | ['provides', Success<Effect>]
      | Served<Requirement<'needs', Effect>, Noted<'provides', Before>, 'needs from above'>
      | Served<Requirement<'needs', Released>, Noted<'provides', Before> & Success<Effect>, 'needs from above'>
  : never

type Misnamed<Boxed> = Boxed extends [infer R]
  ? { [K in keyof R & keyof Context]: Context[K] extends R[K] ? never : K }[keyof R & keyof Context]
  : never

/** The fault of a dependency with this name. */
export type Hidden<Name> = Name extends string ? `the dependency '${Name}' is named like a field of Context` : never

/** The fault of each dependency, needed or provided, that `Context` would hide. */
export type ContextClash<Effect, Provider = never> = Hidden<
  Misnamed<Environments<Effect>> | ([Provider] extends [never] ? never : keyof Success<Provider> & keyof Context)
>

/** The intersection of all notes of one kind. */
type Noted<Kind, Notes> = (Notes extends [Kind, infer R] ? (all: R) => void : never) extends (all: infer All) => void
  ? All
  : never

type Without<R, Provided> = {
  [K in keyof R as K extends keyof Provided ? (Provided[K] extends R[K] ? never : K) : K]: K extends keyof Provided
    ? Mistake<`withProvide gives '${K & string}' a type that its Readers cannot use`>
    : R[K]
}

/** The notes that are left for the command above, once the dependencies in `Provided` have been taken off them. */
type Served<Notes, Provided, Left = 'needs'> = Notes extends ['needs', infer R]
  ? [Left, Without<R, Provided>]
  : Notes extends ['needs from above', infer R]
    ? ['needs', R]
    : Notes extends ['needs from main', unknown]
      ? Notes
      : never

type Unmet<C> = C extends CommandParts
  ? Served<Seen<C['_deps']> | Unmet<Seen<C['_children']>>, Noted<'provides', Seen<C['_deps']>>>
  : never

/** What the Readers of a whole tree need beyond `Context` and its providers: the `deps` of `run` and `main`. */
export type DepsOf<C> = Flat<Noted<string, Unmet<C>>>
