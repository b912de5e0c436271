import type { Level } from '../model/level.js'
import type { Match } from '../model/match.js'
import { isRequired } from '../model/param.js'
import { canRun } from '../plan/tree.js'
import { diagnose, settleOwners } from './diagnosis.js'
import { excuse, startMatch } from './match.js'
import { advance, enterDefault } from './matcher.js'
import { dealPositionals } from './positionals.js'

/** Matches the start of a command line, which more words may follow. The matcher and diagnosis take turns. */
export const matchStart = (root: Level, argv: ReadonlyArray<string>): Match => {
  const match = startMatch(root, argv)
  for (advance(match); match.misfits; advance(match)) {
    const { misfits } = match
    match.misfits = undefined
    for (const misfit of misfits) diagnose(match, misfit)
  }
  return match
}

/** Matches a whole command line: also enters the default commands that it stops short of, and deals the positionals. */
export const matchWords = (root: Level, argv: ReadonlyArray<string>): Match => {
  const match = matchStart(root, argv)
  while (enterDefault(match));
  const { level, given } = match
  const open = level.grammar.leading?.findLast(({ id, param }) => given[id] && !isRequired(param))
  // If no subcommand follows an optional leading positional, its word is most likely a mistyped command. Printing the
  // group's help would hide that.
  if (open && !match.help && !match.lost && !canRun(level)) {
    match.index = given[open.id]?.at(-1) as number
    excuse(match, open.param)
    diagnose(match, { _tag: 'Word', word: argv[match.index] as string })
  }
  if (match.errors.length > 0) settleOwners(match)
  dealPositionals(match)
  return match
}
