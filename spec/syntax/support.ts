import assert from 'node:assert/strict'
import { type Command, lint, renderErrors, renderHelp, toArgv, type World } from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { test } from 'uvu'
import { errorsOf, runOf } from '../support/results.js'

/** Ways to state what a program makes of a line. Each title starts with the program's name. */
export const about = (app: Command, world?: World) => {
  const title = (verb: string, line: string) => `${app.name} ${verb}: ${line}`
  test(`${app.name} is well defined`, () => assert.deepEqual(lint(app), []))
  return {
    /** The line gives these fields, and so do the words that `toArgv` writes for its result. */
    reads: (line: string, fields: object, command = '') =>
      test(title('reads', line), () => {
        const run = runOf(app, line, world)
        const all = Object.assign({}, ...run.parents, run.input)
        assert.deepEqual([run.command, all], [command, { ...all, ...fields }])
        const words = toArgv(app, run)
        assert.ok(words._tag === 'Right', JSON.stringify(words))
        const again = runOf(app, words.right)
        assert.deepEqual([again.command, again.input, again.parents], [command, run.input, run.parents])
      }),
    /** All that the error screen says above the usage. */
    refuses: (line: string, ...said: Array<string>) =>
      test(title('refuses', line), () =>
        assert.equal(renderErrors(app, errorsOf(app, line, world)).split('\n\n')[0], `Error: ${said.join('\n  ')}`),
      ),
    offers: (line: string, ...words: Array<string>) =>
      test(title('completes', line), async () =>
        assert.deepEqual(
          (await complete(app, line.split(' '))()).map(({ value }) => value),
          words,
        ),
      ),
    shows: (text: string, command = '') =>
      test(title('shows', text), () => {
        const screen = renderHelp(app, command, { columns: 100 })
        assert.ok(screen.includes(text), screen)
      }),
  }
}

/** Tests that a definition has exactly this mistake. */
export const isMistake = (message: string, app: Command) =>
  test(`a mistake: ${message}`, () =>
    assert.deepEqual(
      lint(app).map((error) => error.message),
      [message],
    ))
