// The errors for words that nothing takes.

import type { Match } from '../model/match.js'
import { lex } from './lex.js'

/** Reports a word that nothing takes. */
export const unexpectedArg = ({ errors, level, argv }: Match, index: number): void => {
  errors.push({ _tag: 'UnexpectedArg', command: level.path, actual: argv[index] as string, index })
}

/**
 * Reports the positional words that are left over. If they come after a `--` that is followed by a command or flag, it
 * reports only the `--`, which is the likely mistake: `pnpm run` passes one on.
 */
export const reportSurplus = (match: Match, indexes: ReadonlyArray<number>): void => {
  const { argv, level, dashes } = match
  const word = argv[dashes + 1] ?? ''
  const [token] = lex(level, word) ?? []
  const isCommand = level.chain.some(({ commands, isGroup }) => commands.has(word) || (isGroup && word === 'help'))
  if (dashes < 0 || (indexes[0] as number) < dashes || !(isCommand || token?.slot))
    for (const index of indexes) unexpectedArg(match, index)
  else {
    match.errors.push({
      _tag: 'UnexpectedArg',
      command: level.path,
      actual: '--',
      index: dashes,
      next: token?.spelling ?? word,
    })
    match.lost = true
    for (const { id } of level.args) match.given[id] = undefined
  }
}
