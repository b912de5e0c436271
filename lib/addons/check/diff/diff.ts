import { messageOf } from '../../../core/internal.js'
import type { CommandReference, Reference } from '../../docs/reference.js'
import { captures } from './captures.js'
import { commandChanges, nameChanges, pairCommands } from './commands.js'
import { flagChanges } from './flags.js'
import { withoutUntold } from './hidden.js'
import { lacking, listingChanges } from './params.js'
import { argChanges } from './positionals.js'
import { childrenOf, type Side } from './rebuild.js'
import { ruleChanges } from './rules.js'
import { sideOf } from './side.js'
import { breaking, type Finding } from './sketch.js'
import { syntaxChanges } from './syntaxes.js'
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

/** Turns the findings about a command into changes, each with a command line that shows it if one can be found. */
const shown = ([before, after]: Sides, old: CommandReference, findings: ReadonlyArray<Finding>): Array<Change> =>
  findings.map(({ breaking, message, sketches = [] }) => {
    const words = witness(before, after, old, sketches)
    return { breaking, command: old.path, message, ...(words && { words }) }
  })

const withOwnFlags = (command: CommandReference): CommandReference => ({
  ...command,
  flags: command.flags.filter(({ declaredBy }) => declaredBy === command.path),
})

/**
 * The changes at and below a command. `told` holds the findings of each command above, as whether it breaks and its
 * message, so that a change to a global flag or an inherited syntax is not reported again.
 */
const changesFrom = (
  sides: Sides,
  old: CommandReference,
  now: CommandReference,
  told: ReadonlyArray<ReadonlySet<string>>,
): Array<Change> => {
  const [before, after] = sides
  const own = new Set(flagChanges(withOwnFlags(old), withOwnFlags(now)).map(({ message }) => message))
  const shared = [...syntaxChanges(before, old, now), ...flagChanges(old, now)]
  const isNews = ({ message, breaking }: Finding): boolean =>
    own.has(message) || !told.some((above) => above.has(`true ${message}`) || above.has(`${breaking} ${message}`))
  const toldBelow = [...told, new Set(shared.map(({ breaking, message }) => `${breaking} ${message}`))]
  const findings = [
    ...commandChanges(sides, old, now),
    ...shared.filter(isNews),
    ...argChanges(old, now),
    ...ruleChanges(before, after, old, now),
    ...captures(sides, old, now),
  ]
  const [were, are] = [childrenOf(before.commands, old), childrenOf(after.commands, now)]
  const pairs = pairCommands(were, are)
  const below = were.flatMap((child) => {
    const heir = pairs.get(child)
    const name = `the command '${child.path}'`
    if (!heir) return shown(sides, child, [breaking(`${name} was removed`, {})])
    const renamed = [...nameChanges(child, heir, are), ...listingChanges(name, child, heir)]
    return [...shown(sides, child, renamed), ...changesFrom(sides, child, heir, toldBelow)]
  })
  const added = lacking(are, [...pairs.values()]).map(({ path }) => ({
    breaking: false,
    command: path,
    message: `the command '${path}' was added`,
  }))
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
    const sides = [sideOf(before), sideOf(withoutUntold(before, after))] as const
    const rootOf = ({ commands }: Side): CommandReference => commands.get('') as CommandReference
    return [...renamed, ...changesFrom(sides, rootOf(sides[0]), rootOf(sides[1]), [])]
  } catch (thrown) {
    // Only a file that was edited or cut short can come here.
    return [fault(`one version is no whole result of toJson: ${messageOf(thrown)}`)]
  }
}
