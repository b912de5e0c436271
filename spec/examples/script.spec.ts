import assert from 'node:assert/strict'
import { test } from 'uvu'
import { type Ended, start } from '../support/child.js'

const example = (words: ReadonlyArray<string>, cwd = '.'): Promise<Ended> =>
  start(['npm', 'run', '--silent', 'example', '--', ...words], { cwd }).ended

const usage = 'Usage: npm run example -- <dep|files|greet|scaffold|serve|wrap> [words...]\n'

test('npm run example hands the words after the name to that example', async () => {
  assert.deepEqual(await example(['greet', 'hello', '-l', 'Alice']), { code: 0, stdout: 'HELLO, ALICE!\n', stderr: '' })
})

test('paths count from the folder where npm was run', async () => {
  const { stdout } = await example(['files', 'list'], 'examples/greet')
  assert.equal(stdout, 'app.ts\nmain.ts\ntranscript.txt\n')
})

test('an unknown or missing name is an error that lists the examples', async () => {
  assert.deepEqual(await example(['gret']), {
    code: 2,
    stdout: '',
    stderr: `Error: unknown example "gret"\n\n${usage}`,
  })
  assert.deepEqual(await example([]), {
    code: 2,
    stdout: '',
    stderr: `Error: missing the name of an example\n\n${usage}`,
  })
})

test.run()
