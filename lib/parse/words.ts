import type { Level } from '../model/level.js'
import { diagnose, settleOwners } from './diagnosis.js'
import { type Match, startMatch } from './match.js'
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
  if (match.errors.length > 0) settleOwners(match)
  dealPositionals(match)
  return match
}
