// What argv would have to say about each flag and positional for an input to come out.

import * as O from 'fp-ts/lib/Option.js'
import { hasSyntax, type Level, type Slot } from '../model/level.js'
import { isInStruct, isPath, isRequired, readDefault, toField } from '../model/param.js'
import { own } from '../model/record.js'
import { expandHome } from '../parse/declared.js'
import { cut, lex, stopsValue } from '../parse/lex.js'
import { fits } from '../plan/problems.js'
import { isNegation, namesCommand, pathOf } from '../plan/tree.js'
import { splitParts } from '../text/parts.js'
import { isAlike } from '../value/equal.js'
import { hintsOf } from '../value/hints.js'
import { writeWord } from '../value/word.js'

/** Why there are no words for an input. It holds no value of the input, so it cannot give a secret away. */
export interface ArgvError {
  /**
   * `NotRunnable`: no such command, or a group without an action. `InvalidInput`: parsing would refuse it.
   * `Unencodable`: a value has no `encode`. `Inexpressible`: it is valid, but no command line gives it.
   */
  readonly _tag: 'InvalidDefinition' | 'NotRunnable' | 'InvalidInput' | 'Unencodable' | 'Inexpressible'
  readonly command: string
  /** The fields that it is about, if any: `input.db.host`, `parents.0.profile`. */
  readonly fields: ReadonlyArray<string>
  readonly message: string
}

/** The value of one flag or positional, as words. */
export interface Statement {
  readonly slot: Slot
  /** Empty where there is nothing to say, or no way to say it. */
  readonly words: ReadonlyArray<string>
  /** Whether leaving it out would give another value. */
  readonly needed: boolean
  /** What is wrong with the value. The text is to follow the field's name, as `is missing` does. */
  readonly fault?: readonly [ArgvError['_tag'], string]
}

/** The words for one occurrence. A value is always attached, so that it can never be taken for a flag. */
const wordsFor = ({ param, label, level, greedy }: Slot, item: unknown): Array<string> | undefined => {
  const { mode, implicit, negatable, name } = param
  const text = writeWord(param.value, item)
  // A greedy flag without an attached value would take whatever word follows.
  const isBare = implicit && isAlike(item, implicit.value, false) && !(greedy && text !== undefined)
  if (mode === 'switch' ? item === true : isBare) return [label]
  if (negatable && item === false && isNegation(level, `--no-${name}`)) return [`--no-${name}`]
  if (text === undefined) return undefined
  if (param._tag === 'Arg') return [text]
  const [first, ...others] = hintsOf(param.value).parts ? splitParts(text) : [text]
  return [`${label}=${first}`, ...others]
}

const faultOf = (slot: Slot, items: ReadonlyArray<unknown>): Statement['fault'] => {
  const { param } = slot
  for (const item of items) {
    // The empty word turns off a file for sources, and reading back tells whether the flag names one.
    if (!fits(param, item) && !(item === '' && isPath(param)))
      return ['InvalidInput', `must be ${hintsOf(param.value).expected}`]
    if (wordsFor(slot, item) === undefined) return ['Unencodable', 'cannot be written, as its value does not encode it']
    const text = writeWord(param.value, item) ?? ''
    if (param.separator && text.includes(param.separator))
      return ['Inexpressible', `has an item that contains the separator "${param.separator}"`]
    if (/[\0\ud800-\udfff]/u.test(text))
      return ['Inexpressible', 'contains a NUL or half a surrogate pair, which no process can be given']
  }
  return undefined
}

const say = (slot: Slot, value: unknown, needed: boolean): Statement => {
  const { repeated } = slot.param
  const items = repeated ? value : [value]
  if (!Array.isArray(items)) return { slot, words: [], needed, fault: ['InvalidInput', 'must be an array'] }
  const fault = faultOf(slot, items)
  if (fault) return needed ? { slot, words: [], needed, fault } : { slot, words: [], needed }
  return { slot, words: items.flatMap((item) => wordsFor(slot, item) as Array<string>), needed }
}

/** The statement that says nothing. */
export const silence = (slot: Slot): Statement => ({ slot, words: [], needed: false })

/** The statement for a flag of a command whose input was left out. */
export const defaultStatement = (slot: Slot): Statement => {
  const { value, origin } = readDefault(slot.param)
  const hasNone = slot.param.conditional || (origin._tag === 'Absent' && slot.param.presence)
  return hasNone || value === undefined ? silence(slot) : say(slot, value, false)
}

/** The statement for one flag or positional of an input, whose default path was expanded with `home`. */
export const statementOf = (slot: Slot, input: unknown, home?: string): Statement => {
  const { param } = slot
  const path = pathOf(slot)
  const field = path.reduce(own, input)
  const declared = readDefault(param)
  const unsaid = home ? { ...declared, value: expandHome(param, declared.value, { home }) } : declared
  if (param.variant !== undefined && own(own(input, path[0] as string), '_tag') !== param.variant) return silence(slot)
  if (isInStruct(param)) {
    const isBlank = (field === null || isAlike(field, O.none, false)) && writeWord(param.value, field) === undefined
    if (field === undefined || isBlank) return silence(slot)
    const isOmitted = isRequired(param) || (param.presence === 'optional' && !param.fallback)
    return say(slot, field, isOmitted || !isAlike(field, unsaid.value, false))
  }
  const needed = isRequired(param) || !isAlike(field, toField(param, unsaid), false)
  if (field === undefined)
    return needed ? { slot, words: [], needed, fault: ['InvalidInput', 'is missing'] } : silence(slot)
  if (param.presence !== 'optional' || param.repeated) return say(slot, field, needed)
  const tag = own(field, '_tag')
  if (tag === 'Some') return say(slot, own(field, 'value'), needed)
  return tag === 'None' ? silence(slot) : { slot, words: [], needed, fault: ['InvalidInput', 'must be an Option'] }
}

/**
 * The command after whose name a flag is written. That is the one that declares it, but for a tuple it is the first
 * command that accepts the flag and would not take one of the tuple's later words for something else.
 */
const placeOf = ({ chain }: Level, { slot, words }: Statement): Level => {
  const { label, stops = stopsValue } = slot
  const isTaken = (step: Level, word: string): boolean => cut(word)[0] === label || !stops(step, word)
  const suits = (step: Level): boolean =>
    step.named.get(slot.param.name) === slot && words.every((word) => isTaken(step, word))
  return (slot.width !== undefined && chain.find(suits)) || slot.level
}

/**
 * The command line for the command at `level`. Of the `statements` about it and its parents, it has those in `said`.
 */
export const wordsOf = (
  level: Level,
  statements: ReadonlyArray<Statement>,
  said: ReadonlySet<Statement>,
): Array<string> => {
  // Positionals are known by their place, so writing one means writing all those before it.
  const inPlace = (slots: ReadonlyArray<Slot>): Array<string> => {
    const wanted = new Set(slots)
    const args = statements.filter(({ slot }) => wanted.has(slot))
    const last = args.findLastIndex((one) => said.has(one) && one.words.length > 0)
    return args.slice(0, last + 1).flatMap(({ words }) => words)
  }
  const flagsAt = new Map(level.chain.map((step) => [step, [] as Array<Statement>]))
  for (const one of statements)
    if (said.has(one) && one.slot.param._tag === 'Flag') flagsAt.get(placeOf(level, one))?.push(one)
  // Leading positionals come last, since a subcommand's name right after one is what tells it from a command.
  const flags = level.chain.flatMap((step) => [
    ...(step.parent ? [step.node.name] : []),
    ...(flagsAt.get(step) ?? []).flatMap(({ words }) => words),
    ...inPlace(step.grammar.leading ?? []),
  ])
  const data = inPlace(level.args)
  const last = statements.find(({ slot }) => slot === level.grammar.afterDashes)
  if (last) return [...flags, ...data, ...(said.has(last) && last.words.length > 0 ? ['--', ...last.words] : [])]
  const isCrowded =
    hasSyntax(level, 'DashlessFlags') || [...said].some(({ slot, words }) => slot.greedy && words.includes(slot.label))
  const isMistakable = (word: string): boolean =>
    isCrowded ||
    /^[-\u2013\u2014]|=/.test(word) ||
    !!lex(level, word) ||
    namesCommand(level, word) ||
    !!level.grammar.leading ||
    (word[0] === '@' && hasSyntax(level.chain[0] as Level, 'ResponseFiles'))
  return [...flags, ...(data.some(isMistakable) ? ['--'] : []), ...data]
}
