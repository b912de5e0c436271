// What the word being typed could become, as the matcher sees the words before it.

import type { Candidate } from '../define/param-options.js'
import { hasSyntax, type Level, type Slot } from '../model/level.js'
import type { Match, Use } from '../model/match.js'
import { isGiven, isLetter, isRequired } from '../model/param.js'
import { startInquiry } from '../parse/inquiry.js'
import { isAccepted, lex } from '../parse/lex.js'
import { argsFor } from '../parse/positionals.js'
import { listedCommands, negationsOf, prefixesOf, spellingsOf } from '../plan/outline.js'
import { flagsOf, hasAdvanced, isHelp, withDefaults } from '../plan/tree.js'

/** The meanings that a word can take. */
export interface Target {
  /** The command that reads the word as a value. */
  readonly level: Level
  /** Names of commands or flags. */
  readonly names: ReadonlyArray<Candidate>
  /** The `name=` forms of flags under `withKeyValueSyntax`, to offer when nothing else fits. */
  readonly keys?: ReadonlyArray<Candidate>
  /** The flag or positionals whose value it could be. */
  readonly slots: ReadonlyArray<Slot>
  /** What stands before the value in the word: `--env=`, `-e` or nothing. */
  readonly lead: string
  /** Which word of a tuple it is. */
  readonly part?: number
}

/** A candidate, with no `summary` key unless there is one. */
export const candidate = (value: string, summary: unknown): Candidate =>
  summary && typeof summary === 'string' ? { value, summary } : { value }

/** The candidate for the first of these names that starts with the word, so that a flag or command is offered once. */
const firstFit = (names: ReadonlyArray<string>, word: string, summary: string | undefined): Array<Candidate> =>
  names
    .filter((name) => name.startsWith(word))
    .slice(0, 1)
    .map((name) => candidate(name, summary))

const commandsAt = (match: Match, level: Level, word: string): Array<Candidate> =>
  listedCommands(level, !match.help)
    .filter(({ hidden }) => !hidden)
    // Unknown flags can only be passed on to a command that takes them.
    .filter((node) => match.passed === 0 || node.load || hasSyntax(node, 'UnknownFlags'))
    .flatMap(({ name, aliases = [], summary }) => firstFit([name, ...aliases], word, summary))

/** The flags that can still be given: those that are not hidden, used up, or excluded by one that is on the line. */
const openFlags = (match: Match, level: Level): Array<Slot> => {
  const inquiry = startInquiry(match, {})
  const isUsed = (slot: Slot | undefined): boolean =>
    !!slot && !!match.given[slot.id] && (inquiry.read(slot).failed || isGiven(inquiry.read(slot)))
  const excluded = new Set(
    level.chain.flatMap(({ node, named }) =>
      (node.rules ?? []).flatMap(({ rivals = [] }) => {
        const sets = rivals.map((names) => names.map((name) => named.get(name)))
        const used = sets.filter((set) => set.some(isUsed))
        return sets.filter((own) => used.some((other) => other !== own)).flat()
      }),
    ),
  )
  // A built-in command may also accept flags that its help does not list.
  return [...new Set([...flagsOf(level), ...level.flags.values()])].filter((slot) => {
    const { hidden, repeated, mode } = slot.param
    const usedUp = isHelp(slot) ? match.help : match.given[slot.id] && !repeated && mode !== 'count'
    return !hidden && !usedUp && !excluded.has(slot)
  })
}

const flagsAt = (match: Match, level: Level, word: string): Array<Candidate> => [
  ...openFlags(match, level).flatMap((slot) => {
    const spellings = spellingsOf(level, slot)
    const negations = negationsOf(level, slot)
    const longFirst = [
      ...spellings.filter((spelling) => !isLetter(spelling.slice(1))),
      ...spellings,
      ...prefixesOf(level, slot),
    ]
    const more = level.grammar.singleDash && word.startsWith('--') ? '-' : ''
    return [longFirst, negations].flatMap((names) =>
      firstFit(
        names.map((name) => (more && level.flags.get(more + name) === slot ? more + name : name)),
        word,
        slot.param.summary,
      ),
    )
  }),
  ...(match.help && !match.advanced && hasAdvanced(level) ? firstFit(['--advanced'], word, 'Also list the rest') : []),
]

/** `name=` for each flag that takes a value. */
const keysAt = (match: Match, level: Level, word: string): Array<Candidate> =>
  openFlags(match, level)
    .filter(({ param }) => param.mode === 'word' && !param.builtin)
    .flatMap(({ param }) => firstFit([`${param.name}=`], word, param.summary))

/** The positionals that the next word could fill. After a repeated one, that depends on words that are yet to come. */
const nextArgs = (args: ReadonlyArray<Slot>, count: number): Array<Slot> => {
  const at = args.findIndex(({ param }) => param.repeated)
  const repeated = args[at]
  // An optional positional gives way to a required one after it if no more words come.
  const due = args.filter(({ param }) => isRequired(param)).slice(count, count + 1)
  if (!repeated || count < at) return [...new Set([...args.slice(count, count + 1), ...due])]
  return args.slice(at, count + (isRequired(repeated.param) ? 1 : 2))
}

const noTarget = ({ level }: Match): Target => ({ level, names: [], slots: [], lead: '' })

/** The target of a word that starts with a dash or sets a key. */
const flagTarget = (match: Match, levels: ReadonlyArray<Level>, word: string): Target | undefined => {
  const none = noTarget(match)
  for (const level of levels) {
    const { slot, attached } = lex(level, word)?.at(-1) ?? {}
    // Letters and a value may also be the start of a longer spelling, as `-ra` is of `-race`.
    if (slot && attached !== undefined && !(attached && flagsAt(match, level, word).length > 0))
      return { ...none, level, slots: [slot], lead: word.slice(0, word.length - attached.length) }
  }
  if (word !== '-' && !levels.some((level) => lex(level, word))) return undefined
  const names = levels.flatMap((level) => flagsAt(match, level, word))
  const isCluster = names.length === 0 && /^-[^-]./u.test(word) && levels.some((level) => isAccepted(lex(level, word)))
  return { ...none, names: isCluster ? [{ value: word }] : names }
}

/** The greedy flag that the words end with, if it would take one more. */
const greedyFlag = ({ level, given, argv }: Match): Slot | undefined =>
  level.visible.find(({ id, greedy, param }) => {
    const use = greedy && (given[id]?.at(-1) as Use | undefined)
    if (!use || use.last < argv.length - 1) return false
    return (
      use.word === true || (param.repeated && lex(level, argv[use.index] as string)?.at(-1)?.attached === undefined)
    )
  })

/** Finds what a word could become after the words of a match. */
export const targetOf = (match: Match, word: string): Target => {
  const { ended, help, positionals, waiting } = match
  const none = noTarget(match)
  if (match.lost) return none
  if (waiting) return { ...none, slots: [waiting.slot], part: waiting.taken }
  const levels = help ? [match.level] : withDefaults(match.level)
  const asFlag = !ended && flagTarget(match, levels, word)
  if (asFlag) return asFlag
  const level = levels.at(-1) as Level
  const afterDashes = ended && level.grammar.afterDashes
  const { leader } = match.level.grammar
  const open = ended ? undefined : (greedyFlag(match) ?? leader?.(match.level, ({ id }) => !!match.given[id], ''))
  const slot = afterDashes || open
  const args = help === 'command' ? [] : slot ? [slot] : nextArgs(argsFor({ ...match, level }), positionals.length)
  const isDue = open?.param._tag === 'Arg' && isRequired(open.param) && !match.given[open.id] && !help
  const commands =
    ended || isDue || positionals.length > match.passed ? [] : levels.flatMap((one) => commandsAt(match, one, word))
  // A spelling such as `+short` has no dash to give it away.
  const names = word && !ended ? [...commands, ...levels.flatMap((one) => flagsAt(match, one, word))] : commands
  const keys = levels.flatMap((one) =>
    one.grammar.keyValue && word && !ended && !help ? keysAt(match, one, word) : [],
  )
  return { level, names, keys, slots: args.filter(({ param }) => !param.hidden), lead: '' }
}
