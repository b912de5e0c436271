import type { CommandReference, Described, Reference } from '../docs/reference.js'
import { type Param, paramsOf } from './rebuild.js'

const namesOf = ({ name, formerNames = [] }: Described): Array<string> => [name, ...formerNames]

const isAmong = (one: Described, others: ReadonlyArray<Described>): boolean =>
  others.some(({ name }) => namesOf(one).includes(name))

/** A new version without the hidden things that the old one does not tell of, which may have been hidden there too. */
export const withoutUntold = (before: Reference, after: Reference): Reference => {
  const gone = after.commands.filter((command) => command.path && command.hidden && !isAmong(command, before.commands))
  const isKept = (path: string): boolean => !gone.some((command) => `${path} `.startsWith(`${command.path} `))
  const paramsAt = new Map(before.commands.map((command) => [command.path, paramsOf(command)]))
  const pruned = (command: CommandReference): CommandReference => {
    const dropped = paramsOf(command).filter(
      (param) => param.hidden && !isAmong(param, paramsAt.get(command.path) ?? []),
    )
    const labels = dropped.flatMap((param) => ('spellings' in param ? param.spellings : []))
    const keep = <A extends Param>(param: A): Array<A> =>
      dropped.includes(param)
        ? []
        : [{ ...param, sources: param.sources.filter((place) => !('path' in place && labels.includes(place.path))) }]
    return {
      ...command,
      subcommands: command.subcommands.filter(isKept),
      defaultCommand: isKept(command.defaultCommand ?? '') ? command.defaultCommand : null,
      args: command.args.flatMap(keep),
      flags: command.flags.flatMap(keep),
      rules: command.rules.filter(({ names }) => !dropped.some(({ name }) => names.includes(name))),
    }
  }
  const [root, ...below] = after.commands
  return { ...after, commands: [pruned(root), ...below.filter(({ path }) => isKept(path)).map(pruned)] }
}
