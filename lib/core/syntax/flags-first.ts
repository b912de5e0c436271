import type { Level } from '../model/level.js'
import type { Amended } from '../typing/option.js'
import { addSyntax } from './syntax.js'

const plan = ({ args, grammar, problems }: Level): void => {
  if (args.length === 0 || grammar.afterDashes)
    problems.push('withFlagsFirst needs positionals, and none that comes after --')
  grammar.flagsFirst = true
}

/** Ends this command's flags at its first positional, so that `docker run node --version` passes the flag on. */
export const withFlagsFirst = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, { _tag: 'FlagsFirst', on: 'command', text: 'Options go before the first argument', plan })
