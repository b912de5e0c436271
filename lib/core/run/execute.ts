import type { Task } from 'fp-ts/lib/Task.js'
import type { Program } from '../define/program.js'
import { left } from '../model/data.js'
import { deepestCommand } from '../model/error.js'
import type { Action } from '../model/node.js'
import type { World } from '../model/world.js'
import type { ParseResult } from '../parse/parse.js'
import { problemsOf } from '../plan/problems.js'
import { levelAt, rootOf } from '../plan/tree.js'
import type { ColorChoice } from '../render/color-flag.js'
import { renderErrors, renderWarnings } from '../render/errors.js'
import { helpScreen } from '../render/help.js'
import type { Command } from '../typing/command.js'
import type { Parsed } from '../typing/parsed.js'
import { loadPath } from './commands.js'
import { failure } from './effects.js'
import { coloring, type Host, lookOf, writeTo } from './host.js'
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

/** What `withColorFlag` makes of the words. A definition that is wrong has no flags to go by. */
const chosenColor = (
  app: Command,
  command: string,
  result: ParseResult | Parsed,
  argv: RunOptions['argv'],
  world: World,
): boolean | undefined => {
  try {
    const level = levelAt(rootOf(app), command)?.chain.find(({ node }) => node.colorChoice)
    return (level?.node.colorChoice as ColorChoice | undefined)?.(rootOf(app), result, argv, world)
  } catch {
    return undefined
  }
}

const carryOut = async (
  app: Command,
  result: ParseResult | Parsed,
  host: Host,
  options: RunOptions,
): Promise<number> => {
  const { name = app.name, grace = 0 } = options
  if (!(typeof grace === 'number' && grace >= 0))
    throw failure(`grace must be 0 or more milliseconds, not ${grace}`, 70)
  if (result._tag === 'Left') {
    const look = lookOf(host, host.stderr, options)
    await tell(host, options.renderErrors?.(result.left, look) ?? renderErrors(app, result.left, { ...look, name }))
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
  if (level.problems.length > 0) return carryOut(app, left(problemsOf(level)) as ParseResult, host, options)
  if (parsed._tag === 'ActionFlag') {
    const trigger = level.slots.find(({ param }) => param.action && param.name === parsed.name)?.param.action as Action
    const action: Action = (value, context) => trigger(value, context, { app, host, name, options } satisfies Program)
    const stage = { node: { action }, input: parsed.value }
    return runJob(host, [stage], { command, parents: [], origins: {} }, options)
  }
  if (parsed._tag === 'Run') {
    const { input, parents, origins, warnings } = parsed
    const look = warnings.length > 0 && lookOf(host, host.stderr, options)
    if (look) await tell(host, renderWarnings(warnings, look.color, look))
    const stages = level.chain.map(({ node }, depth) => ({ node, input: parents[depth] ?? input }))
    if (level.node.action) return runJob(host, stages, { command, parents, origins }, options)
  }
  const advanced = parsed._tag === 'Help' && parsed.advanced
  await writeTo(host.stdout, helpScreen(app, command, { ...lookOf(host, host.stdout, options), name, advanced }))
  return 0
}

/** `execute` over the untyped tree. It never rejects. */
export const executeResult = async (
  program: Command,
  pending: Pending,
  host: Host,
  options: RunOptions = {},
  argv = options.argv,
): Promise<number> => {
  let shown = host
  let code: number
  try {
    const [world, result] = await pending
    const command = commandOf(result)
    const app = await loadPath(program, command, world)
    const color = chosenColor(app, command, result, argv, world)
    if (color !== undefined) shown = coloring(host, color)
    code = await carryOut(app, result, shown, options)
  } catch (error) {
    code = await report(shown, error, true, options)
  }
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
