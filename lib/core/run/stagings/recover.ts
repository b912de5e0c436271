// Hands the errors of a run to the handlers of `withRecover`. The types promise a handler only the errors of what was
// declared before it. But providers, wraps, and before- and after-hooks do not run in the order of declaration, so each
// error is noted with the function that gave it.

import * as E from 'fp-ts/lib/Either.js'
import { extend } from '../../define/amend.js'
import type { Context } from '../../model/context.js'
import { isFailure } from '../../model/failure.js'
import type { Job, Outcome, Stage, Staging } from '../../model/job.js'
import type { Action, CommandNode } from '../../model/node.js'
import type { Recoverable } from '../../typing/failures.js'
import type { Effect, InPlace, Unplaced } from '../../typing/option.js'
import { perform } from '../perform.js'

/**
 * Identifies the function that gave an error. `depth` is the place of its command on the path. `isIn` tells whether the
 * command had that function already, given the command as it was before a `withRecover`.
 */
interface Cause {
  readonly depth: number
  readonly isIn: (before: CommandNode) => boolean
}

/** What one run has noted. */
interface Ledger {
  readonly job: Job
  readonly causes: Map<unknown, Cause>
  /** The errors of clean-up that an earlier failure hides. Each comes up in turn once that is recovered. */
  readonly waiting: Array<unknown>
}

type Steps = 'providers' | 'befores' | 'wraps' | 'afters' | 'recovers'

const listedAt =
  (list: Steps, index: number): Cause['isIn'] =>
  (before) =>
    index < (before[list]?.length ?? 0)

/** Wraps a function of the command at `depth`, so that any error which its effect gives is noted in the ledger. */
const noter =
  ({ job, causes, waiting }: Ledger, depth: number) =>
  <Parameters extends Array<unknown>>(
    action: (...parameters: Parameters) => unknown,
    isIn: Cause['isIn'],
    role?: 'wrap' | 'clean-up',
  ) =>
  (...parameters: Parameters) =>
  async (environment: Context): Promise<Outcome> => {
    const outcome = await perform(() => action(...parameters), environment, job.thrown)
    // An error that a wrap only hands on from inside keeps its first cause.
    if (E.isRight(outcome) || (role === 'wrap' && causes.has(outcome.left))) return outcome
    causes.set(outcome.left, { depth, isIn })
    if (role === 'clean-up' && job.isFault(outcome)) waiting.push(outcome.left)
    return outcome
  }

/** The same command, with each of its functions noting its errors. */
const noting = (node: Stage['node'], noted: ReturnType<typeof noter>): Stage['node'] => {
  const { action, providers, befores, wraps, afters, recovers } = node
  return {
    ...node,
    action: action && noted(action, (before) => before.action === action),
    providers: providers?.map(({ acquire, release }, at) => ({
      acquire: noted(acquire, listedAt('providers', at)),
      release: release && noted(release, listedAt('providers', at), 'clean-up'),
    })),
    befores: befores?.map((before, at) => noted(before, listedAt('befores', at))),
    wraps: wraps?.map((wrap, at) => noted(wrap, listedAt('wraps', at), 'wrap')),
    afters: afters?.map((after, at) => noted(after, listedAt('afters', at), 'clean-up')),
    recovers: recovers?.map(({ handler, before }, at) => ({
      handler: noted(handler, listedAt('recovers', at)),
      before,
    })),
  }
}

/**
 * Gives a failure to the handlers of one command in turn. A handler gets it only if the function or subcommand that it
 * came from was declared before that handler.
 */
const handle = async (
  { job, causes }: Ledger,
  [stage, child]: ReadonlyArray<Stage>,
  depth: number,
  failed: Outcome,
  environment: Context,
): Promise<Outcome> => {
  let outcome = failed
  for (const { handler, before } of stage?.node.recovers ?? []) {
    if (E.isRight(outcome) || !job.isFault(outcome)) break
    const error = outcome.left
    if (job.thrown.has(error) || isFailure(error)) break
    const cause = causes.get(error)
    const isBelow = cause && cause.depth > depth && before.commands?.some(({ name }) => name === child?.node.name)
    if (!isBelow && !(cause?.depth === depth && cause.isIn(before))) continue
    outcome = await job.perform(() => handler(error, environment), environment)
  }
  return outcome
}

const recovering: Staging = (stages, job) => {
  const ledger: Ledger = { job, causes: new Map(), waiting: [] }
  const { waiting } = ledger
  return stages
    .map((stage, depth) => ({ ...stage, node: noting(stage.node, noter(ledger, depth)) }))
    .map((stage, depth, noted) => {
      const { around = (run) => run() } = stage
      const recover = async (failed: Outcome, environment: Context): Promise<Outcome> => {
        if (E.isRight(failed)) return failed
        if (waiting.includes(failed.left)) waiting.splice(waiting.indexOf(failed.left), 1)
        const outcome = await handle(ledger, noted.slice(depth), depth, failed, environment)
        return E.isRight(outcome) && waiting.length > 0 ? recover(E.left(waiting[0]), environment) : outcome
      }
      return {
        ...stage,
        around: (run, environment) => around(async () => recover(await run(), environment), environment),
      }
    })
}

type Recoverer<Place, Failures> = Place extends Unplaced
  ? { method(error: unknown, context: Context): Effect }['method']
  : (error: Recoverable<Failures>, context: Context) => Effect

/** Handles each `Left` of what is declared before it, subcommands included. A `failure` or a throw passes by. */
export const withRecover =
  <Handler extends Recoverer<Place, Failures>, Place = Unplaced, Failures = unknown>(
    handler: Handler,
  ): InPlace<'recover', Handler, Place, unknown, unknown, Failures> =>
  (before) =>
    typeof handler === 'function'
      ? extend(
          extend(before, 'recovers', [Object.freeze({ handler: handler as Action, before: before as CommandNode })]),
          'stagings',
          [recovering],
        )
      : extend(before, 'faults', ['withRecover takes a function'])
