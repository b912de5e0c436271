// Finds the errors of a call that hold whatever its variables, its machine and its files turn out to be.

import * as E from 'fp-ts/lib/Either.js'
import {
  anywhere,
  commandOf,
  type Hints,
  hasPrompts,
  hintsOf,
  type Level,
  type Match,
  matchStart,
  matchWords,
  type Slot,
  usesOf,
} from '../../../core/internal.js'
import { type Origin, type ParseError, parse } from '../../../index.js'
import type { Call } from './calls.js'
import type { Word } from './shell.js'

/** A call cut down to the words that can be judged, with their match. */
interface Followed extends Call {
  readonly match: Match
  /** Whether some word, such as `$ARGS`, may stand for several words or for none. A flag's value does not count. */
  readonly spreads: boolean
}

const textsOf = (words: ReadonlyArray<Word>): Array<string> => words.map(({ text }) => text)

const isUnknown = (word: Word | undefined): boolean => word?.known !== undefined

const isCapitals = ({ forReaders }: Call, word: Word | undefined): boolean =>
  forReaders && !!word && /(^|=)[A-Z][A-Z_-]*$/.test(word.text)

/** Whether a word is part of a synopsis: `[options]`, `...`, `FILE...`, `--env=…`. */
const isNotation = ({ forReaders }: Call, { text, quoted }: Word): boolean =>
  forReaders && !quoted && /^\[|\[=|^(\.\.\.|…)|[\w>=](\.\.\.|…)$/.test(text)

/**
 * Keeps the words of a call up to the first that could stand for any flag or command, such as `[options]` or `--$NAME`.
 */
const follow = (root: Level, call: Call): Followed => {
  const words: Array<Word> = []
  let spreads = false
  let isWhole = true
  for (const [at, word] of call.words.entries()) {
    isWhole = !isNotation(call, word) && !/^(-|--[^=]*)$/.test(word.text.slice(0, word.known ?? 0))
    if (isWhole && (isUnknown(word) || isCapitals(call, word)) && word.text[0] !== '-') {
      const { level, errors } = matchStart(root, textsOf(words))
      const isValue = errors.some((error) => error._tag === 'MissingValue' && error.next === undefined)
      spreads ||= !isValue && (!!word.spreads || /^(OPTIONS|FLAGS|ARGS)$/.test(word.text))
      if (!isValue && level.isGroup && (isUnknown(word) || /COMMAND|CMD|OPTIONS|FLAGS/.test(word.text))) {
        const leading = level.grammar.leading?.length ?? 0
        isWhole = call.words.slice(at + 1, at + 1 + Math.max(1, leading)).some(({ text }) => level.commands.has(text))
        // A placeholder before a subcommand's name can only stand for flags, unless the group has a leading positional.
        if (isWhole && leading === 0) {
          spreads = true
          continue
        }
      }
    }
    if (!isWhole) break
    words.push(word)
  }
  return { ...call, words, spreads, partial: call.partial || !isWhole, match: matchWords(root, textsOf(words)) }
}

const holdsPath = ({ kind, paired, parts = [] }: Hints): boolean =>
  kind === 'path' || [...parts, ...(paired ? [paired] : [])].some(holdsPath)

/** The words of the use of a flag or positional that an origin points at. */
const wordsAt = ({ match, words }: Followed, slot: Slot | undefined, origin: Origin | undefined): Array<Word> =>
  (slot ? usesOf(match, slot) : [])
    .filter(({ index }) => origin?._tag === 'Argv' && index === origin.index)
    .flatMap(({ index, last }) => words.slice(index, last + 1))

const isCertain = (error: ParseError, followed: Followed): boolean => {
  const { match, words, partial, spreads } = followed
  const { chain } = match.level
  const { named, node } = chain.find(({ path }) => path === error.command) ?? match.level
  const slotOf = (name: string): Slot | undefined =>
    named.get(name) ?? chain.findLast((level) => level.named.has(name))?.named.get(name)
  const isWhole = !partial && !spreads && !hasPrompts(match.level)
  const isLacking = (name: string): boolean => isWhole && !slotOf(name)?.sources.length
  // Any flag of a variant chooses it, although the error names only one.
  const withFellows = (name: string): ReadonlyArray<string> =>
    node.rules?.flatMap(({ rivals = [] }) => rivals).find((names) => names.includes(name)) ?? [name]
  switch (error._tag) {
    case 'MissingFlag':
    case 'MissingArg':
      return isLacking(error.name)
    case 'MissingOneOf':
      return error.names.flatMap(withFellows).every(isLacking)
    case 'MissingDependency':
      return error.names.some(isLacking)
    case 'MissingValue':
      return !(partial && error.next === undefined) && !words[error.index]?.spreads
    case 'UnknownFlag':
      return words[error.index]?.text.slice(0, words[error.index]?.known).includes(error.actual.slice(-1)) ?? true
    case 'UnexpectedArg': {
      // A variable such as `$OPT` may hold a flag, whereas a placeholder such as `<file>` is surely a positional.
      const word = words[error.index]
      return !spreads && !(word?.known === 0 && word.text[0] !== '<')
    }
    case 'InvalidValue': {
      // Two commands on the path may each have a flag of this name.
      const slots = chain.flatMap((level) => level.named.get(error.name) ?? [])
      const given = slots.flatMap((slot) => wordsAt(followed, slot, error.origin))
      const { param } = slots.at(-1) ?? {}
      if (param && (holdsPath(hintsOf(param.value)) || (spreads && param._tag === 'Arg'))) return false
      const isChoice = error.suggestions.some((choice) => choice.toUpperCase() === error.actual)
      return !given.some(isUnknown) && (isChoice || !isCapitals(followed, given.at(-1)))
    }
    case 'Conflict':
      // A switch with an unknown value, as in `--json=$WANTED`, may be off and so conflict with nothing.
      return (
        error.names.filter(
          (name, at) =>
            slotOf(name)?.param.mode === 'word' || !wordsAt(followed, slotOf(name), error.origins[at]).some(isUnknown),
        ).length > 1
      )
    case 'CheckFailed':
      return (
        !partial &&
        !words.some((word) => isUnknown(word) || isCapitals(followed, word)) &&
        [...named.values()].every(({ id, param }) => match.given[id] || isLacking(param.name))
      )
    case 'SourceFailed':
      // Files may exist on the real machine, so only a lazy command that is not loaded is reported. Silence about it
      // would suggest that its calls had been checked.
      return !!match.level.node.load
    default:
      return true
  }
}

/** The words of a call, and what is certainly wrong with them. */
export const judge = (root: Level, call: Call): { words: Array<string>; errors: Array<ParseError> } => {
  const followed = follow(root, call)
  // Calls are written for a real machine, which has a home and a clock.
  const result = parse(commandOf(root.node), textsOf(followed.words), { ...anywhere, env: call.env })
  const errors = E.isLeft(result) ? result.left.filter((error) => isCertain(error, followed)) : []
  // `follow` may have left words out, but the indexes in the errors have to count in all the words of the call.
  const kept = new Set(followed.words)
  const places = call.words.flatMap((word, at) => (kept.has(word) ? at : []))
  const placed = <A extends object>(at: A): A => ('index' in at ? { ...at, index: places[at.index as number] } : at)
  return {
    words: textsOf(call.words),
    errors: errors.map((error) => ({
      ...placed(error),
      ...('origin' in error && { origin: placed(error.origin) }),
      ...('origins' in error && { origins: error.origins.map(placed) }),
    })),
  }
}
