import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { withConfirmation } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'

const { arg, command, flag, parse, value, withAction, withArg, withCommand, withFlag } = cli

const drop = command.new(
  'drop',
  withArg(arg.new('table', value.string)),
  withFlag(flag.boolean('dry-run')),
  withConfirmation(({ table, dryRun }) => (dryRun ? undefined : `Drop ${table}?`)),
  cli.withBefore(() => cli.print('before')),
  withAction((input) => cli.print(JSON.stringify(input))),
  cli.withExample(['users']),
)
const app = command.new('db', withCommand(drop))
const dropped = 'before\n{"table":"users","dryRun":false}\n'

test('--yes runs the action, and is not in its input', async () => {
  assert.deepEqual(await capture(app, ['drop', 'users', '--yes']), { code: 0, stdout: dropped, stderr: '' })
})

test('the sources of its command cannot say yes', async () => {
  const sourced = cli.withSources(cli.source.envPrefix('DB'))(app)
  assert.equal((await capture(sourced, ['drop', 'users'], { env: { DB_YES: '1' } })).code, 2)
})

test('with nobody to ask it is a usage error that names --yes, and no hook runs', async () => {
  for (const [words, options] of [
    [[], {}],
    [[], { isTTY: true, env: { NO_COLOR: '1' } }],
    [[], { answers: {} }],
    [[], { stdin: 'y\n' }],
    [['--yes=false'], {}],
  ] as const) {
    const { code, stdout, stderr } = await capture(app, ['drop', 'users', ...words], options)
    assert.deepEqual({ code, stdout }, { code: 2, stdout: '' })
    assert.match(stderr, /^Error: not confirmed: Drop users\?\n *Pass --yes to go ahead\n/)
  }
})

test('a yes runs it and shows the line that needs no asking; a no exits with 1', async () => {
  const answering = (yes: string) => capture(app, ['drop', 'users'], { answers: { yes } })
  assert.deepEqual(await answering('yes'), { code: 0, stdout: dropped, stderr: 'To repeat: db drop --yes users\n' })
  assert.deepEqual(await answering('no'), { code: 1, stdout: '', stderr: '' })
  assert.equal((await answering('perhaps')).code, 2)
})

test('a function that gives no message asks nothing', async () => {
  assert.equal((await capture(app, ['drop', 'users', '--dry-run'])).code, 0)
})

test('help and other errors come first', async () => {
  assert.match((await capture(app, ['drop', '--help'])).stdout, /--yes +Do not ask for confirmation\n/)
  assert.match((await capture(app, ['drop'], { answers: { yes: 'no' } })).stderr, /^Error: missing <table>\n/)
})

test('parse gives no Run that is not confirmed, so execute cannot go around it', async () => {
  const missing = { _tag: 'MissingFlag', command: 'drop', name: 'yes', label: '--yes', places: [] }
  assert.deepEqual(parse(app, ['drop', 'users']), { _tag: 'Left', left: [missing] })
  const after = async (yes: string) => {
    const host = { stdout: { write() {} }, stderr: { write() {} }, answers: { yes } }
    return parse(app, ['drop', 'users'], await cli.load(app, ['drop', 'users'], host)())._tag
  }
  assert.deepEqual([await after('yes'), await after('no')], ['Right', 'Left'])
})

test('on a group it guards each command below, where --yes may stand too', async () => {
  const wipe = command.new(
    'wipe',
    withAction(() => cli.print('wiped')),
  )
  const group = command.new('db', withConfirmation('Sure?'), withCommand(wipe))
  const codes = [['wipe'], ['wipe', '--yes'], ['--yes', 'wipe'], []].map(
    async (argv) => (await capture(group, argv)).code,
  )
  assert.deepEqual(await Promise.all(codes), [2, 0, 0, 0])
})

test('toArgv does not consent for anyone, and an example needs no --yes', () => {
  const words = cli.toArgv(app, { command: 'drop', input: { table: 'users', dryRun: false } })
  assert.deepEqual(words, { _tag: 'Right', right: ['drop', 'users'] })
  assert.deepEqual(cli.lint(app), [])
})

test('lint reports a second --yes, a message that is none, and a flag that is given the option', () => {
  const problems = (...options) => cli.lint(command.new('app', ...options) as never).map(({ message }) => message)
  assert.deepEqual(problems(withFlag(flag.boolean('yes')), withConfirmation('?')), ["'yes' is declared twice"])
  assert.match(problems(withConfirmation(1 as never)).join(), /takes a message/)
  assert.match(problems(withFlag(flag.boolean('x', withConfirmation('?')) as never)).join(), /for commands/)
})

test.run()
