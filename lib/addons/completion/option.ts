import * as E from 'fp-ts/lib/Either.js'
import {
  addBuiltin,
  amend,
  type CommandNode,
  commandOf,
  extend,
  oneOf,
  type ParamNode,
  type Trigger,
} from '../../core/internal.js'
import { type Amended, type Amendment, arg, flag, type World } from '../../index.js'
import { answer, requestName } from './protocol.js'
import { completionScript, type Shell } from './script.js'

const summary = 'Print a completion script for your shell'

// This text says PROGRAM and not the real name, since `main` may be given another name than the root's.
const description = `To install it, save it as a file:
  bash: add "source FILE" to ~/.bashrc
  zsh: add "source FILE" to ~/.zshrc
  fish: ~/.config/fish/completions/PROGRAM.fish
  nushell: PROGRAM.nu in a folder of $nu.user-autoload-dirs`

const printScript: Trigger = (shell, { stdout }, { app, name }) =>
  stdout.write(completionScript(commandOf(app), shell as Shell, { name }))

const printAnswer: Trigger = async (request, { stdout }, { app, host }) => {
  // The World inherits from the host and is no copy, because a host works out its home and time zone only when asked.
  const world: World = Object.create(host, { now: { value: host.now?.() } })
  const text = await answer(commandOf(app), request as ReadonlyArray<string>, world)
  if (text === undefined) return E.left('unknown completion request: install the completion script again')
  await stdout.write(text)
  return host.abandon?.()
}

const addCompletion = (self: unknown): never => {
  const shell = oneOf('bash', 'zsh', 'fish', 'nushell', 'nu')
  const positional: ParamNode = amend(arg.new('shell', shell), { action: printScript })
  const about = { builtin: true, summary, description }
  const command = Object.freeze<CommandNode>({
    _tag: 'Command',
    name: 'completion',
    params: Object.freeze([positional]),
    ...about,
  })
  const scriptFlag: ParamNode = amend(flag.new('completion', shell), {
    ...about,
    placeholder: 'shell',
    action: printScript,
    leafOnly: true,
    command,
  })
  const request: ParamNode = amend(flag.string(requestName), {
    mode: 'rest',
    presence: undefined,
    repeated: true,
    builtin: true,
    hidden: true,
    action: printAnswer,
  })
  return extend(addBuiltin(addBuiltin(self, scriptFlag), request), 'rootOnly', ['withCompletion'])
}

/**
 * Makes the root answer Tab, and gives it a `completion <shell>` command, or `--completion <shell>` if it has no
 * subcommands. Pass it called or uncalled.
 */
export const withCompletion = <Self extends [self?: unknown]>(
  ...[self]: Self
): Self extends [] ? Amendment<'command'> : Amended<Self[0], 'command'> =>
  self === undefined ? (addCompletion as never) : addCompletion(self)
