// Ways around the tree of levels, and what can be asked of a level or slot.

import type { Level, Slot } from '../model/level.js'
import { type CommandNode, nodeOf } from '../model/node.js'
import type { Place } from '../model/origin.js'
import { sourcesOf } from '../model/source.js'
import type { AnyCommand } from '../typing/command.js'
import { childLevel, rootLevel } from './level.js'
import { helpFlag } from './tables.js'

/** The level of a program's root command. */
export const rootOf = (app: AnyCommand): Level => rootLevel(nodeOf(app))

/** The level that a name or alias leads to. */
export const enter = (level: Level, name: string | undefined): Level | undefined => {
  const node = level.commands.get(name as string)
  return node && childLevel(level, node)
}

/** The level of a group's default command. */
export const defaultOf = (level: Level): Level | undefined =>
  level.isGroup ? enter(level, level.node.defaultCommand) : undefined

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
export const canRun = ({ node, isGroup }: Level): boolean => !node.builtin && (!isGroup || !!node.action)

/** Whether `help` is the built-in command here. */
export const hasHelpCommand = (level: Level): boolean => level.isGroup && level.help && !level.commands.has('help')

/** Whether the help of a level leaves something out that `--advanced` would show. */
export const hasAdvanced = (level: Level): boolean =>
  [...[...level.flags.values(), ...argsOf(level)].map((slot) => slot.param), ...level.commands.values()].some(
    (item) => item.advanced && !item.hidden,
  )

/** Whether a slot is the built-in help flag. */
export const isHelp = (slot: Slot): boolean => slot.param === helpFlag

/** Where in its command's input a value lies. */
export const pathOf = ({ param, key }: Slot): ReadonlyArray<string> => param.path ?? [key]

/** The places where the sources of a flag or positional look, in order. */
export const placesOf = (slot: Slot): Array<Place> => sourcesOf(slot).flatMap((source) => source.places(slot))
