import {
  type Action,
  amend,
  buildParam,
  type CommandNode,
  concealing,
  endLine,
  extend,
  type Inquiry,
  type Level,
  type Match,
  oneOf,
  type ParamNode,
  type Program,
  string,
  wordOf,
} from '../../core/internal.js'
import type { Amended } from '../../index.js'
import { type Launch, serve } from './serve.js'
import { syntax } from './syntax.js'

const planTool = ({ node, problems }: Level): void => {
  if (!node.action && !node.load) problems.push('asTool needs a command that has an action')
}

/** Offers a command as a tool of `withMcp`, named by its path joined with `_`. Its subcommands are not offered with it. */
export const asTool = <T>(self: T): Amended<T, 'command'> => extend(self, 'syntaxes', [syntax('Tool', planTool)])

/** What a version or action flag after `mcp` does. It runs in place of the server, as it does of any command. */
const otherAction = (match: Match, inquiry: Inquiry): Action | undefined => {
  for (const slot of match.triggers) {
    const { param } = slot
    const { value, failed } = inquiry.read(slot)
    if (param.action === action || failed || (value === false && param.mode === 'switch')) continue
    if (param.version !== undefined) return (_, { stdout }) => stdout.write(endLine(param.version as string))
    const given = param.inspect ? param.inspect(match as never, inquiry as never) : value
    return (_, context, program) => param.action?.(given, context, program)
  }
  return undefined
}

/** What the server's own command line says. An action flag wins over errors, so these are handed on. */
const inspect = (match: Match, inquiry: Inquiry): Launch | Action => {
  const other = otherAction(match, inquiry)
  if (other) return other
  const root = match.level.chain[0] as Level
  const given = root.slots.filter(({ id, param }) => match.given[id] && !param.builtin && !param.action)
  for (const slot of given) inquiry.read(slot)
  return {
    fixed: given.map(({ id, param }) => [
      param.name,
      (match.given[id] ?? []).map((one) =>
        typeof one === 'number' ? { index: one, last: one, word: wordOf(match, one) } : one,
      ),
    ]),
    errors: [...match.errors, ...inquiry.errors].map(concealing(match)),
  }
}

const action: Action = (launch, context, program) =>
  typeof launch === 'function' ? launch(undefined, context, program) : serve(launch as Launch, program as Program)

const triggerName = '__mcp'

/**
 * Only an action flag runs without the root's required values and hooks, and is given the program. So the root takes the
 * word `mcp` for one, unless what follows is for the command of that name: a request for help, or any bare word.
 */
const planRoot = ({ parent, problems, grammar, flags, slots }: Level): void => {
  if (parent) problems.push('withMcp belongs on the root command')
  const trigger = slots.find(({ param }) => param.name === triggerName)
  for (const [spelling, slot] of flags) if (slot === trigger) flags.delete(spelling)
  const { leader } = grammar
  const isName = (level: Level, word: string): boolean =>
    word === 'mcp' || (!level.commands.has(word) && grammar.commandsStarting?.(level, word).join() === 'mcp')
  grammar.leader = (level, isGiven, word, next) =>
    leader?.(level, isGiven, word, next) ??
    (isName(level, word) && (next === undefined || /^-(?!(h|-?help|-?advanced)$)/.test(next)) ? trigger : undefined)
}

/** Adds the command `mcp` to the root, which serves the commands marked `asTool` on standard input and output. */
export const withMcp = <T>(self: T): Amended<T, 'command'> => {
  const serving = { hidden: true, action, inspect }
  const transport: ParamNode = amend(buildParam('Arg', 'word', 'transport', oneOf('stdio'), []), {
    ...serving,
    presence: 'optional',
  })
  const command = Object.freeze<CommandNode>({
    _tag: 'Command',
    name: 'mcp',
    params: Object.freeze([transport]),
    builtin: true,
    summary: 'Serve tools over the Model Context Protocol',
    description: 'An MCP client starts this command, and talks to it on standard input and output.',
  })
  const trigger = amend(buildParam('Flag', 'word', triggerName, string, []), { ...serving, builtin: true })
  return extend(extend(extend(self, 'commands', [command]), 'params', [trigger]), 'syntaxes', [syntax('Mcp', planRoot)])
}
