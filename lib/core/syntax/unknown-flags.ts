import { hasSyntax, type Level } from '../model/level.js'
import type { Amended } from '../typing/option.js'
import { addSyntax } from './syntax.js'

const plan = (level: Level): void => {
  const { args, problems, grammar } = level
  if (args.length === 0) problems.push('withUnknownFlags needs a positional to give those words to')
  if (hasSyntax(level, 'Abbreviations'))
    problems.push('under both withUnknownFlags and withAbbreviations, the start of a flag has two readings')
  grammar.passesUnknown = true
}

/**
 * Makes each word that is no flag of this command a positional, whole and in order, for passing on to another program.
 */
export const withUnknownFlags = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, { _tag: 'UnknownFlags', on: 'command', text: 'Other options count as arguments', plan })
