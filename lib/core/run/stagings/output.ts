// Prints the result of an action, as text or as JSON.

import * as E from 'fp-ts/lib/Either.js'
import { amend, buildParam, extend, setting } from '../../define/amend.js'
import type { Context } from '../../model/context.js'
import { failure, isFailure } from '../../model/failure.js'
import type { Job, Outcome, Stage, Staging } from '../../model/job.js'
import type { CommandNode, Input, ParamNode } from '../../model/node.js'
import { isError } from '../../model/thrown.js'
import { jsonOf, toJsonText } from '../../text/json.js'
import type { InPlace, Unplaced } from '../../typing/option.js'
import * as values from '../../value/values.js'
import { failureText } from '../failures.js'
import { endLine, exitCodeOf } from '../report.js'

/** The same stages, with something more to do as soon as the action has succeeded. */
const onResult = (stages: ReadonlyArray<Stage>, use: (result: unknown, context: Context) => unknown): Array<Stage> => {
  const { node, ...last } = stages.at(-1) as Stage
  const wrap = async (next: () => Promise<Outcome>, _: unknown, context: Context): Promise<Outcome> => {
    const outcome = await next()
    if (E.isRight(outcome)) await use(outcome.right, context)
    return outcome
  }
  return [...stages.slice(0, -1), { ...last, node: { ...node, wraps: [...(node.wraps ?? []), wrap] } }]
}

/**
 * The `error` field of the JSON for a failure: its message, or its data. The data is parsed back from the usual text of
 * a failure, because that text leaves out a codec's input, which may be secret.
 */
const dataOf = (error: unknown): unknown => {
  if (isFailure(error)) return error.message
  const text = failureText(error, {})
  try {
    return typeof error === 'string' || isError(error) ? text : JSON.parse(text)
  } catch {
    return text
  }
}

/**
 * The stages under `--json`. The result is printed only at the end of the run, as an after-hook may still fail. All
 * else that the program prints goes to standard error.
 */
const asJson = (stages: ReadonlyArray<Stage>, job: Job): Array<Stage> => {
  const { stdout, stderr } = job.context
  Object.assign(job.context, { stdout: stderr })
  let action: { readonly result: unknown } | undefined
  const [root, ...below] = onResult(stages, (result, context) => {
    if (!job.isGivenUp?.(context)) action = { result }
  }) as [Stage, ...Array<Stage>]
  const print = async (result: unknown): Promise<Outcome> => {
    try {
      const { text, losses } = jsonOf(result)
      if (losses.length > 0) await job.warn?.(...losses)
      await stdout.write(`${text}\n`)
      return E.right(result)
    } catch (thrown) {
      return E.left(thrown)
    }
  }
  const around: Stage['around'] = async (run, environment) => {
    const ran = await (root.around ? root.around(run, environment) : run())
    const outcome = E.isRight(ran) ? await print(action ? action.result : ran.right) : ran
    if (E.isRight(outcome) || !job.isFault(outcome)) return outcome
    const exitCode = [outcome.left, ...(outcome.others ?? [])].map(exitCodeOf).find(Boolean) ?? 0
    for (const error of outcome.others ?? []) await job.report?.(error)
    job.lastLine = `${toJsonText({ error: dataOf(outcome.left), exitCode })}\n`
    try {
      await stderr.write(job.lastLine)
    } catch {
      // Nobody is left to tell, and the exit code stays as it is.
    }
    return E.left(failure('', exitCode))
  }
  return [{ ...root, around, takesResult: true }, ...below]
}

const printing: Staging = (stages, job) => {
  if (stages.some(({ node, input }) => node.toText && (input as Input).json)) return asJson(stages, job)
  const { toText } = (stages.at(-1) as Stage).node
  if (!toText) return stages
  return onResult(stages, (result, { stdout }) => {
    const text = toText(result)
    if (typeof text !== 'string') throw new Error('the function of withOutput must return a string')
    return text && stdout.write(endLine(text))
  })
}

type Printer<Place, Result> = Place extends Unplaced
  ? { method(result: unknown): string }['method']
  : (result: Result) => string

/** Follows `withAction`, and prints its successful result as this text, or as JSON under the `--json` that it adds. */
export const withOutput =
  <ToText extends Printer<Place, Result>, Place = Unplaced, Result = unknown>(
    toText: ToText,
  ): InPlace<'output', ToText, Place, unknown, unknown, unknown, Result> =>
  (self) => {
    if (typeof toText !== 'function') return extend(self, 'faults', ['withOutput takes a function'])
    if (!(self as CommandNode)?.action) return extend(self, 'faults', ['withOutput has to follow withAction'])
    const json: ParamNode = buildParam('Flag', 'switch', 'json', values.boolean, [
      setting({ summary: 'Print the result as JSON', role: 'json' }),
    ])
    return amend(extend(extend(self, 'params', [json]), 'stagings', [printing]), {
      toText: toText as CommandNode['toText'],
    })
  }
