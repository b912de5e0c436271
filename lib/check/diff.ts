import type { CommandReference, Reference } from '../docs/reference.js'
import { messageOf } from '../model/data.js'
import { captures, commandChanges, nameChanges, namesOf, pairCommands } from './commands.js'
import { flagChanges } from './flags.js'
import { lacking, listingChanges } from './params.js'
import { argChanges } from './positionals.js'
import { childrenOf, type Side, sideOf } from './rebuild.js'
import { ruleChanges } from './rules.js'
import { breaking, type Finding, harmless } from './sketch.js'
import { witness } from './witness.js'

/** One difference between two versions of a program. */
export interface Change {
  /** Whether a script that worked may now fail, or do something else. */
  readonly breaking: boolean
  /** The path of the command, as it was if it was there; `''` for the root. */
  readonly command: string
  readonly message: string
  /** The words, after the program's name, of a line that the old version takes and the new one refuses or reads otherwise. */
  readonly words?: ReadonlyArray<string>
}

type Sides = readonly [before: Side, after: Side]

/** The changes that findings about `old` come to. */
const shown = (
  [before, after]: Sides,
  old: CommandReference,
  findings: ReadonlyArray<Finding>,
  command = old.path,
): Array<Change> =>
  findings.map(({ breaking, message, sketches = [] }) => {
    const words = witness(before, after, old, sketches)
    return { breaking, command, message, ...(words && { words }) }
  })

/** The changes at and below a command. `told` are those above it, which its global flags and syntaxes would repeat. */
const changesFrom = (
  sides: Sides,
  old: CommandReference,
  now: CommandReference,
  told: ReadonlyArray<string>,
): Array<Change> => {
  const [before, after] = sides
  const isOwn = (flag: CommandReference['flags'][number], { path }: CommandReference): boolean =>
    flag.declaredBy === path
  const own = (command: CommandReference): CommandReference => ({
    ...command,
    flags: command.flags.filter((flag) => isOwn(flag, command) && !flag.builtin),
  })
  const ownMessages = flagChanges(own(old), own(now)).map(({ message }) => message)
  const inherited = [...commandChanges(sides, old, now), ...flagChanges(old, now)]
  const findings = [
    ...inherited.filter(
      ({ message }) => !told.includes(message) || ownMessages.includes(message) || /command/.test(message),
    ),
    ...argChanges(old, now),
    ...ruleChanges(before, after, old, now),
  ]
  const [were, are] = [childrenOf(before.commands, old), childrenOf(after.commands, now)]
  const pairs = pairCommands(were, are)
  const above = [...told, ...inherited.map(({ message }) => message)]
  const below = were.flatMap((child) => {
    const heir = pairs.get(child)
    const name = `the command '${child.path}'`
    if (!heir) return shown(sides, child, [breaking(`${name} was removed`, {})])
    const renamed = [...nameChanges(child, heir, are), ...listingChanges(name, child, heir)]
    return [...shown(sides, child, renamed), ...changesFrom(sides, child, heir, above)]
  })
  const added = are.flatMap((child) => {
    const isNew = ![...pairs.values()].includes(child)
    const taken = lacking(namesOf(child), were.flatMap(namesOf)).flatMap((word) => {
      const sketches = captures(before, old, word)
      return sketches.length > 0
        ? breaking(`'${word}' now names a command, and is no longer a positional`, ...sketches)
        : []
    })
    return [
      ...shown(sides, old, isNew ? [harmless(`the command '${child.path}' was added`)] : [], child.path),
      ...shown(sides, old, taken),
    ]
  })
  return [...shown(sides, old, findings), ...below, ...added]
}

const faultOf = (reference: Reference, which: string): Array<string> => {
  if (reference?.formatVersion !== 1 || !Array.isArray(reference.commands) || !Array.isArray(reference.errors))
    return [`the ${which} version is no result of toJson in format 1`]
  return reference.errors.map(
    ({ command, message }) => `the ${which} version has a mistake${command && ` in '${command}'`}: ${message}`,
  )
}

/** What a new version does to scripts that call the old one. What cannot be compared is itself a breaking change. */
export const diff = (before: Reference, after: Reference): ReadonlyArray<Change> => {
  const fault = (message: string): Change => ({ breaking: true, command: '', message })
  try {
    const faults = [...faultOf(before, 'old'), ...faultOf(after, 'new')]
    if (faults.length > 0) return faults.map(fault)
    const renamed =
      before.name === after.name ? [] : [fault(`the program was renamed to '${after.name}' (was '${before.name}')`)]
    return [...renamed, ...changesFrom([sideOf(before), sideOf(after)], before.commands[0], after.commands[0], [])]
  } catch (thrown) {
    // Only a file that was edited or cut short can come here.
    return [fault(`one version is no whole result of toJson: ${messageOf(thrown)}`)]
  }
}
