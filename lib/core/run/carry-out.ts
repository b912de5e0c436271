// Does what the result of a parse asks for: prints its errors, help or version, or runs an action.

import * as E from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { commandOf } from '../define/amend.js'
import type { ParseError } from '../model/error.js'
import { failure } from '../model/failure.js'
import type { FullHost, Host } from '../model/host.js'
import type { Program, RunSettings } from '../model/job.js'
import type { Level } from '../model/level.js'
import type { Action, Trigger } from '../model/node.js'
import type { AnyParsed, AnyRun } from '../model/result.js'
import { problemsOf } from '../plan/problems.js'
import { levelAt, rootOf } from '../plan/tree.js'
import { renderErrors, renderWarnings } from '../render/errors.js'
import { helpScreen } from '../render/help.js'
import { colored } from './color.js'
import { runJob } from './job.js'
import type { Gathered } from './load.js'
import { endLine, report, tell, traceOf } from './report.js'
import { lookOf, writeTo } from './streams.js'

// The exit codes for a wrong command line, and for a wrong program.
const usageError = 2
const programError = 70

/** Prints the errors of a parse, and gives their exit code. `thrown` is what a lazy command's module threw. */
export const showErrors = async (
  { app, host, name, options }: Program,
  errors: ReadonlyNonEmptyArray<ParseError>,
  thrown?: unknown,
): Promise<number> => {
  const look = lookOf(host, host.stderr, options)
  await tell(host, options.renderErrors?.(errors, look) ?? renderErrors(commandOf(app), errors, { ...look, name }))
  const trace = traceOf(host, thrown)
  if (trace) await tell(host, trace)
  return errors.some(({ _tag }) => _tag === 'InvalidDefinition') ? programError : usageError
}

const showText = async ({ stdout }: Host, text: string): Promise<number> => {
  await writeTo(stdout, text)
  return 0
}

const showHelp = ({ app, host, name, options }: Program, command: string, advanced: boolean): Promise<number> =>
  showText(host, helpScreen(commandOf(app), command, { ...lookOf(host, host.stdout, options), name, advanced }))

/** Runs an action flag or the task of a built-in command, with no providers, before- or after-hooks, or stagings. */
const runTrigger = (program: Program, { node, slots, path }: Level, name: string, input: unknown): Promise<number> => {
  const trigger = (node.task ?? slots.find(({ param }) => param.action && param.name === name)?.param)
    ?.action as Trigger
  const action: Action = (value, context) => trigger(value, context, program)
  return runJob(program, { command: path, parents: [], origins: {} }, [{ node: { action }, input }])
}

/**
 * Prints the warnings, then runs a command's action inside the stages of the commands above it. A command without an
 * action prints its help.
 */
const runCommand = async (program: Program, { node, chain, hooks }: Level, run: AnyRun): Promise<number> => {
  const { host, options } = program
  const { command, input, parents, origins, warnings } = run
  const look = warnings.length > 0 && lookOf(host, host.stderr, options)
  if (look) await tell(host, renderWarnings(warnings, look.color, look))
  if (!node.action) return showHelp(program, command, false)
  // The command itself comes after its parents.
  const stages = chain.map((level, depth) => ({ node: level.node, input: parents[depth] ?? input }))
  return runJob(program, { command, parents, origins }, stages, hooks.stagings)
}

const obey = (program: Program, parsed: AnyParsed): Promise<number> => {
  if (parsed._tag === 'Version') return showText(program.host, endLine(parsed.version))
  // `execute` may be given a result that no parse of this program made.
  const level = levelAt(rootOf(program.app), parsed.command)
  if (!level) throw new Error(`${program.name} has no command '${parsed.command}'`)
  const [problem, ...others] = problemsOf(level)
  if (problem) return showErrors(program, [problem, ...others])
  if (parsed._tag === 'Run') return runCommand(program, level, parsed)
  if (parsed._tag === 'ActionFlag') return runTrigger(program, level, parsed.name, parsed.value)
  return showHelp(program, parsed.command, parsed.advanced)
}

/**
 * Waits for the result of a parse, does what it asks for, calls the host's `finish`, and gives the exit code. An error
 * on the way is printed, and does not make it reject. `argv` is the words that were parsed, which may ask for colour.
 */
export const carryOut = async (
  pending: Gathered | Promise<Gathered>,
  given: FullHost,
  options: RunSettings = {},
  argv = options.argv,
): Promise<number> => {
  const guard = given.runtime?.guard()
  let host = given
  let code: number
  try {
    const gathered = await pending
    const { app, result, thrown } = gathered
    host = colored(given, gathered, argv)
    const { name = app.name, grace } = options
    if (grace !== undefined && !(typeof grace === 'number' && grace >= 0))
      throw failure(`grace must be 0 or more milliseconds, not ${grace}`, programError)
    const program = { app, host, name, options, guard }
    code = await (E.isLeft(result) ? showErrors(program, result.left, thrown) : obey(program, result.right))
  } catch (error) {
    code = await report(host, error, true, options)
  }
  guard?.close()
  return given.finish ? given.finish(code) : code
}
