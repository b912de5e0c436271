// Runs one call of a tool on a host of its own, and makes the protocol's result of it.

import {
  type CommandNode,
  executeResult,
  gather,
  graft,
  type Level,
  linesOf,
  renderNotice,
  renderWarnings,
  type Slot,
  type Staging,
  toJsonText,
} from '../../core/internal.js'
import type { Command, Host, HostStream, ParseError, RunOptions, World } from '../../index.js'
import { readArguments } from './arguments.js'
import { callOf, type Fixed } from './resolve.js'
import type { Tool } from './tools.js'

/** What all calls of one server share. */
export interface Serving {
  readonly host: Host & Pick<World, 'failures' | 'modules'>
  readonly options: RunOptions
  readonly fixed: Fixed
  /** Runs a call so that what it prints around its context goes to this function. */
  readonly diverting: <A>(write: (text: string) => void, run: () => Promise<A>) => Promise<A>
}

/** The result of a call, as the protocol has it. */
export type Answer = {
  content: Array<{ type: 'text'; text: string }>
  structuredContent?: Record<string, unknown>
  isError?: true
}

// The SDK's client hangs up on a message of 10 MiB.
const mostBytes = 8 * 1024 * 1024

const blocksOf = (...texts: ReadonlyArray<string | undefined>): Answer['content'] =>
  texts.flatMap((text) => (text ? { type: 'text', text } : []))

const refusal = (...texts: ReadonlyArray<string>): Answer => ({ content: blocksOf(...texts), isError: true })

const notices = (problems: ReadonlyArray<ReadonlyArray<string>>): string =>
  problems.map((lines) => renderNotice('Error', lines, false)).join('')

/** An error that names arguments by their keys. */
const relabelled = ({ level, keys }: Tool, error: ParseError): ParseError => {
  const slots = level.chain.filter(({ path }) => path.length <= error.command.length).flatMap(({ slots }) => slots)
  const keyOf = (label: string): string => keys.get(slots.findLast((slot) => slot.label === label) as Slot) ?? label
  return {
    ...error,
    ...('label' in error && { label: keyOf(error.label) }),
    ...('labels' in error && { labels: error.labels.map(keyOf) }),
  }
}

const errorText = (tool: Tool, errors: ReadonlyArray<ParseError>, { renderErrors, name = '' }: RunOptions): string => {
  const named = errors.map((error) => relabelled(tool, error))
  const warnings = errors.flatMap(({ warnings = [] }) => warnings)
  return (
    renderErrors?.(named as [ParseError], { color: false }) ??
    renderWarnings(warnings, false) + notices(named.map((error) => linesOf(error, name)))
  )
}

/** The server's files, variables and clock. With no input and no terminal, nothing can prompt. */
const hostFor = ({ host }: Serving, signal: AbortSignal, stdout: HostStream, stderr: HostStream): Serving['host'] => {
  const call: Host = { stdout, stderr, signal }
  const shared = 'env cwd home now timeZone readFile kindOf readUrl failures modules'.split(' ') as Array<keyof Host>
  // Not copies, as a host works out its home and time zone only when asked.
  for (const key of shared) Object.defineProperty(call, key, { get: () => host[key], enumerable: true })
  return call
}

/** A run follows its host's signal only once something has asked for it, but a cancelled call always has to end. */
const cancellable: Staging = (stages, { context }) => context.signal && stages

/** The program, with the result of `withOutput` going to a function in place of being printed. */
const prepared = (level: Level, keep: (result: unknown) => void): Command => {
  const { node } = level
  const toText = (result: unknown): string => {
    keep(result)
    return ''
  }
  const leaf: CommandNode = {
    ...node,
    stagings: [...(node.stagings ?? []), cancellable],
    ...(node.toText && { toText }),
  }
  return graft(level, leaf) as unknown as Command
}

const run = async (tool: Tool, data: object, signal: AbortSignal, serving: Serving): Promise<Answer> => {
  const given = readArguments(tool, data)
  if (given._tag === 'Left') return refusal(notices(given.left))
  const written = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof written): HostStream => ({
    color: false,
    write: (text) => {
      if (written[name].length <= mostBytes) written[name] += text
    },
  })
  const host = hostFor(serving, signal, stream('stdout'), stream('stderr'))
  return serving.diverting(host.stdout.write, async () => {
    const [world, parsed] = await gather(callOf(tool, given.right, serving.fixed) as unknown as Command, [], host)
    if (parsed._tag === 'Left') return refusal(errorText(tool, parsed.left, serving.options))
    let json: string | undefined
    const app = prepared(tool.level, (result) => {
      json = toJsonText(result)
    })
    const code = await executeResult(app, [world, parsed], host, { ...serving.options, signals: true })
    if (code !== 0) return refusal(written.stdout, written.stderr || `Error: exit code ${code}\n`)
    return {
      content: blocksOf(json, written.stdout, written.stderr),
      // The protocol takes only an object here.
      ...(json?.[0] === '{' && { structuredContent: JSON.parse(json) }),
    }
  })
}

/** Calls a tool. Whatever goes wrong is a tool error, which a model can read and act on. */
export const callTool = async (tool: Tool, data: object, signal: AbortSignal, serving: Serving): Promise<Answer> => {
  const answer = await run(tool, data, signal, serving)
  if (new TextEncoder().encode(JSON.stringify(answer)).length <= mostBytes) return answer
  const outcome = answer.isError ? 'failed' : 'succeeded'
  return refusal(notices([[`${tool.name} ${outcome}, but its output is larger than the limit of 8 MiB`]]))
}
