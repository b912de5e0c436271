// Decides which command the words select, and which slot each word belongs to. It only moves forward. It writes no
// errors: a word that it cannot place is noted as a misfit, for diagnosis to deal with.

import type { Level, Slot, Token } from '../model/level.js'
import type { Match, Misfit } from '../model/match.js'
import { argsOf, defaultOf, enter, isHelp, namesCommand } from '../plan/tree.js'
import { acceptorOf, cut, holderOf, isAccepted, isProse, lex } from './lex.js'
import { excuse, give, misfit, noteName } from './match.js'
import { takeFlag, takeFlags } from './take.js'

const dash = 0x2d

/**
 * Enters the default command if there is one, and says whether it did. It does not after a request for help or an
 * unknown command.
 */
export const enterDefault = (match: Match): boolean => {
  const level = match.help || match.lost ? undefined : defaultOf(match.level)
  if (level) {
    match.level = level
    match.first = match.index
    match.implied = [...(match.implied ?? []), level]
  }
  return !!level
}

/**
 * Whether a command, or a default command below it, could take a word as a positional, a subcommand or a flag. A lazy
 * command that is not loaded yet might take any word.
 */
const hasUseFor = (level: Level | undefined, word: string): boolean =>
  !!level &&
  (level.args.length > 0 ||
    !!level.node.load ||
    level.commands.has(word) ||
    !!lex(level, word) ||
    hasUseFor(defaultOf(level), word))

/**
 * Whether the matcher stays in a group at a flag that the group does not have, and does not enter its default command.
 * It stays if the default command lacks the flag too and a subcommand's name follows, or for `--advanced` before a
 * built-in flag such as `--help`. Looking only a few words ahead keeps the time linear.
 */
const staysInGroup = ({ argv, next, level }: Match, word: string): boolean =>
  !acceptorOf(level, word) &&
  argv
    .slice(next, next + 8)
    .some((later) => level.commands.has(later) || (word === '--advanced' && level.flags.get(later)?.param.builtin))

/**
 * Places a word whose last flag is unknown here. In a cluster such as `-vx`, a group takes the leading letters that are
 * its own flags, and hands the rest to its default command.
 */
const placeUnknown = (match: Match, word: string, tokens: ReadonlyArray<Token>): void => {
  const { level } = match
  const below = match.help ? undefined : defaultOf(level)
  const owned = tokens.reduce((length, { slot, spelling }) => (slot ? length + spelling.length - 1 : length), 0)
  const rest = owned > 0 ? `-${word.slice(1 + owned)}` : word
  // A dash inside a cluster is an unknown letter, and must not become the start of `--name`.
  const isStuck = owned > 0 && rest[1] === '-'
  const token = tokens.at(-1)
  if (level.grammar.passesUnknown) {
    match.positionals.push(match.index)
    match.passed++
  } else if (token?.fits) misfit(match, { _tag: 'Ambiguous', token })
  else if (!below || isStuck || staysInGroup(match, rest)) misfit(match, { _tag: 'Unknown', word, tokens })
  else {
    const isPassed = below.grammar.passesUnknown && !acceptorOf(below, rest)
    if (!isPassed) takeFlags(match, tokens)
    if (enterDefault(match)) place(match, isPassed ? word : rest)
  }
}

/** Whether one more word would find a positional. */
export const hasRoom = ({ level: { args }, positionals }: Match): boolean =>
  positionals.length < args.length || args.some(({ param }) => param.repeated)

/** Whether the flags end once `count` positional words have been taken, so that all further words are data. */
const endsFlags = ({ args, grammar }: Level, count = Infinity): boolean =>
  grammar.flagsFirst || (count >= args.length && args[args.length - 1]?.param.mode === 'rest')

/** Takes the current word as a positional, which may end the flags. */
export const takePositional = (match: Match): void => {
  if (endsFlags(match.level, match.positionals.push(match.index))) match.ended = true
}

/** Whether a word surely starts with no kind of dash. Any character beyond ASCII might be a typographic one. */
const isPlain = (word: string): boolean => {
  const first = word.charCodeAt(0)
  return first !== dash && first < 0x80
}

/** Places a word that is no flag and does not look like one. */
export const placeData = (match: Match, word: string): void => {
  const { level } = match
  if (hasUseFor(defaultOf(level), word) && enterDefault(match)) place(match, word)
  else if (
    (level.isGroup && (level.args.length === 0 || match.help === 'command')) ||
    (level.grammar.keyValue && /^[^=]+=/.test(word) && !hasRoom(match))
  )
    misfit(match, { _tag: 'Word', word })
  else takePositional(match)
}

/** Places a word without a dash as a group's leading positional or as its subcommand, and says whether it did. */
const placeInGroup = (match: Match, word: string): boolean => {
  const { argv, level, given, positionals } = match
  const { leader, commandsStarting } = level.grammar
  // The word after an unknown flag may be its value, and must not push a subcommand out of its place.
  if (match.doubtful?.has(match.index) && argsOf(level)[0] && !endsFlags(level) && !namesCommand(level, word)) {
    for (const { param } of argsOf(level)) excuse(match, param)
    return true
  }
  const slot = match.help === 'command' ? undefined : leader?.(level, ({ id }) => !!given[id], word, argv[match.next])
  if (slot) {
    give(match, slot, match.index)
    return true
  }
  const names = namesCommand(level, word) ? [word] : commandsStarting?.(level, word)
  if (names?.length !== 1) return false
  const name = names[0] as string
  const child = enter(level, name)
  noteName(match, name)
  if (!child) match.help ??= 'command'
  else {
    match.level = child
    match.first = match.next
    if (match.passed > 0 && !child.grammar.passesUnknown) {
      for (const index of positionals.splice(0)) misfit(match, { _tag: 'Surplus', index })
      match.passed = 0
    }
  }
  return true
}

const placeBare = (match: Match, word: string): void => {
  const { argv, level } = match
  if (level.isGroup && match.positionals.length === match.passed && placeInGroup(match, word)) return
  if (level.args.length > 0 && !level.isGroup && !level.grammar.lexers && isPlain(word)) {
    takePositional(match)
    // A glob makes long runs of words that can only be positionals, so they are taken here without further tests.
    while (!match.ended && match.next < argv.length && isPlain(argv[match.next] as string)) {
      match.index = match.next++
      takePositional(match)
    }
  } else if ((word === '?' || word === 'help') && level.help && level.args.length === 0) match.help = 'flag'
  else if (/^[\u2013\u2014]/.test(word)) misfit(match, { _tag: 'Typographic', word })
  else placeData(match, word)
}

/**
 * The misfit for a word that is valid as one-letter flags with a value, but was surely meant as something else. `-name`
 * was meant as `--name` and not as `-n ame`, and `"-he is"` as a text.
 */
const misreading = (level: Level, word: string, tokens: ReadonlyArray<Token>): Misfit | undefined => {
  const { attached } = tokens[tokens.length - 1] as Token
  if (!attached || word[0] !== '-' || word[1] === '-') return undefined
  if (isProse(word) && tokens.some(({ slot }) => isHelp(slot as Slot))) return { _tag: 'Prose' }
  const [name] = cut(word)
  const meant = name.length > word.length - attached.length && holderOf(level, `-${name}`)
  if (!meant || (isHelp(meant) && tokens[0]?.slot === meant)) return undefined
  return isProse(word) ? { _tag: 'Prose' } : { _tag: 'OneDash', word, attached }
}

/** Places a word, or the rest of one that a group has handed on. */
export const place = (match: Match, word: string): void => {
  const { level } = match
  const dashed = word.charCodeAt(0) === dash
  const exact = dashed ? level.flags.get(word) : undefined
  if (dashed && (word === '--advanced' || (word === '-advanced' && level.grammar.singleDash))) match.advanced = true
  if (exact) takeFlag(match, exact, word, undefined)
  else if (dashed && word === '--') {
    match.ended = true
    match.dashes = match.index
  } else {
    const tokens = (match.index === match.first && level.grammar.lexFirst?.(level, word)) || lex(level, word)
    if (tokens && isAccepted(tokens)) {
      const misread = misreading(level, word, tokens)
      if (misread) misfit(match, misread)
      else takeFlags(match, tokens)
    } else if (match.lost) return
    else if (tokens) placeUnknown(match, word, tokens)
    else placeBare(match, word)
  }
}

/** Places a word after the end of the flags. */
const placeLast = (match: Match): void => {
  while (enterDefault(match));
  const { index } = match
  const slot = match.level.grammar.afterDashes
  if (slot && (slot.param.repeated || !match.given[slot.id])) give(match, slot, index)
  else if (slot) misfit(match, { _tag: 'Surplus', index })
  else if (!match.lost) match.positionals.push(index)
}

/** Places the unread words, up to the first that leaves a misfit or enters a command that is not loaded. */
export const advance = (match: Match): void => {
  while (!match.misfits && !match.level.node.load && match.next < match.argv.length) {
    match.index = match.next++
    if (match.ended) placeLast(match)
    else place(match, match.argv[match.index] as string)
  }
}
