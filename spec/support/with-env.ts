// Results for specs that vary the variables of the World, and nothing else of it.
import { type Command, type ParseError, parse, renderErrors, type World } from 'clip-ts'
import { type Line, runOf as runIn, wordsOf } from './results.js'

/** The `Run` for a command line. The test fails on any other result. */
export const runOf = (app: Command, line: Line, env: World['env'] = {}): ReturnType<typeof runIn> =>
  runIn(app, line, { env })

/** The errors for a command line, none if it parses. */
export const errorsIfAny = (app: Command, line: Line, env: World['env'] = {}): ReadonlyArray<ParseError> => {
  const result = parse(app, wordsOf(line), { env })
  return result._tag === 'Left' ? result.left : []
}

/** The first line of each error for a command line, as users read it. */
export const messagesOf = (app: Command, line: Line, env: World['env'] = {}): Array<string> =>
  errorsIfAny(app, line, env).map((error) => /^Error: (.*)/.exec(renderErrors(app, [error]))?.[1] ?? '')
