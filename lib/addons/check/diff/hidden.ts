import type { CommandReference, FlagOrArg, Reference } from '../../docs/reference.js'
import { pairCommands } from './commands.js'
import { pairFlags } from './flags.js'
import { childrenOf, paramsOf } from './rebuild.js'

/**
 * The new version without those of its hidden flags, positionals and commands that the old version does not list. They
 * may have been there and hidden all along, so they must not be reported as added.
 */
export const withoutUntold = (before: Reference, after: Reference): Reference => {
  const byPath = ({ commands }: Reference) => new Map(commands.map((command) => [command.path, command]))
  const [were, are] = [byPath(before), byPath(after)]
  /** A command without such things, followed by those below it. `old` is the same command in the old version. */
  const pruned = (command: CommandReference, old: CommandReference | undefined): Reference['commands'] => {
    const children = childrenOf(are, command)
    const pairs = [...pairCommands(old ? childrenOf(were, old) : [], children)]
    const elders = new Map(pairs.map(([was, is]) => [is, was]))
    const kept = children.filter((child) => !child.hidden || elders.has(child))
    const told = new Set<FlagOrArg>([
      ...(old ? pairFlags(old, command).values() : []),
      ...command.args.filter(({ name }) => old?.args.some((arg) => arg.name === name)),
    ])
    const dropped = paramsOf(command).filter((param) => param.hidden && !told.has(param))
    const droppedNames = new Set(dropped.map(({ name }) => name))
    const labels = new Set(dropped.flatMap((param) => ('spellings' in param ? param.spellings : [])))
    const keep = <A extends FlagOrArg>(param: A): Array<A> =>
      param.hidden && !told.has(param)
        ? []
        : [{ ...param, sources: param.sources.filter((place) => !('path' in place && labels.has(place.path))) }]
    const subcommands = kept.map(({ path }) => path)
    const own = {
      ...command,
      subcommands,
      defaultCommand: subcommands.find((path) => path === command.defaultCommand) ?? null,
      args: command.args.flatMap(keep),
      flags: command.flags.flatMap(keep),
      rules: command.rules.filter(({ names }) => !names.some((name) => droppedNames.has(name))),
    }
    return [own, ...kept.flatMap((child) => pruned(child, elders.get(child)))]
  }
  return { ...after, commands: pruned(after.commands[0], before.commands[0]) }
}
