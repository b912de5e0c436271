import assert from 'node:assert/strict'
import { type Command, parse, renderErrors, type World } from 'clip-ts'

const wordsOf = (line: string | ReadonlyArray<string>): ReadonlyArray<string> =>
  typeof line === 'string' ? line.split(' ').filter(Boolean) : line

/** The `Run` for a command line. The test fails on any other result. */
export const runOf = (app: Command, line: string | ReadonlyArray<string>, env: World['env'] = {}) => {
  const result = parse(app, wordsOf(line), { env })
  if (result._tag === 'Left') assert.fail(`'${line}' gave ${renderErrors(app, result.left)}`)
  assert.ok(result.right._tag === 'Run', `'${line}' gave ${result.right._tag}`)
  return result.right
}

/** The errors for a command line, none if it parses. */
export const errorsOf = (app: Command, line: string | ReadonlyArray<string>, env: World['env'] = {}) => {
  const result = parse(app, wordsOf(line), { env })
  return result._tag === 'Left' ? result.left : []
}

/** The first line of each error for a command line, as users read it. */
export const messagesOf = (app: Command, line: string | ReadonlyArray<string>, env: World['env'] = {}): Array<string> =>
  errorsOf(app, line, env).map((error) => /^Error: (.*)/.exec(renderErrors(app, [error]))?.[1] ?? '')
