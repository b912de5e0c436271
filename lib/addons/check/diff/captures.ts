// Finds the command lines that a new flag or subcommand breaks by taking over a word. Before, that word was a
// positional, a flag of the default command, or an abbreviation that fitted only one name.

import { grouped } from '../../../core/internal.js'
import { memoized } from '../../docs/memoized.js'
import type { CommandReference, FlagReference } from '../../docs/reference.js'
import { namesOf, pairCommands } from './commands.js'
import { pairFlags, reaches, wordsOf } from './flags.js'
import { bareOf } from './narrowed.js'
import { lacking } from './params.js'
import { childrenOf, type Side } from './rebuild.js'
import { breaking, type Finding, nameOf, type Sketch, using, wordsFor } from './sketch.js'
import { takesText } from './values.js'

const flagsByWord = memoized(({ flags }: CommandReference) =>
  grouped(flags.flatMap((flag) => wordsOf(flag).map((word) => [bareOf(word), flag] as const))),
)

/** The flags of a command that a word reaches. */
const reachedBy = (command: CommandReference, word: string): Array<FlagReference> =>
  flagsByWord(command)
    .get(bareOf(word))
    ?.filter((flag) => reaches(command, flag, word)) ?? []

/** Sketches of the lines in which a word is the first positional, of a command or of its default one. */
const asPositional = (side: Side, command: CommandReference, word: string): Array<Sketch> => {
  const taker = command.args.length > 0 ? command : side.commands.get(command.defaultCommand ?? '\0')
  const [arg] = taker?.args ?? []
  const fits = arg && (arg.choices?.includes(word) ?? (takesText(arg) || /^-\d/.test(word)))
  if (!taker || !fits || arg.mode === 'afterDashes') return []
  return [taker === command ? using(arg, [word]) : { below: [taker.path, []], last: [word] }]
}

/** Makes a function that gives the first name with some start among all these things but one. */
const rivalsAmong = <A>(
  all: ReadonlyArray<A>,
  named: (one: A) => ReadonlyArray<string>,
): ((one: A, start: string) => string | undefined) => {
  const names = all.flatMap((owner) => named(owner).map((name) => [owner, name] as const))
  const index = grouped(
    names.flatMap((entry) => entry[1].split('').map((_, at) => [entry[1].slice(0, at + 1), entry] as const)),
  )
  return (one, start) => index.get(start)?.find(([owner]) => owner !== one)?.[1]
}

/** The abbreviations of old things that now also fit another. `named` gives the names that may be cut short. */
const ambiguities = <A>(
  pairs: ReadonlyMap<A, A>,
  before: ReadonlyArray<A>,
  after: ReadonlyArray<A>,
  named: (one: A) => ReadonlyArray<string>,
  sketch: (one: A, start: string) => Sketch,
): Array<Finding> => {
  const [oldRival, newRival] = [rivalsAmong(before, named), rivalsAmong(after, named)]
  return [...pairs].flatMap(([old, now]) =>
    named(old).flatMap((name) => {
      const starts = [...name].map((_, at) => name.slice(0, at))
      const shortest = starts.find((start) => /[^-]/.test(start) && !oldRival(old, start))
      const rival = shortest && newRival(now, shortest)
      return shortest && rival
        ? breaking(`'${shortest}' no longer stands for '${name}', as it also starts '${rival}'`, sketch(old, shortest))
        : []
    }),
  )
}

/**
 * The flags of a default command whose words its group now takes for itself. A global flag still reaches that command.
 */
const shadows = ({ commands }: Side, old: CommandReference, now: CommandReference): Array<Finding> => {
  const byDefault = commands.get(old.defaultCommand ?? '\0')
  if (!byDefault) return []
  return byDefault.flags.flatMap((flag) =>
    wordsOf(flag).flatMap((word) => {
      const isTaken = reachedBy(now, word).some((other) => !other.global && !other.builtin)
      if (!isTaken || reachedBy(old, word).length > 0) return []
      const sketch: Sketch = { below: [byDefault.path, []], first: wordsFor(flag, undefined, word) }
      return breaking(`${word} now goes to the group, and no longer to its default command`, sketch)
    }),
  )
}

/** The lines of a command that its new flags and subcommands take over. */
export const captures = (
  [before, after]: readonly [Side, Side],
  old: CommandReference,
  now: CommandReference,
): Array<Finding> => {
  const [were, are] = [childrenOf(before.commands, old), childrenOf(after.commands, now)]
  const taking = (word: string, what: string): Array<Finding> => {
    const sketches = asPositional(before, old, word)
    return sketches.length > 0 ? [breaking(`'${word}' is now ${what}, and no longer a positional`, ...sketches)] : []
  }
  const wasData = (word: string): boolean =>
    reachedBy(old, word).length === 0 && (!!old.unknownFlags || !/^-\D/.test(word))
  const hadShorthand = old.flags.some(({ numberShorthand }) => numberShorthand)
  const words = now.flags.flatMap((flag) => [
    ...wordsOf(flag).filter(wasData),
    ...(flag.numberShorthand && !hadShorthand ? ['-1'] : []),
    ...(old.keyValueSyntax && now.keyValueSyntax && !flag.builtin && reachedBy(old, nameOf(flag)).length === 0
      ? [`${flag.name}=1`]
      : []),
  ])
  const findings = [
    ...lacking(are.flatMap(namesOf), were.flatMap(namesOf)).flatMap((word) => taking(word, 'a command')),
    ...words.flatMap((word) => taking(word, 'a flag')),
    ...shadows(before, old, now),
  ]
  if (!old.abbreviations || !now.abbreviations) return findings
  return [
    ...findings,
    ...ambiguities(
      pairFlags(old, now),
      old.flags,
      now.flags,
      ({ hidden, spellings, negations }) =>
        hidden ? [] : [...spellings, ...negations].filter((word) => /^-../.test(word)),
      (flag, start) => using(flag, wordsFor(flag, undefined, start)),
    ),
    ...ambiguities(
      pairCommands(were, are),
      were,
      are,
      ({ hidden, name, aliases }) => (hidden ? [] : [name, ...aliases]),
      ({ path }, start) => ({ below: [path, [start]] }),
    ),
  ]
}
