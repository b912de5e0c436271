// Options that give a command its grammar and its help.

import type { CommandNode, ParamNode } from '../model/node.js'
import { isWords } from '../model/param.js'
import type { Command } from '../typing/command.js'
import type { Amended, Amendment, SpellingsFrom } from '../typing/option.js'
import type { Arg, Flag, ParamOption } from '../typing/param.js'
import * as values from '../value/values.js'
import { adding, amend, buildParam, extend, setting, writing } from './amend.js'
import { asRepeated } from './param-options.js'
import { withSummary } from './shared-options.js'

/**
 * Adds flags of this command. On a parent they stand before the subcommand's name. Spread an array that is `as const`.
 */
export const withFlag = <Flags extends ReadonlyArray<Flag>>(...flags: Flags): Amendment<'flags', Flags> =>
  adding('params', flags, 'Flag')

/** Adds flags that are also accepted anywhere below, and are part of each descendant's input. */
export const withGlobalFlag = <Flags extends ReadonlyArray<Flag>>(...flags: Flags): Amendment<'globals', Flags> =>
  adding('params', flags.map(setting({ scope: 'global' })), 'Flag')

/** Adds positionals, in order. */
export const withArg = <Args extends ReadonlyArray<Arg>>(...args: Args): Amendment<'args', Args> =>
  adding('params', args, 'Arg')

/** Accepts any positionals, as `args`. */
export const withArgs = (): Amendment<'args', [Arg<'args', ReadonlyArray<string>, 'repeated'>]> =>
  adding('params', [buildParam('Arg', 'word', 'args', values.string, [asRepeated])])

/** Adds subcommands, which makes this command a group. */
export const withCommand = <Commands extends ReadonlyArray<Command>>(
  ...commands: Commands
): Amendment<'commands', Commands> => adding('commands', commands, 'Command')

/** Names the subcommand that runs when the user names none. */
export const withDefaultCommand = <Name extends string>(name: Name): Amendment<'defaultCommand', Name> =>
  setting({ defaultCommand: name })

/** Replaces what the usage line says after the command's name, or all of it if the text starts with the program's. */
export const withUsage = (text: string): Amendment<'command'> => writing('usage', text)

/** Adds an example to help: the words after this command's name. `lint` checks that it parses. */
export const withExample = (argv: ReadonlyArray<string>, summary?: string): Amendment<'command'> =>
  isWords(argv) && isWords([summary ?? ''])
    ? adding('examples', [Object.freeze({ argv: Object.freeze([...argv]), summary })])
    : adding('faults', ['an example is an array of strings, then a summary'])

/** Adds a flag of the library's own, in place of an earlier one of that name. */
export const addBuiltin = (self: unknown, flag: ParamNode): never => {
  const params = (self as CommandNode)?.params?.filter((param) => !param.builtin || param.name !== flag.name)
  return extend({ ...(self as object), params }, 'params', [flag])
}

/** Adds `--version`, shaped by any flag options, and on a group a `version` command. */
export const withVersion = <Options extends ReadonlyArray<ParamOption>>(
  text: string,
  ...options: Options
): Amendment<'version', SpellingsFrom<Options[number]>> => {
  const flag: ParamNode = buildParam('Flag', 'switch', 'version', values.boolean, [
    withSummary('Print the version and exit'),
    ...options,
  ])
  const marks = { builtin: true, version: text }
  const command = Object.freeze<CommandNode>({
    _tag: 'Command',
    name: 'version',
    params: Object.freeze([]),
    summary: 'Print the version',
    hidden: !!flag.hidden,
    ...marks,
  })
  const builtin: ParamNode = amend(flag, { ...marks, command })
  return (self) => addBuiltin(self, builtin)
}

/** Turns off the built-in help of this command. */
export const withoutHelp = <T>(self: T): Amended<T, 'command'> =>
  amend(self, { withoutHelp: (self as CommandNode)?.withoutHelp ?? 'here' })

/** Turns off the built-in help of this command and of all below it. */
export const withoutAnyHelp = <T>(self: T): Amended<T, 'command'> => amend(self, { withoutHelp: 'anywhere' })

/** Sets the largest edit distance for "did you mean", here and below: 2 by default, negative for no suggestions. */
export const withSuggestionDistance = (distance: number): Amendment<'command'> =>
  setting({ suggestionDistance: distance })
