import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Task } from 'fp-ts/lib/Task.js'
import type { Host } from '../model/host.js'
import { nodeOf } from '../model/node.js'
import { type AnyParsed, type AnyResult, pathIn } from '../model/result.js'
import type { ParseResult } from '../parse/parse.js'
import { rootOf } from '../plan/tree.js'
import type { Command } from '../typing/command.js'
import type { Parsed } from '../typing/parsed.js'
import { carryOut } from './carry-out.js'
import { loadPath } from './commands.js'
import type { Gathered } from './load.js'
import { attend } from './node-streams.js'
import type { Noting, OptionsFor, RunOptions, SelfSufficient, WithDeps } from './options.js'

/** Prepares a result that the caller of `execute` parsed: loads the lazy commands on the path that it is about. */
const adopt = async (app: Command, given: AnyResult | AnyParsed): Promise<Gathered> => {
  const result = given._tag === 'Left' || given._tag === 'Right' ? given : E.right(given)
  return pipe(
    await loadPath(rootOf(app), pathIn(result))(),
    E.match(
      ([problem, thrown]): Gathered => ({
        app: nodeOf(app),
        result: E.isLeft(result) ? result : E.left([problem]),
        world: {},
        thrown,
      }),
      ({ node }) => ({ app: node, result, world: {} }),
    ),
  )
}

/**
 * Carries out what `parse` returned, or the `Right` of it: prints help or errors, or runs the action. Gives the exit
 * code.
 */
export function execute<C extends Command>(
  this: SelfSufficient<NoInfer<C>>,
  app: C,
  parsed: NoInfer<ParseResult<C> | Parsed<C>>,
  host: Host,
): Task<number>
export function execute<C extends Command, Given = WithDeps>(
  this: SelfSufficient<NoInfer<C>, NoInfer<Given>>,
  app: C,
  parsed: NoInfer<ParseResult<C> | Parsed<C>>,
  host: Host,
  options: Noting<Given, OptionsFor<C> | undefined>,
): Task<number>
export function execute(app: Command, parsed: AnyResult | AnyParsed, host: Host, options?: RunOptions): Task<number> {
  return () => carryOut(adopt(app, parsed), attend(host), options)
}
