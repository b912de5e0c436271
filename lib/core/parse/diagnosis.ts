// Words the error for a misfit, then lets the matcher go on as if the likeliest thing was meant: one mistake, one error.
import type { Level, Slot, Token } from '../model/level.js'
import { spell, takesWord } from '../model/param.js'
import { commandNames, isHelp, levelsFrom, listedSpellings } from '../plan/tree.js'
import { suggest } from '../text/suggest.js'
import { hintsOf } from '../value/hints.js'
import { acceptorOf, cut, holderOf, isAccepted, isProse, lex, lexCluster } from './lex.js'
import { excuse, type Match, type Misfit } from './match.js'
import { enterDefault, hasRoom, place, placeData, takePositional } from './matcher.js'
import { unexpectedArg } from './surplus.js'
import { canTake, takeFlags } from './take.js'

const relatives = new WeakMap<Level, Map<string, Slot>>()

/** The listed flags of a level, then of the commands above it, nearest first, then of those below. */
const flagsAround = (level: Level): Map<string, Slot> => {
  let flags = relatives.get(level)
  if (!flags) {
    flags = new Map()
    for (const other of [...[...level.chain].reverse(), ...levelsFrom(level, (node) => !node.hidden)])
      for (const [spelling, slot] of other.flags)
        if (!flags.has(spelling) && !slot.param.hidden && !isHelp(slot)) flags.set(spelling, slot)
    relatives.set(level, flags)
  }
  return flags
}

/** The declared spelling that a word would be with plain dashes for its en or em dashes. */
const straighten = (level: Level, word: string): string | undefined => {
  const name = /^-?[\u2013\u2014][-\u2013\u2014]?([^=]+)/.exec(word)?.[1]
  return name && (level.flags.has(spell(name)) || flagsAround(level).has(spell(name))) ? spell(name) : undefined
}

/** Goes on as if this flag had stood there: it is not missing, and the next word may be its value. */
const goOnAs = (match: Match, slot: Slot | undefined, attached: string | undefined): void => {
  if (!slot) {
    match.doubtful ??= new Set()
    if (attached === undefined) match.doubtful.add(match.next)
    return
  }
  const { param, greedy } = slot
  excuse(match, param)
  let count = hintsOf(param.value).parts?.length ?? 1
  if (attached !== undefined) count--
  else if (greedy && param.repeated) count = Infinity
  else if (!greedy && !takesWord(param)) count = 0
  while (count-- > 0 && canTake(match, slot)) match.next++
}

/** Reports an unknown flag. `meant` is the spelling that it certainly stands for, unless it is the `other`. */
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
  else if (!elsewhere) near = suggest(actual, listedSpellings(level), level.distance)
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

/** Reports the last of a word's flags, unless the whole word is a long flag with the wrong dashes. */
const misfitFlag = (match: Match, word: string, tokens: ReadonlyArray<Token>): void => {
  const { level } = match
  const [name, text] = cut(word)
  const last = tokens.at(-1)
  const isCluster = /^-[^-]/.test(word) && !level.grammar.singleDash
  const meant = isCluster && level.flags.has(`-${name}`) ? `-${name}` : straighten(level, word)
  if (last?.fits) {
    const { spelling: actual, fits: suggestions } = last
    match.errors.push({
      _tag: 'UnknownFlag',
      command: level.path,
      actual,
      index: match.index,
      suggestions,
      ambiguous: true,
    })
    const slots = suggestions.map((spelling) => holderOf(level, spelling) as Slot)
    for (const { param } of slots) excuse(match, param)
    goOnAs(match, slots.every(({ param, greedy }) => greedy || takesWord(param)) ? slots[0] : undefined, last.attached)
  } else if (last && isProse(word) && (last.slot || (!meant && hasRoom(match)))) misfitProse(match)
  else if (last?.slot) {
    // Every letter is known, but one would swallow the rest of a long flag's name.
    while (!match.level.flags.has(`-${name}`) && enterDefault(match));
    const cutAt = word.length - (last.attached as string).length
    unknownFlag(match, name, text, `-${name}`, `${word.slice(0, cutAt)}=${name.slice(cutAt)}`)
  } else if (!last && meant && !level.flags.has(meant) && enterDefault(match)) place(match, word)
  else if (meant) unknownFlag(match, name, text, meant)
  else if (!last) placeData(match, word)
  else {
    const { spelling, attached } = last
    unknownFlag(match, spelling, attached)
    // What follows an unknown letter is its value, unless all of it is flags.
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

/** Reports a flag without its value. The word that it did not take is left out if it could be a secret. */
const missingValue = (match: Match, { slot, index, taken }: Misfit & { _tag: 'Value' }): void => {
  const { param, label } = slot
  const count = hintsOf(param.value).parts?.length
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
  // The unknown flag that stopped a greedy one is the same mistake.
  else if (slot.greedy && next !== '--' && lex(level, next) && !acceptorOf(level, next)) match.next++
}

/** Deals with one misfit. Placing the word some other way may leave another. */
export const diagnose = (match: Match, misfit: Misfit): void => {
  if (misfit._tag === 'Flag') misfitFlag(match, misfit.word, misfit.tokens)
  else if (misfit._tag === 'Word') misfitWord(match, misfit.word)
  else if (misfit._tag === 'Value') missingValue(match, misfit)
  else unexpectedArg(match, misfit.index)
}

/** Several commands may have a misplaced flag. Once all words are read, the one that was selected is its owner. */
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
