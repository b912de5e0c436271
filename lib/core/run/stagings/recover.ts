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
import { isEither, perform } from '../perform.js'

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
  /** The failures of clean-up, under a runner of an earlier release. Its outcomes carry only the first failure. */
  readonly hidden: Array<unknown>
}

type Steps = 'providers' | 'befores' | 'wraps' | 'afters' | 'recovers'

const listedAt =
  (list: Steps, index: number): Cause['isIn'] =>
  (before) =>
    index < (before[list]?.length ?? 0)

/** The same effect, which shows what it ends with to a function. */
const tapped = (effect: unknown, see: (result: unknown) => void): unknown => {
  if (typeof (effect as PromiseLike<unknown> | undefined)?.then === 'function')
    return Promise.resolve(effect).then((next) => tapped(next, see))
  if (typeof effect === 'function') return (environment: Context) => tapped(effect(environment), see)
  see(effect)
  return effect
}

/** Wraps a function of the command at `depth`, so that any `Left` which its effect gives is noted in the ledger. */
const noter =
  ({ causes }: Ledger, depth: number) =>
  <Parameters extends Array<unknown>>(
    action: (...parameters: Parameters) => unknown,
    isIn: Cause['isIn'],
    role?: 'wrap',
  ) =>
  (...parameters: Parameters): unknown =>
    tapped(action(...parameters), (result) => {
      // An error that a wrap only hands on from inside keeps its first cause.
      if (isEither(result) && E.isLeft(result) && !(role === 'wrap' && causes.has(result.left)))
        causes.set(result.left, { depth, isIn })
    })

/** The same clean-up, which also notes its failure as hidden if the runner would lose that. */
const unhidden = ({ job, hidden }: Ledger, cleanUp: Action): Action =>
  job.report
    ? cleanUp
    : async (value, environment) => {
        const outcome = await perform(() => cleanUp(value, environment), environment, job.thrown)
        if (E.isLeft(outcome) && job.isFault(outcome)) hidden.push(outcome.left)
        return outcome
      }

/** The same command, with each of its functions noting its errors. */
const noting = (node: Stage['node'], ledger: Ledger, depth: number): Stage['node'] => {
  const noted = noter(ledger, depth)
  const { action, providers, befores, wraps, afters, recovers } = node
  return {
    ...node,
    action: action && noted(action, (before) => before.action === action),
    providers: providers?.map(({ acquire, release }, at) => ({
      acquire: noted(acquire, listedAt('providers', at)),
      release: release && unhidden(ledger, noted(release, listedAt('providers', at))),
    })),
    befores: befores?.map((before, at) => noted(before, listedAt('befores', at))),
    wraps: wraps?.map((wrap, at) => noted(wrap, listedAt('wraps', at), 'wrap')),
    afters: afters?.map((after, at) => unhidden(ledger, noted(after, listedAt('afters', at)))),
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
    if (E.isRight(outcome) || !job.isFault(outcome, environment)) break
    const error = outcome.left
    if (job.thrown.has(error) || isFailure(error)) break
    const cause = causes.get(error)
    const isBelow = cause && cause.depth > depth && before.commands?.some(({ name }) => name === child?.node.name)
    if (!isBelow && !(cause?.depth === depth && cause.isIn(before))) continue
    outcome = await job.perform(() => handler(error, environment), environment)
    // A handler that was cut short has not dealt with the error.
    if (E.isLeft(outcome) && !job.isFault(outcome, environment)) return E.left(error)
    if (E.isLeft(outcome) && outcome.isUnfinished) return { ...E.left(error), others: [outcome.left] }
  }
  return outcome
}

const recovering: Staging = (stages, job) => {
  const ledger: Ledger = { job, causes: new Map(), hidden: [] }
  return stages
    .map((stage, depth) => ({ ...stage, node: noting(stage.node, ledger, depth) }))
    .map((stage, depth, noted) => {
      const { around = (run) => run() } = stage
      // Each failure is handed over in turn, and those that are not recovered keep their order.
      const recover = async (failed: Outcome, environment: Context): Promise<Outcome> => {
        if (E.isRight(failed)) return failed
        const left: Array<unknown> = []
        let last: Outcome = failed
        const hidden = ledger.hidden.splice(0).filter((error) => error !== failed.left)
        for (const error of [failed.left, ...(failed.others ?? []), ...hidden]) {
          last = await handle(ledger, noted.slice(depth), depth, E.left(error), environment)
          if (E.isLeft(last)) left.push(last.left, ...(last.others ?? []))
        }
        const [first, ...others] = left
        return left.length > 0 ? { ...E.left(first), others } : last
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
