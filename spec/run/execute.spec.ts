import assert from 'node:assert/strict'
import {
  command,
  execute,
  failure,
  flag,
  type Host,
  parse,
  print,
  renderErrors,
  renderHelp,
  run,
  source,
  withAction,
  withAfter,
  withCommand,
  withDefault,
  withDeprecation,
  withFlag,
  withSources,
  withSummary,
  withVersion,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { closedPipe, doing, runOn, throwing } from './support.js'

const greet = command.new(
  'greet',
  withFlag(
    flag.string(
      'name',
      withDefault('World'),
      withSources(source.env('NAME')),
      withSummary('The one to greet, by any name that they answer to'),
    ),
  ),
  withFlag(flag.boolean('old', withDeprecation('it does nothing'))),
  withAction(({ name }) => print(`Hello, ${name}`)),
)
const app = command.new(
  'app',
  withVersion('1.2.3'),
  withCommand(
    greet,
    command.new('idle'),
    command.new(
      'fail',
      withAction(() => E.left(failure('no', 3))),
    ),
  ),
)

test('help and the version go to standard output, with code 0', async () => {
  assert.deepEqual(await capture(app, ['--version']), ends(0, '1.2.3\n'))
  assert.deepEqual(await capture(app, []), ends(0, renderHelp(app)))
  assert.deepEqual(await capture(app, ['greet', '-h']), ends(0, renderHelp(app, 'greet')))
})

test('a command with no action prints its help', async () => {
  assert.deepEqual(await capture(app, ['idle']), ends(0, renderHelp(app, 'idle')))
})

test('help fits the width of standard output', async () => {
  const narrow = renderHelp(app, 'greet', { columns: 40 })
  assert.notEqual(narrow, renderHelp(app, 'greet'))
  assert.deepEqual(await capture(app, ['greet', '-h'], { columns: 40 }), ends(0, narrow))
})

test('parse errors go to standard error, with code 2', async () => {
  const result = parse(app, ['greet', '--nmae'])
  assert.ok(E.isLeft(result))
  assert.deepEqual(await capture(app, ['greet', '--nmae']), ends(2, '', renderErrors(app, result.left)))
})

test('a definition error has code 70', async () => {
  const { code, stderr } = await capture(
    command.new('app', withFlag(...['x', 'x'].map((name) => flag.boolean(name)))),
    [],
  )
  assert.equal(code, 70)
  assert.match(stderr, /^Error: .*twice/)
})

test('a warning goes to standard error and changes nothing else', async () => {
  const { code, stdout, stderr } = await capture(app, ['greet', '--old'])
  assert.deepEqual([code, stdout], [0, 'Hello, World\n'])
  assert.match(stderr, /^Warning: .*--old.*it does nothing\n$/)
})

test('the option name replaces the name of the root in help and errors', async () => {
  assert.match((await capture(app, ['greet', '-h'], { name: 'other' })).stdout, /^ {2}other greet/m)
  assert.match((await capture(app, ['nope'], { name: 'other' })).stderr, /Run 'other --help'/)
})

test('the option renderErrors words the errors, and the code stays', async () => {
  const result = await capture(app, ['nope'], {
    isTTY: true,
    renderErrors: ([first], { color }) => `${first._tag} ${color}`,
  })
  assert.deepEqual(result, ends(2, '', 'UnknownCommand true\n'))
})

test('a run reads the environment of its host, never that of the process', async () => {
  process.env.NAME = 'real'
  assert.deepEqual(await capture(app, ['greet'], { env: { NAME: 'Ada' } }), ends(0, 'Hello, Ada\n'))
  assert.deepEqual(await capture(app, ['greet']), ends(0, 'Hello, World\n'))
  assert.deepEqual(await runOn({}, app, ['greet']), ends(0, 'Hello, World\n'))
})

const recording = (lines: Array<string>): Host => {
  const stream = { write: (text: string) => lines.push(text) }
  return { stdout: stream, stderr: stream }
}

test('run and execute do nothing until their Task runs, and do it each time', async () => {
  const lines: Array<string> = []
  const result = parse(app, ['greet'])
  assert.ok(E.isRight(result))
  const host = recording(lines)
  const tasks = [run(app, ['greet'], host), execute(app, result, host), execute(app, result.right, host)]
  await new Promise((resolve) => setTimeout(resolve))
  assert.equal(lines.length, 0)
  for (const task of [...tasks, ...tasks]) assert.equal(await task(), 0)
  assert.deepEqual(lines, Array(6).fill('Hello, World\n'))
})

test('execute takes a Left, and a result that was changed or went through JSON', async () => {
  const lines: Array<string> = []
  const copy = JSON.parse(JSON.stringify(parse(app, ['greet'])))
  copy.right.input.name = 'Bruce'
  assert.equal(await execute(app, copy, recording(lines))(), 0)
  assert.equal(await execute(app, { _tag: 'Help', command: 'nope', advanced: false }, recording(lines))(), 1)
  assert.deepEqual(lines, ['Hello, Bruce\n', "Error: app has no command 'nope'\n"])
  assert.equal(await execute(app, parse(app, ['nope']), recording([]))(), 2)
})

test("a host's finish comes last and gives the code", async () => {
  assert.deepEqual(await runOn({ finish: async (code) => code + 10 }, app, ['fail']), ends(13, '', 'Error: no\n'))
})

test('a write is called as a method, and waited for', async () => {
  const stdout = {
    text: '',
    async write(text: string): Promise<void> {
      await new Promise((resolve) => setTimeout(resolve))
      this.text += text
    },
  }
  for (const argv of [['greet'], ['--version']]) await runOn({ stdout }, app, argv)
  assert.equal(stdout.text, 'Hello, World\n1.2.3\n')
})

for (const [how, broken] of [
  ['throws', (error: Error) => ({ write: throwing(error) })],
  ['rejects', (error: Error) => ({ write: () => Promise.reject(error) })],
] as const) {
  test(`a write to standard output that ${how} is a failure`, async () => {
    for (const argv of [['greet'], ['--help'], ['--version']])
      assert.deepEqual(await runOn({ stdout: broken(new Error('full')) }, app, argv), ends(1, '', 'Error: full\n'))
  })

  test(`a write to standard error that ${how} changes neither the work nor the code`, async () => {
    const stderr = broken(new Error('full'))
    assert.deepEqual(await runOn({ stderr }, app, ['greet', '--old']), ends(0, 'Hello, World\n'))
    assert.deepEqual(await runOn({ stderr }, app, ['nope']), ends(2))
    assert.deepEqual(await runOn({ stderr }, app, ['fail']), ends(3))
  })

  test(`a write that ${how} EPIPE is silent, and aborts the signal`, async () => {
    const stdout = broken(closedPipe())
    for (const argv of [['greet'], ['--help'], ['--version']])
      assert.deepEqual(await runOn({ stdout }, app, argv), ends(0))
    const late = doing(async (_, context) => {
      await context.stdout.write('x')
      return E.left(failure(`aborted: ${context.signal.aborted}`, 3))
    })
    assert.deepEqual(await runOn({ stdout }, late), ends(3, '', 'Error: aborted: true\n'))
  })

  test(`an action may stop on a write that ${how} EPIPE, and a failed clean-up is still reported`, async () => {
    const stopping = withAction(async (_, { stdout, signal }) => {
      await stdout.write('x')
      signal.throwIfAborted()
      return E.left('went on')
    })
    const host = { stdout: broken(closedPipe()) }
    assert.deepEqual(await runOn(host, command.new('app', stopping)), ends(0))
    assert.deepEqual(
      await runOn(host, command.new('app', stopping, withAfter(throwing('lock')))),
      ends(1, '', 'Error: lock\n'),
    )
  })
}

const isColored = (text: string): boolean => text.includes('\u001b[')

for (const [env, isTTY, expected] of [
  [{}, true, true],
  [{}, false, false],
  [{ TERM: 'dumb' }, true, false],
  [{ NO_COLOR: '1' }, true, false],
  [{ NO_COLOR: '0' }, true, false],
  [{ NO_COLOR: '' }, true, true],
  [{ NODE_DISABLE_COLORS: '1' }, true, false],
  [{ NODE_DISABLE_COLORS: '1', FORCE_COLOR: '1' }, true, true],
  [{ CLICOLOR: '0' }, true, false],
  [{ CLICOLOR: '1' }, false, false],
  [{ CLICOLOR_FORCE: '1', CLICOLOR: '0' }, false, true],
  [{ CLICOLOR_FORCE: '0' }, false, false],
  [{ CLICOLOR_FORCE: '' }, false, false],
  [{ CLICOLOR_FORCE: '1', NO_COLOR: '1' }, true, false],
  [{ FORCE_COLOR: '0' }, true, false],
  [{ FORCE_COLOR: 'false' }, true, false],
  [{ FORCE_COLOR: 'no' }, true, false],
  [{ FORCE_COLOR: 'OFF' }, false, false],
  [{ FORCE_COLOR: 'yes' }, false, true],
  [{ FORCE_COLOR: '' }, false, true],
  [{ FORCE_COLOR: '1', NO_COLOR: '1', TERM: 'dumb' }, false, true],
] as const)
  test(`colour is ${expected ? 'on' : 'off'} with ${JSON.stringify(env)} on a ${isTTY ? 'terminal' : 'pipe'}`, async () => {
    for (const argv of [['--help'], ['nope'], ['fail'], ['greet', '--old']]) {
      const { stdout, stderr } = await capture(app, argv, { env, isTTY })
      assert.equal(isColored(stdout + stderr), expected, argv.join(' '))
    }
  })

test('colour is decided for each stream', async () => {
  const terminal = { isTTY: true, write: () => {} }
  assert.match((await runOn({ stdout: terminal }, app, ['fail'])).stderr, /^Error: no/)
  assert.equal((await runOn({ stderr: terminal }, app, ['--help'])).stdout, renderHelp(app))
})

test('COLUMNS comes before the width of the terminal, if it is a whole number above 0', async () => {
  assert.notEqual(renderHelp(app, '', { columns: 20 }), renderHelp(app, '', { columns: 90 }))
  for (const [COLUMNS, columns] of [
    ['20', 20],
    ['0', 90],
    ['-20', 90],
    ['20x', 90],
    ['', 90],
  ] as const)
    assert.equal(
      (await capture(app, ['--help'], { env: { COLUMNS }, columns: 90 })).stdout,
      renderHelp(app, '', { columns }),
    )
})

test('a variable that only tunes the output counts as unset where it may not be read', async () => {
  const env = new Proxy({}, { get: throwing(new Error('not allowed')) })
  assert.deepEqual(await runOn({ env }, app, ['--help']), ends(0, renderHelp(app)))
  assert.deepEqual(await runOn({ env }, doing(throwing(new Error('bug')))), ends(1, '', 'Error: bug\n'))
})

test.run()
