// The changes that a flag and a positional can both undergo.

import { describePlace, quote, redact, shellWord } from '../../../core/internal.js'
import type { Place } from '../../../index.js'
import { digestOf } from '../../docs/digest.js'
import type { CommandReference, Described, FlagOrArg } from '../../docs/reference.js'
import { alternatives } from '../../format/alternatives.js'
import { fellowsOf, isFlag } from './rebuild.js'
import { breaking, type Finding, harmless, nameOf, type Sketch, sampleOf, using, wordsFor } from './sketch.js'
import { isSameValue, isWidened, lostWords } from './values.js'

/** The items of one list that another lacks. */
export const lacking = <A>(all: ReadonlyArray<A>, other: ReadonlyArray<A>): Array<A> => {
  const known = new Set(other)
  return all.filter((item) => !known.has(item))
}

/** What changed in how something is listed. */
export const listingChanges = (name: string, old: Described, now: Described): Array<Finding> => [
  ...(!old.hidden && now.hidden ? [harmless(`${name} is now hidden`)] : []),
  ...(old.deprecation === null && now.deprecation !== null ? [harmless(`${name} is now deprecated`)] : []),
  ...(old.deprecation !== null && now.deprecation === null ? [harmless(`${name} is no longer deprecated`)] : []),
]

/**
 * Sketches of the lines that leave a flag or positional out, including lines that give another member of its variant or
 * struct.
 */
const leavingOut = (command: CommandReference, param: FlagOrArg): Array<Sketch> =>
  [{}, ...fellowsOf(command, param).map((fellow) => using(fellow))].map((sketch) => ({
    ...sketch,
    without: param.name,
  }))

const isBare = ({ mode }: FlagOrArg): boolean => mode === 'switch' || mode === 'count'

const valueChanges = (old: FlagOrArg, now: FlagOrArg): Array<Finding> => {
  const name = nameOf(old)
  const giving = (word: string): Sketch => using(old, wordsFor(old, word))
  if (old.choices && now.choices)
    return [
      ...lacking(old.choices, now.choices).map((word) =>
        breaking(`${name} no longer takes ${quote(word)}`, giving(word)),
      ),
      ...lacking(now.choices, old.choices).map((word) => harmless(`${name} now also takes ${quote(word)}`)),
    ]
  // A change between a switch and another kind of flag is reported as a change of kind, so it is not repeated here.
  if (isSameValue(old, now) || (old.mode !== now.mode && (isBare(old) || isBare(now)))) return []
  const [was, is] = old.expected === now.expected ? [old.type, now.type] : [old.expected, now.expected]
  const message = `${name} now takes ${is} (was ${was})`
  return [isWidened(old, now) ? harmless(message) : breaking(message, ...lostWords(old, now).map(giving))]
}

const defaultOf = ({ hasDefault, default: words, mode }: FlagOrArg): string | undefined => {
  if (words === null) return hasDefault ? 'one that is not shown' : undefined
  const text = [words].flat().map(redact).map(shellWord).join(', ')
  // An empty list, a false switch and a count of 0 are the same as having no default.
  return text === '' || text === { switch: 'false', count: '0' }[mode as string] ? undefined : text
}

const presenceChanges = (command: CommandReference, old: FlagOrArg, now: FlagOrArg): Array<Finding> => {
  const name = nameOf(old)
  const omitted = leavingOut(command, old)
  if (!old.required && now.required) return [breaking(`${name} is now required`, ...omitted)]
  if (old.required && !now.required) return [harmless(`${name} is no longer required`)]
  if (old.requiredInSet && !now.requiredInSet) return [harmless(`${name} is no longer required in its set`)]
  // A `defaultText` suggests that the default is computed, so its words depend on the machine that ran `toJson`.
  if (old.hasDefault && now.hasDefault && old.defaultText && old.defaultText === now.defaultText) return []
  const [was, is] = [defaultOf(old), defaultOf(now)]
  if ((old.defaultDigest ?? now.defaultDigest) && old.hasDefault && now.hasDefault && old.secret === now.secret) {
    const [before, after] = [old, now].map((one) => one.defaultDigest ?? digestOf([one.default ?? []].flat()))
    return before === after ? [] : [breaking(`the default of ${name} has changed`, ...omitted)]
  }
  // A default that became a secret may be the same one.
  if (was === is || (old.hasDefault && now.hasDefault && old.secret !== now.secret)) return []
  if (was === undefined) return [breaking(`${name} now has a default: ${is}`, ...omitted)]
  if (is === undefined) return [breaking(`${name} no longer has a default (was ${was})`, ...omitted)]
  return [breaking(`the default of ${name} is now ${is} (was ${was})`, ...omitted)]
}

const separatorChanges = (old: FlagOrArg, now: FlagOrArg): Array<Finding> => {
  if (old.separator === now.separator) return []
  const joined = [old.separator, now.separator].flatMap((mark) =>
    mark === null ? [] : using(old, wordsFor(old, sampleOf(old) + mark + sampleOf(old, 1))),
  )
  const what =
    now.separator === null ? `no longer split at ${quote(old.separator ?? '')}` : `now split at ${quote(now.separator)}`
  // A new separator is harmless if no valid word can hold it: none of the choices does, or the value is an integer.
  const couldHold = old.choices?.some((word) => word.includes(now.separator ?? '')) ?? old.type !== 'integer'
  const message = `${nameOf(old)} is ${what}`
  return [old.separator !== null || couldHold ? breaking(message, ...joined) : harmless(message)]
}

/**
 * Splits the place of a `nearest` or `userFile` search into one place for each file name. Adding a name to the search
 * then does not look like the loss of the old place.
 */
const apart = (place: Place): Array<Place> => {
  const [, search, names] = ('path' in place && /^(the nearest |the user's )(.*)/s.exec(place.path)) || []
  const files = names?.split(/, | or /).flatMap(alternatives)
  return files?.map((file) => ({ ...place, path: search + file })) ?? [place]
}

const placesOf = ({ sources, formerSources = [] }: FlagOrArg): Array<Place> =>
  [...sources, ...formerSources].flatMap(apart)

/** Whether a place is looked in. A global flag also reads its key under the name of the command that is called. */
const isRead = (param: FlagOrArg, place: Place): boolean =>
  placesOf(param).some(
    (other) =>
      describePlace(other) === describePlace(place) ||
      (isFlag(param) &&
        param.global &&
        other._tag === 'Config' &&
        place._tag === 'Config' &&
        other.path === place.path &&
        place.key.endsWith(`.${other.key}`)),
  )

/**
 * The changes to where a value is read from. They have no sketches, as a command line sets no variable and writes no
 * file.
 */
const sourceChanges = (old: FlagOrArg, now: FlagOrArg): Array<Finding> => {
  const name = nameOf(old)
  const [was = [], is = []] = [old, now].map(({ sources }) => sources.flatMap(apart).map(describePlace))
  const [kept, order] = [was.filter((place) => is.includes(place)), is.filter((place) => was.includes(place))]
  return [
    ...placesOf(old)
      .filter((place) => !isRead(now, place))
      .map((place) => breaking(`${name} is no longer read from ${describePlace(place)}`)),
    ...now.sources
      .flatMap(apart)
      .filter((place) => !isRead(old, place))
      .map((place) => harmless(`${name} is now also read from ${describePlace(place)}`)),
    ...(kept.join() === order.join() ? [] : [breaking(`${name} is now read in another order: ${order.join(', ')}`)]),
  ]
}

/** What changed about the value of a flag or positional that both sides have. */
export const paramChanges = (command: CommandReference, old: FlagOrArg, now: FlagOrArg): Array<Finding> => [
  ...valueChanges(old, now),
  ...presenceChanges(command, old, now),
  ...separatorChanges(old, now),
  ...sourceChanges(old, now),
  ...listingChanges(nameOf(old), old, now),
]

/** The finding for a new flag or positional. It is breaking if a script now has to give it. */
export const addition = (param: FlagOrArg): Finding => {
  const name = isFlag(param) ? nameOf(param) : `the positional ${nameOf(param)}`
  if (isFlag(param) && param.confirms) return breaking(`${name} was added, and is needed where nobody can confirm`, {})
  return param.required ? breaking(`${name} was added, and is required`, {}) : harmless(`${name} was added`)
}
