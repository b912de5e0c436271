import { type CommandNode, matchWords, rootOf, usesOf } from '../../../core/internal.js'
import type { CommandReference, FlagOrArg, Reference } from '../../docs/reference.js'
import { commandNode, isFlag, paramsOf, type Side } from './rebuild.js'
import type { Shown } from './values.js'

/**
 * Adds to each flag and positional of a command the words that the examples give it, and whether it needs a file. Those
 * words count as valid, because `lint` checks examples.
 */
const withShown = (lenient: CommandNode, paths: ReadonlySet<string>, command: CommandReference): CommandReference => {
  const names = command.path ? command.path.split(' ') : []
  const matches = command.examples.map(({ argv }) => matchWords(rootOf(lenient), [...names, ...argv]))
  const knowing = <A extends FlagOrArg>(param: A): A & Shown => ({
    ...param,
    needsFile:
      /\b(file|directory)\b/.test(param.type) || (isFlag(param) && param.spellings.some((word) => paths.has(word))),
    shown: matches
      .filter(({ level, errors }) => !param.secret && level.path === command.path && errors.length === 0)
      .flatMap((match) => {
        const slot = match.level.named.get(param.name)
        return slot ? usesOf(match, slot) : []
      })
      .map(({ word }) => word)
      .filter((word) => typeof word === 'string'),
  })
  return { ...command, args: command.args.map(knowing), flags: command.flags.map(knowing) }
}

/** A reference, made ready for comparing. */
export const sideOf = ({ commands: all }: Reference): Side => {
  const lenient = commandNode(new Map(all.map((command) => [command.path, command])), all[0], false)
  const places = all.flatMap(paramsOf).flatMap(({ sources }) => sources)
  const paths = new Set(places.flatMap((place) => ('path' in place ? place.path : [])))
  const commands = new Map(all.map((command) => [command.path, withShown(lenient, paths, command)]))
  return { commands, lenient, strict: commandNode(commands, commands.get('') as CommandReference, true) }
}
