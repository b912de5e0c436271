// Runs one call of a tool on a host of its own, and makes the protocol's result of it.

import * as E from 'fp-ts/lib/Either.js'
import {
  carryOut,
  type FullHost,
  gather,
  jsonOf,
  linesOf,
  type Program,
  renderNotice,
  type Slot,
  type Staging,
  warningLines,
} from '../../core/internal.js'
import type { HostStream, ParseError } from '../../index.js'
import { readArguments } from './arguments.js'
import { type Fixed, parserOf } from './parser.js'
import type { Tool } from './tools.js'

/** What all calls of one server share. */
export interface Serving extends Pick<Program, 'host' | 'name' | 'options'> {
  readonly fixed: Fixed
  /** Runs a call. What it prints without using its context, as with `console.log`, goes to `write`. */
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

const notices = (kind: 'Error' | 'Warning', problems: ReadonlyArray<ReadonlyArray<string>>): string =>
  problems.map((lines) => renderNotice(kind, lines, false)).join('')

/** The same error with each label replaced by the key that the client knows: `dryRun` for `--dry-run`. */
const relabelled = ({ level, keys }: Tool, error: ParseError): ParseError => {
  const slots = level.chain.filter(({ path }) => path.length <= error.command.length).flatMap(({ slots }) => slots)
  const keyOf = (label: string): string => keys.get(slots.findLast((slot) => slot.label === label) as Slot) ?? label
  return {
    ...error,
    ...('label' in error && { label: keyOf(error.label) }),
    ...('labels' in error && { labels: error.labels.map(keyOf) }),
  }
}

const errorText = (
  tool: Tool,
  errors: ReadonlyArray<ParseError>,
  { name, options: { renderErrors } }: Serving,
): string => {
  const named = errors.map((error) => relabelled(tool, error))
  const warnings = errors.flatMap(({ warnings = [] }) => warnings)
  const lines = named.map((error) => linesOf(error, name))
  return (
    renderErrors?.(named as [ParseError], { color: false }) ??
    notices('Warning', warnings.map(warningLines)) + notices('Error', lines)
  )
}

const shared = [
  'env',
  'cwd',
  'home',
  'now',
  'timeZone',
  'readFile',
  'kindOf',
  'readUrl',
  'disk',
  'failures',
  'modules',
] as const

/** The host of one call. It shares the server's files, variables and clock, but has no input, so nothing can prompt. */
const hostFor = ({ host }: Serving, signal: AbortSignal, stdout: HostStream, stderr: HostStream): FullHost => {
  const call: FullHost = { stdout, stderr, signal }
  // These are getters and not copies, because a host works out its home and time zone only when asked.
  for (const key of shared) Object.defineProperty(call, key, { get: () => host[key], enumerable: true })
  return call
}

/**
 * Adapts a run to a tool call. The client can always cancel it, and the result that `withOutput` would print goes to
 * `keep` instead.
 */
const calling =
  (keep: (result: unknown) => void): Staging =>
  (stages, { context }) => {
    // The runner ignores the host's signal until something has read `context.signal`.
    void context.signal
    const toText = (result: unknown): string => {
      keep(result)
      return ''
    }
    return stages.map((stage) => (stage.node.toText ? { ...stage, node: { ...stage.node, toText } } : stage))
  }

const run = async (tool: Tool, data: object, signal: AbortSignal, serving: Serving): Promise<Answer> => {
  const given = readArguments(tool, data)
  if (E.isLeft(given)) return refusal(notices('Error', given.left))
  const written = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof written): HostStream => ({
    color: false,
    write: (text) => {
      if (written[name].length <= mostBytes) written[name] += text
    },
  })
  const host = hostFor(serving, signal, stream('stdout'), stream('stderr'))
  return serving.diverting(host.stdout.write, async () => {
    const gathered = await gather(parserOf(tool, given.right, serving.fixed), host)
    if (E.isLeft(gathered.result)) return refusal(errorText(tool, gathered.result.left, serving))
    let json: string | undefined
    const staging = calling((result) => {
      const { text, losses } = jsonOf(result)
      json = text
      if (losses.length > 0) host.stderr.write(notices('Warning', [losses]))
    })
    // Ours goes first, because the staging of `withOutput` prints with whichever `toText` the stages have by then.
    const app = { ...gathered.app, stagings: [staging, ...(gathered.app.stagings ?? [])] }
    const code = await carryOut({ ...gathered, app }, host, { ...serving.options, name: serving.name, signals: true })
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
  return refusal(notices('Error', [[`${tool.name} ${outcome}, but its output is larger than the limit of 8 MiB`]]))
}
