// What changed among the flags of one command.

import { isLetter, quote, redact } from '../../../core/internal.js'
import type { CommandReference, FlagReference } from '../../docs/reference.js'
import { pairByKeys } from './pairs.js'
import { addition, lacking, paramChanges } from './params.js'
import { breaking, type Finding, harmless, nameOf, type Sketch, sampleOf, using, wordsFor } from './sketch.js'
import { takesText } from './values.js'

/** The words that reach a flag, former ones included, each with the dashes that help would show. */
export const wordsOf = (flag: FlagReference): Array<string> => {
  const dashes = nameOf(flag) === `-${flag.name}` && !isLetter(flag.name) ? '-' : '--'
  const former = (flag.formerNames ?? []).flatMap((name) => [
    (isLetter(name) ? '-' : dashes) + name,
    ...(flag.negatable ? [`${dashes}no-${name}`] : []),
  ])
  return [...flag.spellings, ...flag.negations, ...former]
}

/** Whether a word reaches a flag of a command. */
export const reaches = ({ singleDash }: CommandReference, flag: FlagReference, word: string): boolean =>
  wordsOf(flag).some((own) => own === word || (singleDash && own.replace(/^--/, '-') === word.replace(/^--/, '-')))

const spelled = (flag: FlagReference, spelling: string): Sketch => using(flag, wordsFor(flag, undefined, spelling))

const isLong = (spelling: string): boolean => spelling.length > 2

/** With a summary, a flag is known by that and its type. Without one, it also has to share one of these words. */
const traitsOf = ({ summary, type }: FlagReference, words: ReadonlyArray<string>): Array<string> =>
  (summary ? [''] : words).map((word) => JSON.stringify([summary, type, word]))

/** Each old flag with the new one that it became: by name, by a long spelling, or by all else that is known of it. */
export const pairFlags = (before: CommandReference, after: CommandReference): Map<FlagReference, FlagReference> =>
  pairByKeys(
    before.flags,
    after.flags,
    [({ name }) => [name]],
    [({ spellings }) => spellings.filter(isLong), wordsOf],
    [(old) => traitsOf(old, old.spellings), (now) => traitsOf(now, wordsOf(now))],
  )

const spellingChanges = (
  old: FlagReference,
  now: FlagReference,
  before: CommandReference,
  after: CommandReference,
): Array<Finding> => {
  const [name, renamed] = [nameOf(old), nameOf(now)]
  const lost = wordsOf(old)
    .filter((word) => !reaches(after, now, word))
    .map((spelling) => {
      const heir = after.flags.find((flag) => reaches(after, flag, spelling))
      let message = `${name} lost the spelling ${spelling}`
      if (heir) message = `${spelling} now means ${nameOf(heir)} (was ${name})`
      else if (spelling === name && name !== renamed) message = `${name} was renamed to ${renamed}`
      return breaking(message, spelled(old, spelling))
    })
  const isKept = old.name !== now.name && reaches(after, now, name)
  return [
    ...lost,
    ...(isKept ? [harmless(`${name} was renamed to ${renamed}, and still works`)] : []),
    ...[...now.spellings, ...now.negations]
      .filter((word) => word !== renamed && !reaches(before, old, word))
      .map((word) => harmless(`${name} gained the spelling ${word}`)),
  ]
}

const modes: Readonly<Record<FlagReference['mode'], string>> = {
  value: 'a flag with a value',
  optionalValue: 'a flag with an optional value',
  switch: 'a switch',
  count: 'a count',
}

const formChanges = (old: FlagReference, now: FlagReference): Array<Finding> => {
  const name = nameOf(old)
  const findings: Array<Finding> = []
  const twice = using(old, [...wordsFor(old, sampleOf(old)), ...wordsFor(old, sampleOf(old, 1))])
  if (old.mode !== now.mode)
    findings.push(breaking(`${name} is now ${modes[now.mode]} (was ${modes[old.mode]})`, using(old), twice))
  else if (
    (old.implicit && redact(old.implicit)) !== (now.implicit && redact(now.implicit)) &&
    old.secret === now.secret
  )
    findings.push(
      breaking(`${name} alone now means ${quote(now.implicit ?? '')} (was ${quote(old.implicit ?? '')})`, using(old)),
    )
  if (old.repeated && !now.repeated) findings.push(breaking(`${name} now keeps only its last value`, twice))
  if (!old.repeated && now.repeated) findings.push(harmless(`${name} may now be repeated`))
  if (old.numberShorthand && !now.numberShorthand)
    findings.push(breaking(`${name} can no longer be written as -<number>`, using(old, [`-${sampleOf(old)}`])))
  if (!old.numberShorthand && now.numberShorthand) findings.push(harmless(`${name} may now be written as -<number>`))
  if (now.confirms && old.confirms !== now.confirms && old.confirms !== 'always')
    findings.push(breaking(`${name} is now needed where nobody can confirm`, { without: old.name }))
  if (old.action !== now.action && old.builtin === now.builtin)
    findings.push(breaking(`${name} ${now.action ? 'now' : 'no longer'} acts in place of the command`, using(old)))
  return findings
}

/** What changed in which of the following words a flag takes. */
const takingChanges = ({ args }: CommandReference, old: FlagReference, now: FlagReference): Array<Finding> => {
  const name = nameOf(old)
  const [first, second] = [sampleOf(old), sampleOf(old, 1)]
  const findings: Array<Finding> = []
  if (old.greedy && !now.greedy)
    findings.push(
      breaking(
        `${name} no longer takes the words that follow it`,
        using(old, [name, first, second]),
        using(old, [name, first]),
      ),
    )
  if (!old.greedy && now.greedy) {
    const message = `${name} now takes the words that follow it`
    const followed = args.map((arg) => ({
      given: [
        [old.name, wordsFor(old)],
        [arg.name, wordsFor(arg)],
      ] as const,
    }))
    findings.push(args.length > 0 ? breaking(message, ...followed) : harmless(message))
  }
  if (old.verbatim && !now.verbatim && takesText(old))
    findings.push(breaking(`${name} no longer takes a flag or -- as its value`, using(old, [name, '--'])))
  if (!old.verbatim && now.verbatim) findings.push(harmless(`${name} now takes any word as its value`))
  return findings
}

/** The changes to the flags that a command accepts, the global ones from above included. */
export const flagChanges = (before: CommandReference, after: CommandReference): Array<Finding> => {
  const pairs = pairFlags(before, after)
  return [
    ...before.flags.flatMap((old) => {
      const now = pairs.get(old)
      if (!now)
        return breaking(`${nameOf(old)} was removed`, using(old), ...wordsOf(old).map((word) => spelled(old, word)))
      return [
        ...spellingChanges(old, now, before, after),
        ...formChanges(old, now),
        ...takingChanges(before, old, now),
        ...paramChanges(before, old, now),
      ]
    }),
    ...lacking(after.flags, [...pairs.values()]).map(addition),
  ]
}
