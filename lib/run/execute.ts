import type { Task } from 'fp-ts/lib/Task.js'
import { type Action, type CommandNode, nodeOf } from '../define/node.js'
import { type Level, rootLevel } from '../parse/level.js'
import type { ParseResult } from '../parse/parse.js'
import { levelAt } from '../parse/tree.js'
import { renderErrors, renderNotice, renderWarnings } from '../render/errors.js'
import { renderHelp } from '../render/help.js'
import type { Command } from '../typing/command.js'
import type { Parsed } from '../typing/parsed.js'
import { messageOf } from '../value/data.js'
import type { Failure } from './effects.js'
import { type Host, isClosedPipe, usesColor } from './host.js'
import { type Ending, runJob } from './job.js'
import type { OptionsFor, RunOptions } from './options.js'

/** What the library's own action flags receive as their third parameter. */
export interface Program {
  readonly app: Command
  readonly host: Host
  readonly name: string
}

const endLine = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`)

const asJson = (error: unknown): string =>
  JSON.stringify(error, (_, item: unknown) =>
    typeof item === 'bigint' ? `${item}` : item instanceof Error ? item.message : item,
  ) ?? messageOf(error)

const failureText = (error: unknown, { renderFailure = asJson }: RunOptions): string => {
  try {
    return typeof error === 'string' || error instanceof Error ? messageOf(error) : renderFailure(error)
  } catch {
    return messageOf(error)
  }
}

const report = async (
  host: Host,
  { outcome, thrown, quiet, interrupted }: Ending,
  options: RunOptions,
): Promise<number> => {
  if (outcome._tag === 'Right') return 0
  if (quiet) return interrupted ? 130 : 0
  const error = outcome.left
  const { _tag, message, exitCode } = Object(error) as Failure
  const declared = _tag === 'Failure' && typeof message === 'string'
  const text = declared ? message : failureText(error, options)
  const stack = thrown && host.env?.DEBUG && error instanceof Error ? endLine(error.stack ?? '') : ''
  if (text || !declared)
    await host.stderr.write(renderNotice('Error', [text.trimEnd()], usesColor(host, host.stderr)) + stack)
  // A shell sees only the lowest byte, so 256 would read as success.
  return declared && Number.isInteger(exitCode) && exitCode >= 0 && exitCode < 256 ? exitCode : 1
}

const carryOut = async (
  app: Command,
  result: ParseResult | Parsed,
  host: Host,
  options: RunOptions,
): Promise<number> => {
  const { name = app.name, deps } = options
  if (result._tag === 'Left') {
    const color = usesColor(host, host.stderr)
    await host.stderr.write(
      endLine(options.renderErrors?.(result.left, { color }) ?? renderErrors(app, result.left, { color, name })),
    )
    return result.left.some(({ _tag }) => _tag === 'InvalidDefinition') ? 70 : 2
  }
  const parsed = result._tag === 'Right' ? result.right : result
  if (parsed._tag === 'Version') {
    await host.stdout.write(endLine(parsed.version))
    return 0
  }
  const { command } = parsed
  const level = levelAt(rootLevel(nodeOf(app)), command) as Level
  if (parsed._tag === 'ActionFlag') {
    const trigger = level.slots.find(({ param }) => param.action && param.name === parsed.name)?.param.action as Action
    const action: Action = (value, context) => trigger(value, context, { app, host, name } satisfies Program)
    const step = { node: { action } as CommandNode, input: parsed.value }
    return report(host, await runJob(host, [step], { command, parents: [], origins: {} }, deps), options)
  }
  if (parsed._tag === 'Run') {
    const { input, parents, origins, warnings } = parsed
    if (warnings.length > 0) await host.stderr.write(renderWarnings(warnings, usesColor(host, host.stderr)))
    const steps = level.chain.map(({ node }, depth) => ({ node, input: parents[depth] ?? input }))
    if (level.node.action) return report(host, await runJob(host, steps, { command, parents, origins }, deps), options)
  }
  const advanced = parsed._tag === 'Help' && parsed.advanced
  const { stdout } = host
  await stdout.write(
    renderHelp(app, command, { name, advanced, columns: stdout.columns, color: usesColor(host, stdout) }),
  )
  return 0
}

/** `execute` over the untyped tree. It never rejects. */
export const executeResult = async (
  app: Command,
  result: ParseResult | Parsed,
  host: Host,
  options: RunOptions = {},
): Promise<number> => {
  const code = await carryOut(app, result, host, options)
    .catch((left: unknown) =>
      report(
        host,
        { outcome: { _tag: 'Left', left }, thrown: true, quiet: isClosedPipe(left), interrupted: false },
        options,
      ),
    )
    // Standard error is broken too, so the code is all that can be said.
    .catch(() => 1)
  return host.finish ? host.finish(code) : code
}

/** Carries out what `parse` returned, or the `Right` of it: prints help or errors, or runs the action. Gives the exit code. */
export const execute =
  <C extends Command>(
    app: C,
    parsed: NoInfer<ParseResult<C> | Parsed<C>>,
    host: Host,
    ...[options]: OptionsFor<C>
  ): Task<number> =>
  () =>
    executeResult(app, parsed as ParseResult, host, options as RunOptions)
