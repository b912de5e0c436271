import type { Task } from 'fp-ts/lib/Task.js'
import type { Program } from '../define/program.js'
import { left } from '../model/data.js'
import { deepestCommand } from '../model/error.js'
import type { Action } from '../model/node.js'
import type { World } from '../model/world.js'
import type { ParseResult } from '../parse/parse.js'
import { problemsOf } from '../plan/problems.js'
import { levelAt, rootOf } from '../plan/tree.js'
import { renderErrors, renderWarnings } from '../render/errors.js'
import { renderHelp } from '../render/help.js'
import type { Command } from '../typing/command.js'
import type { Parsed } from '../typing/parsed.js'
import { loadPath } from './commands.js'
import { failure } from './effects.js'
import { columnsOf, type Host, usesColor, writeTo } from './host.js'
import { runJob } from './job.js'
import type { Noting, OptionsFor, RunOptions, SelfSufficient, WithDeps } from './options.js'
import { endLine, report, tell } from './report.js'

/** A result, and the World that it came from as far as that is known. */
type Pending = readonly [World, ParseResult | Parsed] | Promise<readonly [World, ParseResult]>

/** The path of the command that a result is about; of errors, the deepest. */
const commandOf = (result: ParseResult | Parsed): string => {
  if (result._tag === 'Left') return deepestCommand(result.left)
  const parsed = result._tag === 'Right' ? result.right : result
  return parsed._tag === 'Version' ? '' : parsed.command
}

const carryOut = async (program: Command, pending: Pending, host: Host, options: RunOptions): Promise<number> => {
  const [world, result] = await pending
  const app = await loadPath(program, commandOf(result), world)
  const { name = app.name, grace = 0 } = options
  if (!(typeof grace === 'number' && grace >= 0))
    throw failure(`grace must be 0 or more milliseconds, not ${grace}`, 70)
  if (result._tag === 'Left') {
    const color = usesColor(host, host.stderr)
    await tell(host, options.renderErrors?.(result.left, { color }) ?? renderErrors(app, result.left, { color, name }))
    return result.left.some(({ _tag }) => _tag === 'InvalidDefinition') ? 70 : 2
  }
  const parsed = result._tag === 'Right' ? result.right : result
  if (parsed._tag === 'Version') {
    await writeTo(host.stdout, endLine(parsed.version))
    return 0
  }
  const { command } = parsed
  const level = levelAt(rootOf(app), command)
  if (!level) throw new Error(`${name} has no command '${command}'`)
  if (level.problems.length > 0) return carryOut(app, [world, left(problemsOf(level)) as ParseResult], host, options)
  if (parsed._tag === 'ActionFlag') {
    const trigger = level.slots.find(({ param }) => param.action && param.name === parsed.name)?.param.action as Action
    const action: Action = (value, context) => trigger(value, context, { app, host, name, options } satisfies Program)
    const stage = { node: { action }, input: parsed.value }
    return runJob(host, [stage], { command, parents: [], origins: {} }, options)
  }
  if (parsed._tag === 'Run') {
    const { input, parents, origins, warnings } = parsed
    if (warnings.length > 0) await tell(host, renderWarnings(warnings, usesColor(host, host.stderr)))
    const stages = level.chain.map(({ node }, depth) => ({ node, input: parents[depth] ?? input }))
    if (level.node.action) return runJob(host, stages, { command, parents, origins }, options)
  }
  const advanced = parsed._tag === 'Help' && parsed.advanced
  const { stdout } = host
  await writeTo(
    stdout,
    renderHelp(app, command, { name, advanced, columns: columnsOf(host, stdout), color: usesColor(host, stdout) }),
  )
  return 0
}

/** `execute` over the untyped tree. It never rejects. */
export const executeResult = async (
  app: Command,
  result: Pending,
  host: Host,
  options: RunOptions = {},
): Promise<number> => {
  const code = await carryOut(app, result, host, options).catch((error: unknown) => report(host, error, true, options))
  return host.finish ? host.finish(code) : code
}

/** Carries out what `parse` returned, or the `Right` of it: prints help or errors, or runs the action. Gives the exit code. */
export function execute<C extends Command>(
  this: SelfSufficient<NoInfer<C>>,
  app: C,
  parsed: NoInfer<ParseResult<C> | Parsed<C>>,
  host: Host,
): Task<number>
export function execute<C extends Command, Given = WithDeps>(
  this: SelfSufficient<NoInfer<C>, NoInfer<Given>>,
  app: C,
  parsed: NoInfer<ParseResult<C> | Parsed<C>>,
  host: Host,
  options: Noting<Given, OptionsFor<C> | undefined>,
): Task<number>
export function execute(app: Command, parsed: unknown, host: Host, options?: RunOptions): Task<number> {
  return () => executeResult(app, [{}, parsed as ParseResult], host, options)
}
