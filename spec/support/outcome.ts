// Results for specs that vary the variables of the World, and nothing else of it.
import { type Command, parse, renderErrors, type World } from 'clip-ts'
import { type Line, runOf as runIn, wordsOf } from './results.js'

/** The `Run` for a command line. The test fails on any other result. */
export const runOf = (app: Command, line: Line, env: World['env'] = {}) => runIn(app, line, { env })

/** The errors for a command line, none if it parses. */
export const errorsOf = (app: Command, line: Line, env: World['env'] = {}) => {
  const result = parse(app, wordsOf(line), { env })
  return result._tag === 'Left' ? result.left : []
}

/** The first line of each error for a command line, as users read it. */
export const messagesOf = (app: Command, line: Line, env: World['env'] = {}): Array<string> =>
  errorsOf(app, line, env).map((error) => /^Error: (.*)/.exec(renderErrors(app, [error]))?.[1] ?? '')
