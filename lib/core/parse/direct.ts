// Parses values that do not come as a command line. They go straight to their slots, so no grammar can mistake one.

import type { ParseError } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import type { Use } from '../model/match.js'
import type { AnyRun, Parser } from '../model/result.js'
import { resolveRun, unlessWrong } from './conclude.js'
import { startInquiry } from './inquiry.js'
import { startMatch } from './match.js'
import { broken, done, needing } from './round.js'

/**
 * A parser that gives a run of the command at `level`, with `uses` in place of argv. Sources, defaults and rules apply
 * as usual, but no person is asked. `judge` is called only if there is no error so far, and may add errors.
 */
export const directParser =
  (
    level: Level,
    uses: ReadonlyMap<Slot, ReadonlyArray<Use>>,
    judge: (run: AnyRun) => ReadonlyArray<ParseError>,
  ): Parser =>
  (world, progress) => {
    try {
      const match = startMatch(level, [])
      for (const [{ id }, own] of uses) match.given[id] = [...own]
      const inquiry = startInquiry(match, world, progress)
      const run = resolveRun(match, inquiry)
      const { errors, needs } = inquiry
      if (errors.length + needs.length === 0) errors.push(...judge(run))
      const result = unlessWrong(match, inquiry, run)
      return needs.length > 0 ? needing(needs) : done(level, result)
    } catch (thrown) {
      return broken((level.chain[0] as Level).node, thrown)
    }
  }
