import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { toJson } from 'clip-ts/docs'
import { capture } from 'clip-ts/testing'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf, runOf, wordsOf } from '../support/results.js'

const { command, flag, print, withAction, withCommand, withFlag, withSummary } = cli

let loads: Array<string> = []
const lazy = (loaded: cli.Command, ...options: Array<(self: cli.Command) => unknown>) =>
  command.lazy(
    loaded.name,
    async () => {
      loads.push(loaded.name)
      return { default: loaded }
    },
    ...options,
  )

const verbose = flag.boolean('verbose')
const up = command.new(
  'up',
  withFlag(flag.integer('steps')),
  withAction(({ steps }) => print(JSON.stringify(steps))),
)
const db = command.new(
  'db',
  cli.withBefore(() => print('before')),
  withCommand(lazy(up), lazy(command.new('down'))),
)
const serve = command.new(
  'serve',
  withFlag(flag.string('port')),
  withAction(() => print('served')),
)
const app = command.new(
  'app',
  cli.withGlobalFlag(verbose),
  withCommand(lazy(db, withSummary('Databases'), cli.withAlias('d'), cli.withFormerName('data')), lazy(serve)),
)
const site = cli.withDefaultCommand('serve')(app)

test.before.each(() => {
  loads = []
})

for (const [program, line, loaded, output] of [
  [app, '--help', [], /db, d +Databases/],
  [app, 'srve', [], /Did you mean serve\?/],
  [app, '--port 1', [], /unknown flag --port\n\n/],
  [app, 'd up --steps 2 --verbose', ['db', 'up'], /^before\n.*2/],
  [app, 'data up', ['db', 'up'], /data is deprecated: use db instead/],
  [app, 'help db', ['db'], /app db - Databases.*up.*down/s],
  [app, 'db up --step 2', ['db', 'up'], /Did you mean --steps\?\n\nUsage: app db up/],
  [site, '--help', [], /serve +\(default\)/],
  [site, '--port 1', ['serve'], /served/],
  [site, '', ['serve'], /served/],
] as const)
  test(`"${line}" loads only: ${loaded}`, async () => {
    const { stdout, stderr } = await capture(program, wordsOf(line))
    assert.match(stdout + stderr, output)
    assert.deepEqual(loads, loaded)
  })

for (const [program, line, loaded, offered] of [
  [app, 'd', [], ['db']],
  [site, 's', [], ['serve']],
  [site, '--p', ['serve'], ['--port']],
  [app, 'db u', ['db'], ['up']],
  [app, 'db up --s', ['db', 'up'], ['--steps']],
] as const)
  test(`Tab after "${line}" loads only: ${loaded}`, async () => {
    const candidates = await complete(program, line.split(' '))()
    assert.deepEqual([candidates.map(({ value }) => value), loads], [offered, loaded])
  })

const host = (written: Array<string> = []) => {
  const stream = { write: (text: string) => written.push(text) }
  return { stdout: stream, stderr: stream }
}

test('parse stays pure: it names the cure, and works with a World from load', async () => {
  const argv = ['db', 'up', '--steps=2']
  const message = 'it is not loaded yet: call loadCommands first, or give parse the World from load'
  assert.deepEqual(errorsOf(app, argv), [{ _tag: 'SourceFailed', command: '', source: 'command db', message }])
  assert.deepEqual(loads, [])
  const run = runOf(app, argv, await cli.load(app, argv, host())())
  assert.deepEqual(run.input, { verbose: false, steps: some(2) })
  const written: Array<string> = []
  assert.equal(await cli.execute(app, run, host(written))(), 0)
  assert.equal(written[0], 'before\n')
})

test('loadCommands gives a program that every reader takes whole', async () => {
  assert.deepEqual(
    cli.lint(app).map((error) => error.command),
    ['db', 'serve'],
  )
  assert.equal(toJson(app).errors.length, 2)
  const whole = await cli.loadCommands(app)()
  assert.deepEqual(cli.lint(whole), [])
  assert.deepEqual(
    toJson(whole).commands.map(({ path }) => path),
    ['', 'db', 'db up', 'db down', 'serve'],
  )
  assert.deepEqual(cli.toArgv(whole, runOf(whole, 'd up --steps 2')), {
    _tag: 'Right',
    right: ['db', 'up', '--steps=2'],
  })
})

for (const [title, load, message, ...options] of [
  ['a rejection', () => Promise.reject(new Error('no such module')), 'no such module'],
  ['a throw', () => JSON.parse('{'), 'JSON'],
  ['another name', async () => serve, "its module gives the command 'serve': the names must be the same"],
  ['no command', async () => ({ up }), 'its module gives no command: make the command its default export'],
  [
    'an option of the command itself',
    async () => up,
    'only the options that a list of commands shows',
    withFlag(verbose),
  ],
] as const)
  test(`${title} is one clear error, in a run and from lint`, async () => {
    const broken = command.new('app', withCommand(command.lazy('up', load as never, ...options)))
    const { code, stderr } = await capture(broken, ['up', '--steps', '1'])
    assert.equal(code, 2)
    assert.match(stderr, new RegExp(`^Error: command up: .*${message}.*\n$`))
    const [error, ...others] = cli.lint(await cli.loadCommands(broken)())
    assert.deepEqual([error?.command, error?.message.includes(message), others], ['up', true, []])
  })

const throwingOnLoad = command.new(
  'app',
  withCommand(
    command.lazy(
      'up',
      () => import(`data:text/javascript,${encodeURIComponent('const connect = () => null.port; connect()')}`),
    ),
    command.lazy('down', () => import(`data:text/javascript,${encodeURIComponent('const = 1')}`)),
  ),
)

test('a module that throws while it loads is no mistake of the user, and DEBUG shows the place', async () => {
  const message = "Error: command up: Cannot read properties of null (reading 'port')\n"
  assert.deepEqual(await capture(throwingOnLoad, ['up']), {
    code: 2,
    stdout: '',
    stderr: `${message}  Set DEBUG=1 to see the stack.\n`,
  })
  const { code, stderr } = await capture(throwingOnLoad, ['up'], { env: { DEBUG: '1' } })
  assert.equal(code, 2)
  assert.match(stderr, /^Error: command up: .*\nTypeError: .*\n +at connect \(data:/)
  assert.doesNotMatch(stderr, /Usage/)

  const written: Array<string> = []
  const parsed = { _tag: 'Help', command: 'up', advanced: false } as const
  assert.equal(await cli.execute(throwingOnLoad, parsed, { ...host(written), env: { DEBUG: '1' } })(), 70)
  assert.match(written.join(''), /at connect \(data:/)
})

test('for a syntax error, whose stack names no file, DEBUG shows the import', async () =>
  assert.match(
    (await capture(throwingOnLoad, ['down'], { env: { DEBUG: '1' } })).stderr,
    /loaded by .*import\(.*const = 1/,
  ))

test.run()
