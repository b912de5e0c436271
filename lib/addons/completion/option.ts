import {
  type Action,
  addBuiltin,
  amend,
  buildParam,
  type CommandNode,
  left,
  oneOf,
  type ParamNode,
  type Program,
  string,
} from '../../core/internal.js'
import type { Amended, Amendment, World } from '../../index.js'
import { answer, requestName } from './protocol.js'
import { completionScript, type Shell } from './script.js'

const summary = 'Print a completion script for your shell'

// It cannot name the program, as `main` may be given another name than the root's.
const description = `To install it, save it as a file:
  bash: add "source FILE" to ~/.bashrc
  zsh: add "source FILE" to ~/.zshrc
  fish: ~/.config/fish/completions/PROGRAM.fish
  nushell: PROGRAM.nu in a folder of $nu.user-autoload-dirs`

const printScript: Action = (shell, { stdout }, program) => {
  const { app, name } = program as Program
  return stdout.write(completionScript(app, shell as Shell, { name }))
}

const printAnswer: Action = async (request, { stdout }, program) => {
  const { app, host } = program as Program
  // Not a copy, as a host works out its home and time zone only when asked.
  const world: World = Object.create(host, { now: { value: host.now?.() } })
  const text = await answer(app, request as ReadonlyArray<string>, world)
  if (text === undefined) return left('unknown completion request: install the completion script again')
  await stdout.write(text)
  return host.abandon?.()
}

const addCompletion = (self: unknown): never => {
  const shell = oneOf('bash', 'zsh', 'fish', 'nushell', 'nu')
  const arg: ParamNode = amend(buildParam('Arg', 'word', 'shell', shell, []), { action: printScript })
  const about = { builtin: true, summary, description }
  const command = Object.freeze<CommandNode>({
    _tag: 'Command',
    name: 'completion',
    params: Object.freeze([arg]),
    ...about,
  })
  const flag: ParamNode = amend(buildParam('Flag', 'word', 'completion', shell, []), {
    ...about,
    placeholder: 'shell',
    action: printScript,
    leafOnly: true,
    command,
  })
  const request: ParamNode = amend(buildParam('Flag', 'rest', requestName, string, []), {
    builtin: true,
    hidden: true,
    action: printAnswer,
  })
  return addBuiltin(addBuiltin(self, flag), request)
}

/**
 * Makes the root answer Tab, and gives it a `completion <shell>` command, or `--completion <shell>` if it has no
 * subcommands. Pass it called or uncalled.
 */
export const withCompletion = <Self extends [self?: unknown]>(
  ...[self]: Self
): Self extends [] ? Amendment<'command'> : Amended<Self[0], 'command'> =>
  self === undefined ? (addCompletion as never) : addCompletion(self)
