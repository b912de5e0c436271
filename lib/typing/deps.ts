import type { Left, Right } from 'fp-ts/lib/Either.js'
import type { Context } from '../define/context.js'
import type { Flat } from './name.js'

// A command's deps are a union of notes: ['needs', R] for Readers that any provider here or above can serve,
// ['needs from above', R] for a provider's own, ['needs from main', R] for an action flag's, and ['provides', P].

/** Each environment that running an effect would ask for, boxed so that `unknown` swallows no other. */
type Environments<Effect> = unknown extends Effect
  ? never
  : Effect extends (environment: infer R) => infer Next
    ? [R] | Environments<Next>
    : Effect extends PromiseLike<infer Next>
      ? Environments<Next>
      : never

/** What an effect gives when it succeeds. */
export type Outcome<Effect> = unknown extends Effect
  ? Effect
  : Effect extends (environment: never) => infer Next
    ? Outcome<Next>
    : Effect extends PromiseLike<infer Next>
      ? Outcome<Next>
      : Effect extends Left<unknown>
        ? never
        : Effect extends Right<infer A>
          ? A
          : Effect

type Note<Kind, Boxed> = Boxed extends [infer R]
  ? unknown extends R
    ? never
    : [Exclude<keyof R, keyof Context>] extends [never]
      ? never
      : [Kind, Flat<Omit<R, keyof Context>>]
  : never

/** The notes for what an effect needs beyond `Context`. */
export type Need<Kind, Effect> = Note<Kind, Environments<Effect>>

/** The notes for a provider: what it gives, and what it needs that earlier providers of its command do not give. */
export type Provision<Effect, Before> =
  ['provides', Outcome<Effect>] | Served<Need<'needs', Effect>, Noted<'provides', Before>, 'needs from above'>

type Misnamed<Boxed> = Boxed extends [infer R]
  ? { [K in keyof R & keyof Context]: Context[K] extends R[K] ? never : K }[keyof R & keyof Context]
  : never

/** The fault of each dependency, needed or provided, that `Context` would hide. */
export type ContextClash<Effect, Provider = never> = `the dependency '${
  | Misnamed<Environments<Effect>>
  | ([Provider] extends [never] ? never : keyof Outcome<Provider> & keyof Context)}' is named like a field of Context`

/** The intersection of all notes of one kind. */
type Noted<Kind, Notes> = (Notes extends [Kind, infer R] ? (all: R) => void : never) extends (all: infer All) => void
  ? All
  : never

type Without<R, Provided> = {
  [K in keyof R as K extends keyof Provided ? (Provided[K] extends R[K] ? never : K) : K]: K extends keyof Provided
    ? `withProvide gives '${K & string}' a type that its Readers cannot use` & { readonly fault: never }
    : R[K]
}

/** The notes that are left for the command above. */
type Served<Notes, Provided, Left = 'needs'> = Notes extends ['needs', infer R]
  ? [Left, Without<R, Provided>]
  : Notes extends ['needs from above', infer R]
    ? ['needs', R]
    : Notes extends ['needs from main', unknown]
      ? Notes
      : never

type Unmet<C> = C extends { readonly _deps: infer Notes; readonly _children: infer Children }
  ? unknown extends Notes
    ? Unmet<Children>
    : Served<Notes | Unmet<Children>, Noted<'provides', Notes>>
  : never

/** What the Readers of a whole tree need beyond `Context` and its providers: the `deps` of `run` and `main`. */
export type DepsOf<C> = Flat<Noted<string, Unmet<C>>>
