import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import {
  type Effect,
  interrupted,
  type Lefts,
  perform,
  type Refusing,
  type RunContext,
  type Success,
  tame,
} from '../../core/internal.js'
import type { Context, Writer } from '../../index.js'
import { boardOf, type Display, send } from './board.js'
import { type Ending, type Meter, plainLine, shareOf } from './meter.js'
import { clock } from './process.js'

/**
 * One function type for each environment that an effect asks for. Inferring the parameter from the union of these gives
 * the intersection of the environments.
 */
type Readers<Work> = unknown extends Work
  ? never
  : Work extends (environment: infer R) => infer Next
    ? ((environment: R) => void) | Readers<Next>
    : Work extends PromiseLike<infer Next>
      ? Readers<Next>
      : never

type Environment<Work> = ((context: Context) => void) | Readers<Work> extends (all: infer All) => void ? All : never

/**
 * The display for when there is no terminal to draw on. It logs a line at the start, at each quarter and at the end.
 */
const logTo = (stderr: Writer): Display => {
  let quarters = 0
  return {
    add: ({ label }) => send(stderr, `${label}...\n`),
    step: (meter) => {
      const reached = Math.floor(shareOf(meter) * 4)
      if (reached <= quarters || reached === 4) return
      quarters = reached
      send(stderr, plainLine(meter, `${Math.floor((meter.done * 100) / (meter.total as number))}%`))
    },
    end: (meter, ending) => send(stderr, plainLine(meter, ending)),
  }
}

const watch = async (
  context: RunContext,
  meter: Meter,
  use: (step: (count?: number) => void) => unknown,
): Promise<Either<unknown, unknown>> => {
  let display: Display | undefined = boardOf(context) ?? logTo(context.stderr)
  const end = (ending: Ending): void => {
    display?.end(meter, ending)
    display = undefined
  }
  const step = (count: unknown): void => {
    // As a callback it may be given anything, such as an event.
    meter.done += Number.isFinite(count) ? (count as number) : 1
    display?.step(meter)
  }
  display.add(meter)
  // After an interruption the runner may stop waiting for the work, so the display cannot wait for it either.
  context[interrupted]?.then(() => end('interrupted'))
  const thrown = new Set<unknown>()
  const outcome = await perform(() => use(step), context, thrown)
  end(E.isRight(outcome) ? 'done' : 'failed')
  for (const error of thrown) throw error
  return outcome
}

type LacksDependency<Work, Given> = Given extends Environment<Work> | undefined
  ? never
  : 'the context lacks a dependency of the work'

type Result<Work, Given> = Given extends undefined
  ? ReaderTaskEither<Environment<Work>, Lefts<Work>, Success<Work>> & {
      /** For the compiler only, which then refuses an `await` that would skip the work. */
      then(this: 'in an async function, write await progress(label, use, { context })', next: never): never
    }
  : Promise<Success<Work>>

/**
 * Shows a spinner on standard error, or with a `total` a bar and the time left, while the effect that `use` gives runs.
 * `step` adds to the count, 1 by default. The effect's result, failure and dependencies are those of the whole.
 * With the action's `context` it starts at once, and gives a promise of the result, which a `Left` rejects.
 */
export const progress = <Work extends Effect, Given extends Context | undefined = undefined>(
  label: string,
  use: (step: (count?: number) => void) => Work,
  options?: { readonly total?: number | undefined; readonly context?: Given & Refusing<LacksDependency<Work, Given>> },
): Result<Work, Given> => {
  const start = (context: Context): ReturnType<typeof watch> => {
    const given = options?.total
    // A bad total, such as the NaN from a missing Content-Length, counts as none. It is no reason to fail the work.
    const total = Number.isFinite(given) && (given as number) >= 0 ? given : undefined
    return watch(context, { label: tame(String(label), 400), total, start: clock(), done: 0 }, use)
  }
  // The compiler cannot follow a choice that is made by a type parameter.
  if (options?.context === undefined) return ((context: Context) => () => start(context)) as never
  return start(options.context).then(E.getOrElseW((error) => Promise.reject(error))) as never
}
