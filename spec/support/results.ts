import assert from 'node:assert/strict'
import { type Command, type Parsed, type ParseError, parse, type World } from 'clip-ts'

/** A command line: its words, or a text to split at spaces. */
export type Line = string | ReadonlyArray<string>

/** The words of a line. */
export const wordsOf = (line: Line): ReadonlyArray<string> =>
  typeof line === 'string' ? line.split(' ').filter(Boolean) : line

/** What a line asks for. The test fails if the line is refused. */
export const parsedOf = (app: Command, line: Line, world?: World): Parsed => {
  const result = parse(app, wordsOf(line), world)
  if (result._tag === 'Left') assert.fail(`refused: ${JSON.stringify(result.left.slice(0, 5))}`)
  return result.right
}

/** The `Run` of a line. The test fails on anything else. */
export const runOf = (app: Command, line: Line, world?: World): Extract<Parsed, { _tag: 'Run' }> => {
  const parsed = parsedOf(app, line, world)
  if (parsed._tag !== 'Run') assert.fail(`not a Run: ${JSON.stringify(parsed)}`)
  return parsed
}

/** The input that a line gives. */
export const inputOf = (app: Command, line: Line, world?: World): Record<string, unknown> =>
  runOf(app, line, world).input

/** The errors of a line. The test fails if the line is accepted. */
export const errorsOf = (app: Command, line: Line, world?: World): ReadonlyArray<ParseError> => {
  const result = parse(app, wordsOf(line), world)
  if (result._tag === 'Right') assert.fail(`accepted as ${result.right._tag}`)
  return result.left
}

/** Each error as its tag and what it is about: `UnknownFlag --froce`, `MissingArg target`. */
export const briefsOf = (app: Command, line: Line, world?: World): Array<string> =>
  errorsOf(app, line, world).map((error) =>
    'name' in error ? `${error._tag} ${error.name}` : 'actual' in error ? `${error._tag} ${error.actual}` : error._tag,
  )

/** The suggestions of a line's only error. */
export const suggestionsOf = (app: Command, line: Line): ReadonlyArray<string> => {
  const [error, ...others] = errorsOf(app, line)
  assert.deepEqual(others, [])
  assert.ok(error && 'suggestions' in error)
  return error.suggestions
}

/** The result that asks for a command's help. */
export const help = (command: string, advanced = false): Parsed => ({ _tag: 'Help', command, advanced })
