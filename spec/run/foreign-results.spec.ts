// `execute` may be given a result that no parse of its program made, or whose lazy commands it has yet to load.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'
import { ends } from '../support/child.js'

const { command, flag, withAction, withCommand, withFlag } = cli

const executed = async (app, parsed, options = {}) => {
  const written = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof written) => ({ write: (text: string) => (written[name] += text) })
  return {
    code: await cli.execute(app, parsed, { stdout: stream('stdout'), stderr: stream('stderr') }, options)(),
    ...written,
  }
}
const runAt = (path: string) => ({ _tag: 'Run', command: path, input: {}, parents: [], origins: {}, warnings: [] })

const hello = command.new(
  'hello',
  withAction(() => cli.print('hello')),
)

test('each lazy command on the path of a result is loaded, and no other', async () => {
  const loads: Array<string> = []
  const lazy = (loaded) => command.lazy(loaded.name, async () => loads.push(loaded.name) && loaded)
  const app = command.new('app', withCommand(lazy(command.new('say', withCommand(lazy(hello)))), lazy(hello)))
  assert.deepEqual(await executed(app, runAt('say hello')), ends(0, 'hello\n'))
  assert.deepEqual(loads, ['say', 'hello'])
})

for (const [load, reason] of [
  [() => Promise.reject(new Error('gone')), 'gone'],
  [async () => ({}), 'its module gives no command: make the command its default export'],
] as const)
  test(`a lazy command that cannot be loaded is a mistake for execute, and offers nothing on Tab: ${reason}`, async () => {
    const app = command.new('app', withCommand(command.lazy('hello', load)))
    const message = `Error: invalid definition of 'app hello': it cannot be loaded: ${reason}\n`
    assert.deepEqual(await executed(app, runAt('hello')), ends(70, '', message))
    const errors = { _tag: 'Left', left: [{ _tag: 'CheckFailed', command: 'hello', message: 'no' }] }
    assert.match((await executed(app, errors)).stderr, /^Error: no\n/)
    assert.deepEqual(await complete(app, ['hello', '--'])(), [])
  })

test('a command with a mistake does not run, whatever the result says', async () => {
  const app = withFlag(flag.boolean('a'), flag.boolean('a'))(hello)
  assert.deepEqual(
    await executed(app, runAt('')),
    ends(70, '', "Error: invalid definition of 'hello': 'a' is declared twice\n"),
  )
})

test('--color holds for help and errors only where the words are known', async () => {
  const app = cli.withColorFlag(hello)
  for (const argv of [
    ['--color', '--help'],
    ['--color', '--bogus'],
  ]) {
    const isColored = ({ stdout, stderr }) => (stdout + stderr).includes('\x1b[')
    assert.equal(isColored(await executed(app, cli.parse(app, argv), { argv })), true)
    assert.equal(isColored(await executed(app, cli.parse(app, argv))), false)
  }
})

test('a flag without a value does not keep --color from reporting it', async () => {
  const app = cli.withColorFlag(withFlag(flag.new('a', undefined))(hello))
  const { code, stderr } = await capture(app, ['--a', 'x', '--color=never'])
  assert.equal(code, 70)
  assert.match(stderr, /^Error: invalid definition of 'hello': /)
})

test.run()
