// Ways around the tree of levels, and what can be asked of a level or slot.

import type { Level, Slot } from '../model/level.js'
import { remember } from '../model/memory.js'
import { type CommandNode, nodeOf } from '../model/node.js'
import type { Place } from '../model/origin.js'
import type { SourceNode } from '../model/source.js'
import type { AnyCommand } from '../typing/command.js'
import { childLevel, rootLevel } from './level.js'

/** The level of a program's root command. */
export const rootOf = (app: AnyCommand | CommandNode): Level => rootLevel(nodeOf(app))

/** The level that a name or alias leads to. */
export const enter = (level: Level, name: string | undefined): Level | undefined => {
  const node = level.commands.get(name as string)
  return node && childLevel(level, node)
}

/** The level of a group's default command. */
export const defaultOf = (level: Level): Level | undefined =>
  level.isGroup ? enter(level, level.node.defaultCommand) : undefined

/** A command, then the default commands that a word falls through to. */
export const withDefaults = (level: Level | undefined): Array<Level> =>
  level ? [level, ...withDefaults(defaultOf(level))] : []

/** The level at a path of names, such as `files copy`. */
export const levelAt = (root: Level, path: string): Level | undefined =>
  path
    .split(' ')
    .filter(Boolean)
    .reduce<Level | undefined>((level, name) => level && enter(level, name), root)

/** A group's subcommands, each once, built-in ones last. */
export const subcommandsOf = (level: Level): ReadonlyArray<CommandNode> => [...new Set(level.commands.values())]

/** A level and all below it, parents first, without entering the commands that `keep` refuses. */
export const levelsFrom = (level: Level, keep: (node: CommandNode) => boolean = () => true): Array<Level> => [
  level,
  ...subcommandsOf(level)
    .filter(keep)
    .flatMap((node) => levelsFrom(childLevel(level, node), keep)),
]

/** All the positionals of a level, also one that waits for `--`. */
export const argsOf = ({ slots }: Level): Array<Slot> => slots.filter(({ param }) => param._tag === 'Arg')

/** Whether a command line can run this command itself. */
export const canRun = ({ node, isGroup, args, grammar }: Level): boolean =>
  !node.builtin && (!isGroup || !!node.action || args.length > 0 || !!grammar.afterDashes)

/** Whether `help` is the built-in command here. */
export const hasHelpCommand = (level: Level): boolean => level.isGroup && level.help && !level.commands.has('help')

/** Whether a word is the whole name of a subcommand. */
export const namesCommand = (level: Level, word: string): boolean =>
  level.commands.has(word) || (word === 'help' && hasHelpCommand(level))

/** The names of a group's subcommands that may be shown. */
export const commandNames = (level: Level): Array<string> => [
  ...[...level.commands].flatMap(([name, { hidden }]) => (hidden || level.grammar.unlisted?.has(name) ? [] : name)),
  ...(hasHelpCommand(level) ? ['help'] : []),
]

/** The spellings of a level's flags that may be shown. */
export const listedSpellings = ({ flags, grammar }: Level): Array<string> =>
  [...flags.keys()].filter((spelling) => !flags.get(spelling)?.param.hidden && !grammar.unlisted?.has(spelling))

const negations = /* @__PURE__ */ new WeakMap<Level, Set<string>>()

/** Whether a spelling is a generated `--no-name`. It is not for syntaxes to ask while they still plan the level. */
export const isNegation = (level: Level, spelling: string): boolean =>
  spelling.includes('no-') && remember(negations, level, () => new Set(level.negations)).has(spelling)

/** Whether a slot is a positional that is not leading. On a group, it gets no word when a subcommand runs. */
export const isTrailing = (slot: Slot): boolean =>
  slot.param._tag === 'Arg' && !slot.level.grammar.leading?.includes(slot)

/** The flags that are listed for a command, each once: its own, then the global ones from above. */
export const flagsOf = (level: Level): Array<Slot> => {
  const flags = [...new Set(level.flags.values())]
  const fromAbove = flags.filter((slot) => slot.level !== level && slot.param.scope === 'global')
  return [...flags.filter((slot) => slot.level === level), ...fromAbove]
}

/** Whether the help of a level leaves something out that `--advanced` would show. */
export const hasAdvanced = (level: Level): boolean =>
  [...[...flagsOf(level), ...argsOf(level)].map((slot) => slot.param), ...level.commands.values()].some(
    (item) => item.advanced && !item.hidden,
  )

/** Whether a slot is the built-in help flag. */
export const isHelp = ({ param }: Slot): boolean => param.name === 'help' && !!param.builtin

/** The keys that lead to a slot's value in its command's input, such as `['db', 'host']`. */
export const pathOf = ({ param, key }: Slot): ReadonlyArray<string> => param.path ?? [key]

/** The places where the sources of a flag or positional look, in order. */
export const placesOf = (slot: Slot): Array<Place> => slot.sources.flatMap((source) => source.places(slot))

/** The flags on the path to a command that name files which its sources read, as `--config` does. */
export const locationsOf = ({ chain }: Level): ReadonlySet<Slot> =>
  new Set(
    chain.flatMap(({ slots }) => slots).flatMap((slot) => slot.sources.flatMap((source) => source.needs?.(slot) ?? [])),
  )

/** The question of `withConfirmation`, if the slot is its `--yes`. */
export const confirmationOf = ({ sources }: Slot): SourceNode['confirmation'] =>
  sources.find(({ confirmation }) => confirmation !== undefined)?.confirmation

/** Whether `withPrompts` holds for a command. */
export const hasPrompts = ({ chain }: Level): boolean => chain.some(({ node }) => node.prompts)
