// Options that give a command something to run.
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Outcome } from '../typing/deps.js'
import type { Flat } from '../typing/name.js'
import type { Amendment, Effect, Handler, InPlace, Unplaced } from '../typing/option.js'
import type { Flag, Present } from '../typing/param.js'
import { adding, amend, setting } from './amend.js'
import type { Context } from './context.js'
import type { Action as ActionNode, CommandNode } from './node.js'

/** Sets what the runner executes: a function of the input declared before it, which returns any effect. */
export const withAction = <Action extends Handler<Input, Traits>, Input = unknown, Traits = Unplaced>(
  action: Action,
): InPlace<Input, Traits, 'action', Action> => setting({ action: action as CommandNode['action'] })

/** Adds a flag that runs `action` with its value in place of the command, as `--help` does. No hook runs. */
export const withActionFlag = <Trigger extends Flag, Result extends Effect>(
  flag: Trigger,
  action: (value: Present<Trigger['_input'], Trigger['_traits']>, context: Context) => Result,
): Amendment<'actionFlag', [Trigger, Result]> =>
  adding('params', [amend(flag, { action: action as ActionNode })], 'Flag')

/** Runs before the action of this command or of any below it. Its failure stops the action. */
export const withBefore = <Action extends Handler<Input, Traits>, Input = unknown, Traits = Unplaced>(
  action: Action,
): InPlace<Input, Traits, 'hook', Action> => adding('befores', [action])

/** Runs after the action of this command or of any below it, also after a failure or an interruption. */
export const withAfter = <Action extends Handler<Input, Traits>, Input = unknown, Traits = Unplaced>(
  action: Action,
): InPlace<Input, Traits, 'hook', Action> => adding('afters', [action])

type Next = TaskEither<unknown, unknown>

type Wrapper<Input, Traits> = [Traits] extends [Unplaced]
  ? { method(next: Next, input: object, context: Context): Effect }['method']
  : (next: Next, input: Flat<Input>, context: Context) => Effect

type WithoutNext<Wrap> = Wrap extends (next: Next, input: infer Input, context: Context) => infer Result
  ? (input: Input) => Result
  : never

/** Runs around the action of this command or of any below it. Running `next` runs all that is inside. */
export const withWrap = <Wrap extends Wrapper<Input, Traits>, Input = unknown, Traits = Unplaced>(
  wrap: Wrap,
): InPlace<Input, Traits, 'hook', WithoutNext<Wrap>> => adding('wraps', [wrap])

/** Builds dependencies from the input for the Readers here and below. `release` runs last, whatever happens. */
export const withProvide = <
  Acquire extends Handler<Input, Traits>,
  Released extends Effect = undefined,
  Input = unknown,
  Traits = Unplaced,
>(
  acquire: Acquire,
  release?: (
    deps: Acquire extends (...all: never) => infer Result ? Outcome<Result> : never,
    context: Context,
  ) => Released,
): InPlace<Input, Traits, 'provide', [Acquire, Released]> => adding('providers', [Object.freeze({ acquire, release })])
