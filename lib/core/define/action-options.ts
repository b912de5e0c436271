// Options that give a command something to run.
import type { Left, Right } from 'fp-ts/lib/Either.js'
import type { ActionContext, Context } from '../model/context.js'
import type { Program } from '../model/job.js'
import type { CommandNode, Inspector, Trigger } from '../model/node.js'
import type { EffectOf, Success } from '../typing/deps.js'
import type { Flat } from '../typing/name.js'
import type { Amendment, Effect, Handler, InPlace, Unplaced } from '../typing/option.js'
import type { Flag, Present } from '../typing/param.js'
import { adding, amend, append, type Editor, editing } from './amend.js'

/** The option that adds a function which also runs for subcommands, and is promised the input declared so far. */
const hooking = (list: 'befores' | 'afters' | 'wraps' | 'providers', item: unknown): Editor =>
  editing((draft) => {
    append(draft, list, [item])
    draft.hooked = draft.params
  })

/** Sets what the runner executes: a function of the input declared before it, which returns any effect. */
export const withAction = <
  Action extends Handler<Place, Input, ActionContext<Input>>,
  Place = Unplaced,
  Input = unknown,
>(
  action: Action,
): InPlace<'action', Action, Place, Input> =>
  editing((draft) => {
    if (draft.toText) append(draft, 'advice', ['withOutput has to follow withAction'])
    draft.action = action as CommandNode['action']
  })

/** Adds a flag that runs `action` with its value in place of the command, as `--help` does. No hook runs. */
export const withActionFlag = <Given extends Flag, Result extends Effect>(
  flag: Given,
  action: (value: Present<Given['_input'], Given['_traits']>, context: Context) => Result,
): Amendment<'actionFlag', [Given, Result]> => adding('params', [amend(flag, { action: action as Trigger })], 'Flag')

/** Runs before the action of this command or of any below it. Its failure stops the action. */
export const withBefore = <Action extends Handler<Place, Input>, Place = Unplaced, Input = unknown>(
  action: Action,
): InPlace<'hook', Action, Place, Input> => hooking('befores', action)

/** Runs after the action of this command or of any below it, also after a failure or an interruption. */
export const withAfter = <Action extends Handler<Place, Input>, Place = Unplaced, Input = unknown>(
  action: Action,
): InPlace<'hook', Action, Place, Input> => hooking('afters', action)

// A wrap is declared before what it runs, so the errors inside it are not known yet, and this type stands for them.
// Every value fits it, as with `unknown`. Unlike `unknown`, it does not swallow the wrap's own errors in a union.
type Inner = NonNullable<unknown> | null | undefined

// A mark for `next` and its `Left`. Without it, the compiler would take a wrap's other results for subtypes of those,
// and drop them from the union of what the wrap returns.
type Distinct = { readonly _inner?: never }

/**
 * The `next` of a wrap: a `TaskEither` of anything. It and the two types above are not exported, since users'
 * declaration files would then have to import them.
 */
type Next = (() => Promise<(Left<Inner> & Distinct) | Right<unknown>>) & Distinct

type Wrapper<Place, Input> = Place extends Unplaced
  ? { method(next: Next, input: object, context: Context): Effect }['method']
  : (next: Next, input: Flat<Input>, context: Context) => Effect

type WithoutNext<Wrap> = Wrap extends (next: Next, input: infer Input, context: Context) => infer Result
  ? (input: Input) => Result
  : never

/** Runs around the action of this command or of any below it. Running `next` runs all that is inside. */
export const withWrap = <Wrap extends Wrapper<Place, Input>, Place = Unplaced, Input = unknown>(
  wrap: Wrap,
): InPlace<'wrap', WithoutNext<Wrap>, Place, Input> => hooking('wraps', wrap)

/** Builds dependencies from the input for the Readers here and below. `release` runs last, whatever happens. */
export const withProvide = <
  Acquire extends Handler<Place, Input>,
  Released extends Effect = undefined,
  Place = Unplaced,
  Input = unknown,
>(
  acquire: Acquire,
  release?: (deps: Success<EffectOf<Acquire>>, context: Context) => Released,
): InPlace<'provide', [Acquire, Released], Place, Input> => hooking('providers', Object.freeze({ acquire, release }))

/**
 * Pairs an `inspect`, which runs inside the parse, with the action that is given its result. The pair serves as the
 * `task` of a built-in command, or as the fields of an action flag.
 */
export const inspecting = <A>(
  inspect: Inspector<A>,
  action: (found: A, context: Context, program: Program) => unknown,
): NonNullable<CommandNode['task']> => ({ inspect, action: action as Trigger })
