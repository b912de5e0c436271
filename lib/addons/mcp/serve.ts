// The command `mcp`: finds the tools, and serves them until the client goes.

import * as E from 'fp-ts/lib/Either.js'
import {
  commandOf,
  follow,
  invalidDefinition,
  type Level,
  levelsFrom,
  linesOf,
  messageOf,
  type Program,
  problemsOf,
  quote,
  renderNotice,
  rootOf,
  showErrors,
  tame,
  tell,
  turn,
  usesColor,
} from '../../core/internal.js'
import { failure, loadCommands, type ParseError } from '../../index.js'
import { callTool, type Serving } from './call.js'
import type { Fixed } from './parser.js'
import { type Stdio, takeStdio } from './stdio.js'
import { isTool, listingOf, type Tool, toolOf } from './tools.js'

/** The milliseconds for which calls go on after the input has ended, so that piped requests still get their answers. */
const lingering = 5000

const sdkName = '@modelcontextprotocol/sdk'

const loadSdk = async () => {
  // Each import is awaited inside `try`, which tells a bundler that the package may be missing.
  try {
    const { Server } = await import('@modelcontextprotocol/sdk/server/index.js')
    const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js')
    return { Server, StdioServerTransport, types: await import('@modelcontextprotocol/sdk/types.js') }
  } catch (thrown) {
    const message = messageOf(thrown)
    const isMissing = /cannot find|not found|could not/i.test(message) && message.includes(`'${sdkName}`)
    throw failure(
      isMissing
        ? `the command 'mcp' needs the package ${sdkName}\n  Install it with: npm install ${sdkName}`
        : `the command 'mcp' cannot load the package ${sdkName}: ${message}`,
    )
  }
}

/** The mistakes that keep the tools from being served. */
const mistakesOf = (tools: ReadonlyArray<Tool>): Array<ParseError> => {
  if (tools.length === 0) return [invalidDefinition('', 'withMcp has nothing to serve: mark a command with asTool')]
  const firsts = new Map(tools.map((tool) => [tool.name, tool] as const).reverse())
  const clashes = tools.flatMap((tool) => {
    const { level } = firsts.get(tool.name) as Tool
    const message = `its tool name ${quote(tool.name)} is also that of '${level.path || level.node.name}'`
    return level === tool.level ? [] : invalidDefinition(tool.level.path, message)
  })
  return [...[...new Set(tools.flatMap(({ level }) => level.chain))].flatMap(problemsOf), ...clashes]
}

/** Answers requests until the input ends or the signal aborts, and then waits for the calls to clean up. */
const answer = async (
  root: Level,
  tools: ReadonlyArray<Tool>,
  { input, output }: Stdio,
  stopped: AbortSignal,
  serving: Serving,
): Promise<void> => {
  const { Server, StdioServerTransport, types } = await loadSdk()
  const { summary, description, params } = root.node
  const version = params.find((param) => param.version !== undefined)?.version ?? '0.0.0'
  const instructions = [summary, description].filter(Boolean).join('\n\n')
  // This is the SDK's low-level server, because its `McpServer` takes only zod schemas.
  const server = new Server(
    { name: serving.name, version },
    { capabilities: { tools: {} }, ...(instructions && { instructions }) },
  )
  const running = new Map<Promise<unknown>, AbortController>()
  const abortAll = (): void => {
    for (const controller of running.values()) controller.abort(stopped.reason)
  }
  server.setRequestHandler(types.ListToolsRequestSchema, () => ({ tools: tools.map(listingOf) }))
  server.setRequestHandler(types.CallToolRequestSchema, ({ params }, { signal }) => {
    const tool = tools.find(({ name }) => name === params.name)
    if (!tool) throw new types.McpError(types.ErrorCode.InvalidParams, `unknown tool ${quote(params.name)}`)
    const controller = new AbortController()
    // The client's reason is not passed on: it can be any text, and an action expects an `AbortError`.
    const cancel = (): void => controller.abort()
    if (signal.aborted || stopped.aborted) cancel()
    signal.addEventListener('abort', cancel)
    const call = callTool(tool, params.arguments ?? {}, controller.signal, serving).finally(() => running.delete(call))
    running.set(call, controller)
    return call
  })
  server.onerror = (error) => void tell(serving.host, renderNotice('Warning', [tame(messageOf(error), 400)], false))

  const ended = new Promise((resolve) => {
    server.onclose = () => resolve(undefined)
    input.once('end', resolve).once('error', resolve)
    stopped.addEventListener('abort', resolve)
  })
  stopped.addEventListener('abort', abortAll)
  await server.connect(new StdioServerTransport(input, output))
  if (!stopped.aborted) await ended
  const timer = setTimeout(abortAll, lingering)
  // A request that has arrived may not be in `running` yet, and a finished call may not have sent its result. Waiting
  // for a turn of the event loop lets both happen.
  for (await turn(); running.size > 0; await turn()) await Promise.allSettled(running.keys())
  clearTimeout(timer)
  await server.close()
}

/** The action of the command `mcp`. */
export const serve = async (fixed: Fixed, program: Program): Promise<unknown> => {
  const { host, name, options, guard } = program
  // The streams are taken first, because a lazy command's module may print while it loads.
  const stdio = takeStdio(host)
  try {
    const root = rootOf(await loadCommands(commandOf(program.app))())
    const levels = levelsFrom(root)
    const names = fixed.map(([flag]) => flag)
    const tools = levels.filter(isTool).map((level) => toolOf(level, name, names))
    const [mistake, ...more] = mistakesOf(tools)
    // Mistakes in commands that lead to no tool are only warnings. A lazy command that failed to load may have held
    // tools, but the rest can still be served.
    const leading = new Set(tools.flatMap(({ level }) => level.chain))
    const others = levels.filter((level) => !leading.has(level))
    for (const problem of others.flatMap(problemsOf))
      await tell(host, renderNotice('Warning', linesOf(problem, name), usesColor(host, host.stderr)))
    if (mistake) return E.left(failure('', await showErrors(program, [mistake, ...more])))
    // `context.signal` would start a grace period for the whole server. Each call has a grace period of its own, and
    // the server's would cut off the clean-up that follows it.
    const signals = options.signals === false ? [] : [host.signal, guard?.signal()]
    const reasons = [...signals, host.outputClosed, guard?.crashed(true)]
    const stopped = new AbortController()
    for (const signal of reasons) if (signal) follow(signal, (reason) => stopped.abort(reason))
    return await answer(root, tools, stdio, stopped.signal, { host, name, options, fixed, diverting: stdio.diverting })
  } finally {
    stdio.release()
  }
}
