// Decides what a matched command line comes to. Every result of a parse is put together here.
import * as E from 'fp-ts/lib/Either.js'
import { type ParseError, positionOf } from '../model/error.js'
import type { Level } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Input } from '../model/node.js'
import type { AnyParsed, AnyResult, AnyRun } from '../model/result.js'
import type { Inquiry } from '../model/source.js'
import type { Warning } from '../model/warning.js'
import { canRun, hasAdvanced } from '../plan/tree.js'
import { demand, resolveLevel } from './resolve.js'
import { concealing } from './secrets.js'

/** The result for some errors, which it puts in argv order. The first carries the warnings about files. */
export const failing = (errors: Array<ParseError>, all: ReadonlyArray<Warning> = []): AnyResult => {
  const warnings = all.filter(({ _tag }) => _tag !== 'Deprecated')
  const [first, ...others] = errors.sort((a, b) => positionOf(a) - positionOf(b)) as [ParseError, ...Array<ParseError>]
  return E.left([warnings.length > 0 ? { ...first, warnings } : first, ...others])
}

/** What the line asks for, unless matching it or reading its values has found errors. */
export const unlessWrong = (match: Match, { errors, warnings }: Inquiry, parsed: AnyParsed): AnyResult =>
  match.errors.length + errors.length > 0
    ? failing([...match.errors, ...errors].map(concealing(match)), warnings)
    : E.right(parsed)

/** Finds the values of the selected command and of those above it. They are of use only if that finds no error. */
export const resolveRun = (match: Match, inquiry: Inquiry): AnyRun => {
  const { level } = match
  const parents = new Array<Input>(level.chain.length - 1)
  for (let depth = 0; depth < parents.length; depth++)
    parents[depth] = resolveLevel(match, inquiry, level.chain[depth] as Level).input
  const { input, origins } = resolveLevel(match, inquiry, level)
  return { _tag: 'Run', command: level.path, input, parents, origins, warnings: inquiry.warnings }
}

const helpFor = ({ level, advanced }: Match): AnyParsed => ({
  _tag: 'Help',
  command: level.path,
  advanced: advanced && hasAdvanced(level),
})

/** What the first version or action flag asks for that is valid and not switched off, or else the `version` command. */
const triggered = (match: Match, inquiry: Inquiry): AnyParsed | undefined => {
  for (const slot of match.triggers) {
    const { value, failed } = inquiry.read(slot)
    const { name, version, mode, inspect } = slot.param
    if (failed || (value === false && mode === 'switch')) continue
    if (version !== undefined) return { _tag: 'Version', version }
    return { _tag: 'ActionFlag', command: slot.command, name, value: inspect ? inspect(match, inquiry) : value }
  }
  const { version } = match.level.node
  return version === undefined ? undefined : { _tag: 'Version', version }
}

/** Whether an action flag was asked for but has an error. The command would not have run, so it misses nothing. */
const wantsActionFlag = ({ errors, level }: Match, inquiry: Inquiry): boolean =>
  // Only those flags have been read so far.
  inquiry.errors.length > 0 ||
  (errors.length > 0 &&
    errors.some(
      (error) => error._tag === 'MissingValue' && level.chain.some(({ named }) => named.get(error.name)?.param.action),
    ))

/** A line that runs none of the program's commands reads no source and misses no flag, but its words have to be valid. */
const withoutRun = (match: Match, inquiry: Inquiry): AnyParsed => {
  const { chain, node, args, path } = match.level
  for (const { slots } of chain) for (const slot of slots) if (match.given[slot.id]) inquiry.read(slot)
  if (node.builtin) for (const slot of args) demand(inquiry, slot)
  if (!node.task) return helpFor(match)
  return { _tag: 'ActionFlag', command: path, name: node.name, value: node.task.inspect(match, inquiry) }
}

/** The result of a match. Help comes first, then version and action flags, then errors, and last a run. */
export const conclude = (match: Match, inquiry: Inquiry): AnyResult => {
  if (match.help) {
    const unknown = match.help === 'command' && match.errors.find(({ _tag }) => _tag === 'UnknownCommand')
    return unknown ? failing([concealing(match)(unknown)]) : E.right(helpFor(match))
  }
  const early = triggered(match, inquiry)
  if (early) return E.right(early)
  const runs = !match.lost && !wantsActionFlag(match, inquiry) && canRun(match.level)
  return unlessWrong(match, inquiry, runs ? resolveRun(match, inquiry) : withoutRun(match, inquiry))
}
