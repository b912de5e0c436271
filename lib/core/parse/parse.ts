// The steps of a parse: expand the words, match them, enter any lazy command, and find the values. The outermost
// function, `parse`, comes last in this file.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { ParseError } from '../model/error.js'
import type { Level } from '../model/level.js'
import type { Match } from '../model/match.js'
import { indexed } from '../model/memory.js'
import { type LoadProgress, type Need, needKey } from '../model/need.js'
import { type CommandNode, nodeOf } from '../model/node.js'
import { isWords } from '../model/param.js'
import { own } from '../model/record.js'
import type { AnyResult, Done, Round } from '../model/result.js'
import type { Warning } from '../model/warning.js'
import type { World } from '../model/world.js'
import { graft, moduleKey } from '../plan/lazy.js'
import { rootLevel } from '../plan/level.js'
import { notLoaded, problemsOf } from '../plan/problems.js'
import type { Command } from '../typing/command.js'
import type { Parsed } from '../typing/parsed.js'
import { conclude, failing } from './conclude.js'
import { startInquiry } from './inquiry.js'
import { startMatch } from './match.js'
import { broken, done, needing } from './round.js'
import { matchWords } from './words.js'

/** What `parse` returns. */
export type ParseResult<C = Command> = Either<ReadonlyNonEmptyArray<ParseError>, Parsed<C>>

/**
 * Finds the values of a match, and lets any asker review the result. The `warnings` are about the response files that
 * its words came from.
 */
const parseMatch = (match: Match, world: World, progress?: LoadProgress, warnings?: ReadonlyArray<Warning>): Round => {
  const { level, renamed } = match
  const { chain, path: command } = level
  for (const { problems } of chain) if (problems.length > 0) return done(level, failing(chain.flatMap(problemsOf)))
  const inquiry = startInquiry(match, world, progress)
  if (warnings) for (const warning of warnings) inquiry.warnings.push({ ...warning, command })
  if (renamed) for (const former of renamed) inquiry.warnings.push({ _tag: 'Deprecated', command, ...former })
  const result = conclude(match, inquiry)
  if (inquiry.needs.length > 0) return needing(inquiry.needs)
  const reviewed = inquiry.asker?.review(match, inquiry, result) ?? result
  return Array.isArray(reviewed) ? needing(reviewed) : done(level, reviewed)
}

/** Matches the words. If they enter a lazy command, it is taken from the World, and they are matched again. */
const parseWords = (
  root: Level,
  words: ReadonlyArray<string>,
  world: World,
  progress?: LoadProgress,
  warnings?: ReadonlyArray<Warning>,
): Round => {
  const match = matchWords(root, words)
  const { level } = match
  const { load } = level.node
  if (!load) return parseMatch(match, world, progress, warnings)
  const name = moduleKey(level)
  const need: Need = { _tag: 'Module', name, load }
  if (progress && !progress.met.has(needKey(need))) return needing([need])
  const command = level.parent?.path ?? ''
  return pipe(
    Object.hasOwn(world.modules ?? {}, name)
      ? graft(level, world.modules?.[name])
      : E.left(own(world.failures, name) ?? notLoaded),
    E.match(
      (message) => done(level, failing([{ _tag: 'SourceFailed', command, source: name, message }])),
      (grafted) => parseWords(grafted, words, world, progress, warnings),
    ),
  )
}

/** Parses a command line. If the root has an `expand` hook, the words that it gives are parsed in place of argv. */
const parseLine = (root: Level, argv: ReadonlyArray<string>, world: World, progress?: LoadProgress): Round => {
  const { expand } = root.hooks
  if (!expand) return parseWords(root, argv, world, progress)
  const inquiry = startInquiry(startMatch(root, []), world, progress)
  const { words, restore } = expand(root, argv, inquiry)
  if (inquiry.needs.length > 0) return needing(inquiry.needs)
  if (inquiry.errors.length > 0) return done(root, failing(inquiry.errors, inquiry.warnings))
  const round = parseWords(root, words, world, progress, inquiry.warnings)
  return round._tag === 'Done' ? { ...round, result: restore(round.result) } : round
}

/**
 * One round of a parse. Given the `progress` of a `load`, it may end in needs; without that, it always has a result. It
 * never throws.
 */
export const parseRound = (
  app: CommandNode,
  argv: ReadonlyArray<string>,
  world: World,
  progress?: LoadProgress,
): Round => {
  try {
    if (app?._tag !== 'Command' || !isWords(argv)) return broken(app, 'parse takes a command and an array of strings')
    // `load` brings its own indexes, and a World without records needs none. A copy would lack inherited fields.
    const isListing = !progress && (world?.env ?? world?.files ?? world?.kinds)
    return parseLine(
      rootLevel(app),
      argv,
      isListing ? Object.assign(Object.create(world), indexed({})) : world,
      progress,
    )
  } catch (thrown) {
    return broken(app, thrown)
  }
}

/** `parse` over the untyped tree. */
export const parseNode = (app: CommandNode, argv: ReadonlyArray<string>, world: World): AnyResult =>
  (parseRound(app, argv, world) as Done).result

/** Reads the words that follow the program's name. It is pure and never throws: a `Left` holds every problem. */
export const parse = <C extends Command>(app: C, argv: ReadonlyArray<string>, world: World = {}): ParseResult<C> =>
  parseNode(nodeOf(app), argv, world) as ParseResult<C>
