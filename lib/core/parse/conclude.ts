// Decides what a matched command line asks for: help, the version, an action flag or a run, unless it has errors.
import * as E from 'fp-ts/lib/Either.js'
import { type ParseError, positionOf } from '../model/error.js'
import type { Level } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Input } from '../model/node.js'
import { type AnyParsed, type AnyResult, type AnyRun, notingHome } from '../model/result.js'
import type { Inquiry } from '../model/source.js'
import type { Warning } from '../model/warning.js'
import { argsOf, canRun, hasAdvanced } from '../plan/tree.js'
import { demand, resolveLevel } from './resolve.js'
import { maskingFor } from './secrets.js'

/** The result for some errors, which it puts in argv order. The first carries the warnings about files. */
export const failing = (errors: Array<ParseError>, all: ReadonlyArray<Warning> = []): AnyResult => {
  const warnings = all.filter(({ _tag }) => _tag !== 'Deprecated')
  const [first, ...others] = errors.sort((a, b) => positionOf(a) - positionOf(b)) as [ParseError, ...Array<ParseError>]
  return E.left([warnings.length > 0 ? { ...first, warnings } : first, ...others])
}

/**
 * Gives `parsed`, unless matching the words or reading their values has found errors. Then it gives those errors. Any
 * secrets in errors and warnings are masked.
 */
export const unlessWrong = (match: Match, inquiry: Inquiry, parsed: AnyParsed): AnyResult => {
  const { errors, warnings, needs } = inquiry
  // A round with needs has no result, and its errors may be there only for lack of them.
  if (needs.length > 0 || match.errors.length + errors.length + warnings.length === 0) return E.right(parsed)
  const masking = maskingFor(match, inquiry)
  const masked = warnings.map(masking.warning)
  const all = [...match.errors, ...errors].map(masking.error)
  return all.length > 0
    ? failing(all, masked)
    : E.right(parsed._tag === 'Run' ? { ...parsed, warnings: masked } : parsed)
}

/**
 * Finds the values of the selected command and of those above it. Errors go to the inquiry, and the run that it gives
 * must not be used if there are any.
 */
export const resolveRun = (match: Match, inquiry: Inquiry): AnyRun => {
  const { level } = match
  const parents = new Array<Input>(level.chain.length - 1)
  for (let depth = 0; depth < parents.length; depth++)
    parents[depth] = resolveLevel(match, inquiry, level.chain[depth] as Level).input
  const { input, origins } = resolveLevel(match, inquiry, level)
  notingHome(origins, inquiry.memory?.get('home'))
  return { _tag: 'Run', command: level.path, input, parents, origins, warnings: inquiry.warnings }
}

const helpFor = ({ level, advanced }: Match): AnyParsed => ({
  _tag: 'Help',
  command: level.path,
  advanced: advanced && hasAdvanced(level),
})

/**
 * What the first version or action flag on the line asks for. One with an invalid value, or one that is switched off as
 * in `--version=false`, is passed over. If there is none, the built-in `version` command gives the version.
 */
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

/**
 * Whether the line has an action flag whose value is invalid or missing. The command itself was then not meant to run,
 * so its required values must not be reported as missing.
 */
const wantsActionFlag = ({ errors, level }: Match, inquiry: Inquiry): boolean =>
  // Only version and action flags have been read so far, so any error of the inquiry is about one of them.
  inquiry.errors.length > 0 ||
  (errors.length > 0 &&
    errors.some(
      (error) => error._tag === 'MissingValue' && level.chain.some(({ named }) => named.get(error.name)?.param.action),
    ))

/**
 * What a line asks for if it runs none of the program's own commands: the task of a built-in command, or else help. No
 * source is read and no flag is reported as missing, but the words that were given still have to be valid.
 */
const withoutRun = (match: Match, inquiry: Inquiry): AnyParsed => {
  const { chain, node, path } = match.level
  // Reading a slot adds the errors of its words to the inquiry.
  for (const { slots } of chain) for (const slot of slots) if (match.given[slot.id]) inquiry.read(slot)
  if (node.builtin) for (const slot of argsOf(match.level)) demand(inquiry, slot)
  if (!node.task) return helpFor(match)
  return { _tag: 'ActionFlag', command: path, name: node.name, value: node.task.inspect(match, inquiry) }
}

/** The result of a match. Help comes first, then version and action flags, then errors, and last a run. */
export const conclude = (match: Match, inquiry: Inquiry): AnyResult => {
  if (match.help) {
    const unknown = match.help === 'command' && match.errors.find(({ _tag }) => _tag === 'UnknownCommand')
    return unknown ? failing([maskingFor(match, inquiry).error(unknown)]) : E.right(helpFor(match))
  }
  const early = triggered(match, inquiry)
  if (early) return E.right(early)
  const runs = !match.lost && !wantsActionFlag(match, inquiry) && canRun(match.level)
  return unlessWrong(match, inquiry, runs ? resolveRun(match, inquiry) : withoutRun(match, inquiry))
}
