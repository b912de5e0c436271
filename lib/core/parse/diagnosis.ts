// Writes the error for a misfit, then lets the matcher go on as if the likeliest thing was meant: one mistake, one
// error.
import type { Level, Slot, Token } from '../model/level.js'
import type { Match, Misfit } from '../model/match.js'
import { remember } from '../model/memory.js'
import { spell, takesWord } from '../model/param.js'
import { commandNames, isHelp, levelsFrom, listedSpellings } from '../plan/tree.js'
import { suggest, suggesting } from '../text/suggest.js'
import { acceptorOf, cut, holderOf, isAccepted, isProse, lex, lexCluster } from './lex.js'
import { excuse } from './match.js'
import { enterDefault, hasRoom, place, placeData, takePositional } from './matcher.js'
import { unexpectedArg } from './surplus.js'
import { skipValue, takeFlags } from './take.js'

const relatives = new WeakMap<Level, Map<string, Slot>>()
const suggesters = new WeakMap<Level, ReturnType<typeof suggesting>>()

/** The listed flags of a level, then of the commands above it, nearest first, then of those below. */
const flagsAround = (level: Level): Map<string, Slot> =>
  remember(relatives, level, () => {
    const flags = new Map<string, Slot>()
    for (const other of [...[...level.chain].reverse(), ...levelsFrom(level, (node) => !node.hidden)])
      for (const [spelling, slot] of other.flags)
        if (!flags.has(spelling) && !slot.param.hidden && !isHelp(slot)) flags.set(spelling, slot)
    return flags
  })

/** The declared spelling that a word would be with plain dashes for its en or em dashes. */
const straighten = (level: Level, word: string): string | undefined => {
  const name = /^-?[\u2013\u2014][-\u2013\u2014]?([^=]+)/.exec(word)?.[1]
  return name && (level.flags.has(spell(name)) || flagsAround(level).has(spell(name))) ? spell(name) : undefined
}

/** Goes on as if this flag had stood there: it is not missing, and the next word may be its value. */
const goOnAs = (match: Match, slot: Slot | undefined, attached: string | undefined): void => {
  if (slot) {
    excuse(match, slot.param)
    skipValue(match, slot, attached)
  } else {
    match.doubtful ??= new Set()
    if (attached === undefined) match.doubtful.add(match.next)
  }
}

/**
 * Reports an unknown flag. `meant` is the spelling that it stands for, if that is known. `other` is a second way to
 * understand the word, which is also suggested.
 */
const unknownFlag = (
  match: Match,
  actual: string,
  attached: string | undefined,
  meant?: string,
  other?: string,
): void => {
  const { level, index } = match
  const { flags } = level
  const elsewhere = flags.has(meant ?? actual) ? undefined : flagsAround(level).get(meant ?? actual)
  let near: Array<string> = []
  if (meant) near = flags.get(meant)?.param.hidden ? [] : [meant]
  else if (!elsewhere)
    near = remember(suggesters, level, () => suggesting(listedSpellings(level)))(actual, level.distance)
  // One flag is suggested once, by its nearest spelling.
  const suggestions = near.filter((one, at) => near.findIndex((other) => flags.get(other) === flags.get(one)) === at)
  if (other) suggestions.push(other)
  const error = { _tag: 'UnknownFlag', command: level.path, actual, index, suggestions } as const
  match.errors.push(elsewhere ? { ...error, owner: elsewhere.command } : error)
  goOnAs(match, elsewhere ?? flags.get(meant ?? (suggestions[0] as string)), attached)
}

/** Reports a text that starts with a dash, and goes on as if it were the positional that it was surely meant as. */
const misfitProse = (match: Match): void => {
  const { argv, index, level } = match
  const actual = argv[index] as string
  match.errors.push({ _tag: 'UnknownFlag', command: level.path, actual, index, suggestions: [], positional: true })
  match.doubtful ??= new Set()
  match.doubtful.add(index)
  if (hasRoom(match)) takePositional(match)
}

/**
 * Reports an abbreviation that fits several flags. The next word is skipped as its value only if all of those flags
 * take one.
 */
const misfitAmbiguous = (match: Match, { spelling: actual, fits: suggestions = [], attached }: Token): void => {
  const { level, index } = match
  match.errors.push({ _tag: 'UnknownFlag', command: level.path, actual, index, suggestions, ambiguous: true })
  const slots = suggestions.map((spelling) => holderOf(level, spelling) as Slot)
  for (const { param } of slots) excuse(match, param)
  goOnAs(match, slots.every(({ param, greedy }) => greedy || takesWord(param)) ? slots[0] : undefined, attached)
}

/** Reports `-name`, and suggests both things that it could mean: `--name` and `-n=ame`. */
const misfitOneDash = (match: Match, word: string, attached: string): void => {
  const [name, text] = cut(word)
  while (!match.level.flags.has(`-${name}`) && enterDefault(match));
  const cutAt = word.length - attached.length
  unknownFlag(match, name, text, `-${name}`, `${word.slice(0, cutAt)}=${name.slice(cutAt)}`)
}

/** Reports a word with an en or em dash if plain dashes would make it a flag. Any other such word is data. */
const misfitTypographic = (match: Match, word: string): void => {
  const meant = straighten(match.level, word)
  if (!meant) placeData(match, word)
  else if (!match.level.flags.has(meant) && enterDefault(match)) place(match, word)
  else unknownFlag(match, ...cut(word), meant)
}

/**
 * Reports a word whose last flag is unknown. The error is about that flag, unless the whole word is a long flag with
 * the wrong dashes, or a text with spaces.
 */
const misfitUnknown = (match: Match, word: string, tokens: ReadonlyArray<Token>): void => {
  const { level } = match
  const [name, text] = cut(word)
  const isCluster = /^-[^-]/.test(word) && !level.grammar.singleDash
  const meant = isCluster && level.flags.has(`-${name}`) ? `-${name}` : straighten(level, word)
  if (meant) unknownFlag(match, name, text, meant)
  else if (isProse(word) && hasRoom(match)) misfitProse(match)
  else {
    const { spelling, attached } = tokens.at(-1) as Token
    unknownFlag(match, spelling, attached)
    // The rest of the word after an unknown letter is taken for its value, unless all of those letters are flags.
    const after = isCluster && attached && text === undefined ? lexCluster(level, `-${attached}`) : undefined
    if (isAccepted(after))
      for (const other of after ?? []) if (!other.slot?.param.builtin) goOnAs(match, other.slot, other.attached)
    if (word[0] === '-' && !isProse(word)) takeFlags(match, tokens)
    // Without a dash or with a space, the word may not be meant as flags at all.
    else for (const { slot } of tokens) if (slot) goOnAs(match, slot, undefined)
  }
}

/** Reports a `name=value` that sets no flag here, or a word that names no subcommand. */
const misfitWord = (match: Match, actual: string): void => {
  const { level, index } = match
  const [name, attached] = cut(actual)
  if (level.grammar.keyValue && name && attached !== undefined && !hasRoom(match)) {
    if (enterDefault(match)) place(match, actual)
    else unknownFlag(match, name, attached, flagsAround(level).has(spell(name)) ? spell(name) : undefined)
  } else if (!match.doubtful?.has(index)) {
    const error = { _tag: 'UnknownCommand', command: level.path, actual, index } as const
    const fits = level.grammar.commandsStarting?.(level, actual) ?? []
    match.errors.push(
      fits.length > 1
        ? { ...error, suggestions: fits, ambiguous: true }
        : { ...error, suggestions: suggest(actual, commandNames(level), level.distance) },
    )
    match.lost = true
  }
}

/**
 * Reports a flag without its value. The error quotes the next word, which the flag did not take, unless that word could
 * hold a secret.
 */
const missingValue = (match: Match, { slot, index, taken }: Misfit & { _tag: 'Value' }): void => {
  const { param, label, width: count } = slot
  const { level } = match
  const next = match.argv[index + 1]
  const error = {
    _tag: 'MissingValue',
    command: level.path,
    name: param.name,
    label,
    index,
    ...(count && count > 1 && { count }),
  } as const
  const isShown =
    next !== undefined &&
    taken === 0 &&
    !param.secret &&
    !lex(acceptorOf(level, next) ?? level, next)?.some((one) => one.attached && (!one.slot || one.slot.param.secret))
  match.errors.push(isShown ? { ...error, next } : error)
  excuse(match, param)
  if (next === undefined) match.waiting ??= { slot, taken }
  // An unknown flag that kept a greedy flag from getting a value is part of the same mistake, so it is skipped.
  else if (slot.greedy && next !== '--' && lex(level, next) && !acceptorOf(level, next)) match.next++
}

/** Reports one misfit, or places its word in some other way, which may leave a new misfit. */
export const diagnose = (match: Match, misfit: Misfit): void => {
  if (misfit._tag === 'Unknown') misfitUnknown(match, misfit.word, misfit.tokens)
  else if (misfit._tag === 'Ambiguous') misfitAmbiguous(match, misfit.token)
  else if (misfit._tag === 'Prose') misfitProse(match)
  else if (misfit._tag === 'OneDash') misfitOneDash(match, misfit.word, misfit.attached)
  else if (misfit._tag === 'Typographic') misfitTypographic(match, misfit.word)
  else if (misfit._tag === 'Word') misfitWord(match, misfit.word)
  else if (misfit._tag === 'Value') missingValue(match, misfit)
  else unexpectedArg(match, misfit.index)
}

/**
 * Corrects the `owner` in each error about a flag that belongs to another command. Several commands may have a flag of
 * that name, and only after the last word is it known which of them was selected.
 */
export const settleOwners = (match: Match): void => {
  for (const [at, error] of match.errors.entries()) {
    if (error._tag !== 'UnknownFlag' || error.owner === undefined) continue
    const slot = flagsAround(match.level).get(error.suggestions[0] ?? error.actual)
    if (!slot) continue
    const isImplied = match.implied?.some(({ parent }) => parent === slot.level)
    match.errors[at] = { ...error, owner: slot.command, ...(isImplied && { implied: true }) }
    excuse(match, slot.param)
  }
}
