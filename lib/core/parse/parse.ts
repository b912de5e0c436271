import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { left, messageOf, right } from '../model/data.js'
import { invalidDefinition, type ParseError, positionOf } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import { type Need, needKey, type Progress } from '../model/need.js'
import { type CommandNode, type Input, nodeOf } from '../model/node.js'
import { isWords } from '../model/param.js'
import { own } from '../model/record.js'
import type { Inquiry } from '../model/source.js'
import type { Warning } from '../model/warning.js'
import type { World } from '../model/world.js'
import { graft, moduleKey, settle } from '../plan/lazy.js'
import { rootLevel } from '../plan/level.js'
import { notLoaded, problemsOf } from '../plan/problems.js'
import { canRun, hasAdvanced } from '../plan/tree.js'
import type { Command } from '../typing/command.js'
import type { Parsed } from '../typing/parsed.js'
import { openNeeds, startInquiry } from './inquiry.js'
import type { Match } from './match.js'
import { demand, resolveLevel } from './resolve.js'
import { concealing } from './secrets.js'
import { matchWords } from './words.js'

/** What `parse` returns. */
export type ParseResult<C = Command> = Either<ReadonlyNonEmptyArray<ParseError>, Parsed<C>>

/** The result for some errors, which it puts in argv order. */
export const failing = (errors: Array<ParseError>, all: ReadonlyArray<Warning> = []): ParseResult => {
  const warnings = all.filter(({ _tag }) => _tag !== 'Deprecated')
  errors.sort((a, b) => positionOf(a) - positionOf(b))
  if (warnings.length > 0) errors[0] = { ...(errors[0] as ParseError), warnings }
  return left(errors as unknown as ReadonlyNonEmptyArray<ParseError>)
}

const helping = ({ level, advanced }: Match): ParseResult =>
  right({ _tag: 'Help', command: level.path, advanced: advanced && hasAdvanced(level) })

/** The result of the first version or action flag that is valid and not switched off. */
const triggered = (match: Match, inquiry: Inquiry): ParseResult | undefined => {
  const { triggers, level } = match
  for (const slot of triggers) {
    const { value, failed } = inquiry.read(slot)
    const { name, version, mode, inspect } = slot.param
    if (failed || (value === false && mode === 'switch')) continue
    if (version !== undefined) return right({ _tag: 'Version', version })
    const given = inspect ? inspect(match as never, inquiry as never) : value
    return right({ _tag: 'ActionFlag', command: slot.command, name, value: given })
  }
  const { version } = level.node
  return version === undefined ? undefined : right({ _tag: 'Version', version })
}

/** Whether an action flag was asked for but has an error. The command would not have run, so it misses nothing. */
const wantsActionFlag = ({ errors, level }: Match, inquiry: Inquiry): boolean =>
  // Only those flags have been read so far.
  inquiry.errors.length > 0 ||
  (errors.length > 0 &&
    errors.some(
      (error) => error._tag === 'MissingValue' && level.chain.some(({ named }) => named.get(error.name)?.param.action),
    ))

const conclude = (match: Match, inquiry: Inquiry): ParseResult => {
  const { level, errors } = match
  if (match.help) {
    const unknown = match.help === 'command' && errors.find((error) => error._tag === 'UnknownCommand')
    return unknown ? failing([unknown].map(concealing(match))) : helping(match)
  }
  const early = triggered(match, inquiry)
  if (early) return early
  const runs = !match.lost && !wantsActionFlag(match, inquiry) && canRun(level)
  const parents = new Array<Input>(level.chain.length - 1)
  if (runs)
    for (let depth = 0; depth < parents.length; depth++)
      parents[depth] = resolveLevel(match, inquiry, level.chain[depth] as Level).input
  const resolved = runs ? resolveLevel(match, inquiry, level) : undefined
  if (!resolved) {
    // Nothing will run, so no source is read and no flag is missing; what argv says still has to be valid.
    for (const step of level.chain) for (const slot of step.slots) if (match.given[slot.id]) inquiry.read(slot)
    if (level.node.builtin) demand(inquiry, level.args[0] as Slot)
  }
  const { warnings } = inquiry
  if (errors.length + inquiry.errors.length > 0)
    return failing(errors.concat(inquiry.errors).map(concealing(match)), warnings)
  if (!resolved) return helping(match)
  const { input, origins } = resolved
  return right({ _tag: 'Run', command: level.path, input, parents, origins, warnings })
}

/** Goes on once the lazy command that the words have entered is in the World. */
const parseLazy = (
  { level, argv }: Match,
  world: World,
  progress?: Progress,
  warnings?: ReadonlyArray<Warning>,
): ParseResult | Array<Need> => {
  const name = moduleKey(level)
  const need: Need = { _tag: 'Module', name, load: level.node.load as NonNullable<CommandNode['load']> }
  if (progress && !progress.met.has(needKey(need))) return [need]
  const settled = Object.hasOwn(world.modules ?? {}, name)
    ? settle(level.node, world.modules?.[name])
    : left(own(world.failures, name) ?? notLoaded)
  if (settled._tag === 'Right')
    return parseWords(rootLevel(graft(level, settled.right)), argv, world, progress, warnings)
  return failing([{ _tag: 'SourceFailed', command: level.parent?.path ?? '', source: name, message: settled.left }])
}

/** Parses words that stand for nothing but themselves. The `warnings` are about how they were found. */
export const parseWords = (
  root: Level,
  argv: ReadonlyArray<string>,
  world: World,
  progress?: Progress,
  warnings?: ReadonlyArray<Warning>,
): ParseResult | Array<Need> => {
  const match = matchWords(root, argv)
  const { chain, node, path: command } = match.level
  if (node.load) return parseLazy(match, world, progress, warnings)
  for (const { problems } of chain) if (problems.length > 0) return failing(chain.flatMap(problemsOf))
  const inquiry = startInquiry(match, world, progress)
  if (warnings) for (const warning of warnings) inquiry.warnings.push({ ...warning, command })
  if (match.renamed)
    for (const renamed of match.renamed) inquiry.warnings.push({ _tag: 'Deprecated', command, ...renamed })
  const result = conclude(match, inquiry)
  return inquiry.needs.length > 0 ? openNeeds(inquiry) : (inquiry.asker?.review(match, inquiry, result) ?? result)
}

/** One round over the untyped tree: the result, or, given the `progress` of a `load`, what the World lacks for one. */
export const parseRound = (
  node: CommandNode,
  argv: ReadonlyArray<string>,
  world: World,
  progress?: Progress,
): ParseResult | Array<Need> => {
  try {
    if (node?._tag !== 'Command' || !isWords(argv)) throw 'parse takes a command and an array of strings'
    const root = rootLevel(node)
    // A syntax gives what `parseWords` gave it.
    return (root.grammar.parse ?? parseWords)(root, argv, world, progress) as ParseResult | Array<Need>
  } catch (thrown) {
    // Only a program that got past the types can come here, with something that is not a command or a list of words.
    return failing([invalidDefinition('', messageOf(thrown))])
  }
}

/** `parse` over the untyped tree. A complete World leaves no needs. */
export const parseNode = (node: CommandNode, argv: ReadonlyArray<string>, world: World): ParseResult =>
  parseRound(node, argv, world) as ParseResult

/** Reads the words that follow the program's name. It is pure and never throws: a `Left` holds every problem. */
export const parse = <C extends Command>(app: C, argv: ReadonlyArray<string>, world: World = {}): ParseResult<C> =>
  parseNode(nodeOf(app), argv, world) as ParseResult<C>
