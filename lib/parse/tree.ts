// Ways around the tree of levels.
import type { CommandNode } from '../define/node.js'
import { childLevel, type Level, type Slot } from './level.js'
import { helpFlag } from './tables.js'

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

/** Whether `help` is the built-in command here. */
export const hasHelpCommand = (level: Level): boolean => level.isGroup && level.help && !level.commands.has('help')

/** Whether the help of a level leaves something out that `--advanced` would show. */
export const hasAdvanced = (level: Level): boolean =>
  [...[...level.flags.values(), ...argsOf(level)].map((slot) => slot.param), ...level.commands.values()].some(
    (item) => item.advanced && !item.hidden,
  )

/** Whether a slot is the built-in help flag. */
export const isHelp = (slot: Slot): boolean => slot.param === helpFlag
