// What the word being typed could become, as the matcher sees the words before it.

import type { Candidate } from '../define/param-options.js'
import type { Level, Slot } from '../model/level.js'
import { isGiven, isRequired } from '../model/param.js'
import { startInquiry } from '../parse/inquiry.js'
import { isAccepted, lex } from '../parse/lex.js'
import type { Match } from '../parse/match.js'
import { flagsOf, listedCommands, negationsOf, spellingsOf } from '../plan/outline.js'
import { defaultOf, hasAdvanced, isHelp } from '../plan/tree.js'

/** The meanings that a word can take. */
export interface Target {
  /** The command that reads the word as a value. */
  readonly level: Level
  /** Names of commands or flags. */
  readonly names: ReadonlyArray<Candidate>
  /** `name=` forms, for when nothing else fits. */
  readonly keys?: ReadonlyArray<Candidate>
  /** The flag or positionals whose value it could be. */
  readonly slots: ReadonlyArray<Slot>
  /** What stands before the value in the word: `--env=`, `-e` or nothing. */
  readonly lead: string
}

/** A candidate, with no `summary` key unless there is one. */
export const candidate = (value: string, summary: unknown): Candidate =>
  summary && typeof summary === 'string' ? { value, summary } : { value }

/** One thing is offered once, by the first of its names that fits. */
const firstFit = (names: ReadonlyArray<string>, word: string, summary: string | undefined): Array<Candidate> =>
  names
    .filter((name) => name.startsWith(word))
    .slice(0, 1)
    .map((name) => candidate(name, summary))

const commandsAt = (match: Match, level: Level, word: string): Array<Candidate> =>
  listedCommands(level, !match.help)
    .filter(({ hidden }) => !hidden)
    .flatMap(({ name, aliases = [], summary }) => firstFit([name, ...aliases], word, summary))

/** The flags that can still be given: those that are not hidden, used up, or excluded by one that is on the line. */
const openFlags = (match: Match, level: Level): Array<Slot> => {
  const inquiry = startInquiry(match, {})
  const isUsed = (slot: Slot | undefined): boolean =>
    !!slot && !!match.given[slot.id] && (inquiry.read(slot).failed || isGiven(inquiry.read(slot)))
  const excluded = level.chain.flatMap(({ node, named }) =>
    (node.rules ?? []).flatMap(({ rivals = [] }) => {
      const sets = rivals.map((names) => names.map((name) => named.get(name)))
      return sets.filter((own) => sets.some((other) => other !== own && other.some(isUsed))).flat()
    }),
  )
  return flagsOf(level).filter((slot) => {
    const { hidden, repeated, mode } = slot.param
    const usedUp = isHelp(slot) ? match.help : match.given[slot.id] && !repeated && mode !== 'count'
    return !hidden && !usedUp && !excluded.includes(slot)
  })
}

const flagsAt = (match: Match, level: Level, word: string): Array<Candidate> => [
  ...openFlags(match, level).flatMap((slot) => {
    const spellings = spellingsOf(level, slot)
    const negations = negationsOf(level, slot)
    const longFirst = [...spellings.filter((spelling) => spelling[1] === '-'), ...spellings]
    return [longFirst, negations].flatMap((names) => firstFit(names, word, slot.param.summary))
  }),
  ...(match.help && !match.advanced && hasAdvanced(level) ? firstFit(['--advanced'], word, 'Also list the rest') : []),
]

/** `name=` for each flag that takes a value. */
const keysAt = (match: Match, level: Level, word: string): Array<Candidate> =>
  openFlags(match, level)
    .filter(({ param }) => param.mode === 'word' && !param.builtin)
    .flatMap(({ param }) => firstFit([`${param.name}=`], word, param.summary))

/** The positionals that the next word could fill. After a repeated one, that depends on words that are yet to come. */
const nextArgs = ({ args }: Level, count: number): Array<Slot> => {
  const at = args.findIndex(({ param }) => param.repeated)
  const repeated = args[at]
  if (!repeated || count < at) return args.slice(count, count + 1)
  return args.slice(at, count + (isRequired(repeated.param) ? 1 : 2))
}

/** A command, then the default commands that a word falls through to. */
export const withDefaults = (level: Level | undefined): Array<Level> =>
  level ? [level, ...withDefaults(defaultOf(level))] : []

const noTarget = ({ level }: Match): Target => ({ level, names: [], slots: [], lead: '' })

/** The target of a word that starts with a dash or sets a key. */
const flagTarget = (match: Match, levels: ReadonlyArray<Level>, word: string): Target | undefined => {
  const none = noTarget(match)
  for (const level of levels) {
    const { slot, attached } = lex(level, word)?.at(-1) ?? {}
    if (slot && attached !== undefined)
      return { ...none, level, slots: [slot], lead: word.slice(0, word.length - attached.length) }
  }
  if (word !== '-' && !levels.some((level) => lex(level, word))) return undefined
  const isCluster = /^-[^-]./u.test(word) && levels.some((level) => isAccepted(lex(level, word)))
  return { ...none, names: isCluster ? [{ value: word }] : levels.flatMap((level) => flagsAt(match, level, word)) }
}

/** Finds what a word could become after the words of a match. */
export const targetOf = (match: Match, word: string): Target => {
  const { argv, errors, ended, help, positionals } = match
  const none = noTarget(match)
  if (match.lost) return none
  for (const error of errors) {
    if (error._tag !== 'MissingValue' || error.index !== argv.length - 1) continue
    const waiting = flagsOf(match.level).find(({ label }) => label === error.label)
    return waiting ? { ...none, slots: [waiting] } : none
  }
  const levels = help ? [match.level] : withDefaults(match.level)
  const asFlag = !ended && flagTarget(match, levels, word)
  if (asFlag) return asFlag
  const level = levels.at(-1) as Level
  const afterDashes = ended && level.grammar.afterDashes
  const args = help === 'command' ? [] : afterDashes ? [afterDashes] : nextArgs(level, positionals.length)
  const names = ended ? [] : levels.flatMap((one) => commandsAt(match, one, word))
  const keys = levels.flatMap((one) =>
    one.grammar.keyValue && word && !ended && !help ? keysAt(match, one, word) : [],
  )
  return { level, names, keys, slots: args.filter(({ param }) => !param.hidden), lead: '' }
}
