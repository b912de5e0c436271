// Finds a command line that shows a change, by parsing candidates with both the old and the new version.

import * as E from 'fp-ts/lib/Either.js'
import { anywhere, type CommandNode, matchWords, rootOf, startInquiry } from '../../../core/internal.js'
import type { Parsed, ParseError } from '../../../index.js'
import { memoized } from '../../docs/memoized.js'
import type { CommandReference, FlagOrArg } from '../../docs/reference.js'
import { parseNarrowed } from './narrowed.js'
import { fellowsOf, paramsOf, type Side, untold } from './rebuild.js'
import { linesFor, type Sketch } from './sketch.js'
import { isExact, isSameValue, meaningOf } from './values.js'

/** What one flag or positional comes to. `meaning` is undefined where the references cannot tell. */
interface Meaning {
  readonly param: FlagOrArg
  readonly isGiven: boolean
  readonly isAbsent: boolean
  readonly meaning: string | undefined
}

/** The values of a line that runs, by the depth of their command and their name. */
const meaningsOf = ({ commands, lenient }: Side, line: ReadonlyArray<string>): Map<string, Meaning> => {
  const match = matchWords(rootOf(lenient), line)
  const { read } = startInquiry(match, anywhere)
  const meanings = new Map<string, Meaning>()
  for (const [depth, { path, named }] of match.level.chain.entries()) {
    const command = commands.get(path) as CommandReference
    const isOnLine = ({ name }: FlagOrArg): boolean => !!match.given[named.get(name)?.id ?? -1]
    for (const param of paramsOf(command)) {
      const slot = named.get(param.name)
      if (!slot || param.key === null) continue
      const { value, origin } = read(slot)
      const isGiven = isOnLine(param)
      // A default inside a variant or an optional struct counts only once that is chosen.
      const counts = isGiven || !param.key.includes('.') || fellowsOf(command, param).some(isOnLine)
      const items = param.repeated ? (value as Array<unknown>) : value === undefined ? [] : [value]
      const meaning = counts && !items.includes(untold) ? meaningOf(items) : undefined
      meanings.set(`${depth} ${param.name}`, { param, isGiven, isAbsent: origin._tag === 'Absent', meaning })
    }
  }
  return meanings
}

const differs = (before: Meaning, after: Meaning | undefined): boolean => {
  if (!after) return before.isGiven
  const [old, now] = [before.param, after.param]
  const isComparable = isSameValue(old, now) || (isExact(old) && isExact(now)) || before.isAbsent || after.isAbsent
  const isTold = before.meaning !== undefined && after.meaning !== undefined
  return isComparable && isTold && !(before.isAbsent && after.isAbsent) && before.meaning !== after.meaning
}

/** Why a definition refuses a line; nothing if it takes it, or if the fault is the definition's own. */
export const refusalsOf = (node: CommandNode, line: ReadonlyArray<string>): Array<ParseError> => {
  const result = parseNarrowed(node, line)
  return E.isLeft(result) ? result.left.filter(({ _tag }) => _tag !== 'InvalidDefinition') : []
}

/** What kind of thing a line asks for; undefined where a built-in flag leaves that open. */
const kindOf = ({ commands }: Side, parsed: Parsed): string | undefined => {
  if (parsed._tag !== 'ActionFlag') return parsed._tag === 'Version' ? 'ActionFlag' : parsed._tag
  const flag = commands.get(parsed.command)?.flags.find(({ name }) => name === parsed.name)
  return flag?.builtin && flag.name !== 'version' ? undefined : parsed._tag
}

const shows = (before: Side, after: Side, line: ReadonlyArray<string>): boolean => {
  if (refusalsOf(after.lenient, line).length > 0) return true
  const [old, now] = [parseNarrowed(before.lenient, line), parseNarrowed(after.lenient, line)]
  if (E.isLeft(old) || E.isLeft(now)) return false
  const [was, is] = [kindOf(before, old.right), kindOf(after, now.right)]
  if (!was || !is) return false
  if (old.right._tag !== 'Run' || now.right._tag !== 'Run') return was !== is
  if (old.right.command !== now.right.command) return true
  const meanings = meaningsOf(after, line)
  return [...meaningsOf(before, line)].some(([key, one]) => differs(one, meanings.get(key)))
}

// Many changes lead to one line, as changed defaults do to the line without flags. A side is only compared with one other.
const verdictsOn = memoized((_: Side) => new Map<string, boolean>())

/** The first line of these sketches that the old program takes, and that the new one refuses or reads otherwise. */
export const witness = (
  before: Side,
  after: Side,
  command: CommandReference,
  sketches: Iterable<Sketch>,
): ReadonlyArray<string> | undefined => {
  const verdicts = verdictsOn(before)
  for (const sketch of sketches)
    for (const line of linesFor(before, before.strict, command, sketch)) {
      const key = JSON.stringify(line)
      if (!verdicts.has(key)) verdicts.set(key, shows(before, after, line))
      if (verdicts.get(key)) return line
    }
  return undefined
}
