import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { withCompletion } from 'clip-ts/completion'
import { prompt, withPrompts } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { test } from 'uvu'

const { arg, asRepeated, asRequired, asSecret, command, flag, value, withArg, withDefault, withFlag } = cli
const asks = cli.withSources(prompt())
const echo = cli.withAction((input) => cli.print(JSON.stringify(input)))
const program = (...options) => command.new('app', ...options, echo) as never
const needed = (name, ...options) => flag.string(name, asRequired, ...options)

/** Runs with these answers, and tells which were asked for. */
const talk = async (app, argv, replies, options = {}) => {
  const asked: Array<string> = []
  const answers = new Proxy(replies, { get: (_, name: string) => asked.push(name) && replies[name] })
  const { code, stdout, stderr } = await capture(app, argv, { answers, ...options })
  return { code, asked, input: stdout[0] === '{' ? JSON.parse(stdout) : stdout, stderr }
}

test('withPrompts asks for what is required and missing, here and below, in order of declaration', async () => {
  const sub = command.new(
    'sub',
    withFlag(needed('b'), needed('given'), flag.string('optional'), flag.string('usual', withDefault('u'))),
    withArg(arg.new('c', value.integer)),
    withFlag(needed('d')),
    echo,
  )
  const app = command.new('app', withPrompts, cli.withGlobalFlag(needed('a')), cli.withCommand(sub))
  const replies = { d: 'D', c: '3', b: "it's", a: 'A', given: 'no', optional: 'no', usual: 'no' }
  assert.deepEqual(await talk(app, ['sub', '--given', 'G'], replies), {
    code: 0,
    asked: ['a', 'b', 'c', 'd'],
    input: { a: 'A', b: "it's", given: 'G', optional: { _tag: 'None' }, usual: 'u', c: 3, d: 'D' },
    stderr: "To repeat: app -a=A sub '-b=it'\\''s' --given=G -d=D 3\n",
  })
})

test('the origin of a reply is the custom source prompt, also from the World of a pure parse', () => {
  const { right } = cli.parse(program(withFlag(needed('to', asks))), [], {
    custom: { prompt: { to: 'x' } },
  }) as E.Right<{ input; origins }>
  assert.deepEqual([right.input, right.origins], [{ to: 'x' }, { to: { _tag: 'Custom', id: 'prompt' } }])
})

test('a prompt comes after every other source, wherever it is declared', async () => {
  const app = program(cli.withSources(cli.source.envPrefix('APP')), withFlag(needed('to', asks)))
  const result = await talk(app, [], { to: 'typed' }, { env: { APP_TO: 'set' } })
  assert.deepEqual(result, { code: 0, asked: [], input: { to: 'set' }, stderr: '' })
})

test('with nobody to ask, help, errors and defaults are those of a program without prompts', async () => {
  const make = (...options) =>
    program(withFlag(needed('to', ...options), flag.string('cc', withDefault('x'), ...options)))
  for (const argv of [[], ['--help'], ['--to', 'a']])
    for (const options of [{}, { isTTY: true }, { answers: {} }])
      assert.deepEqual(await capture(make(asks), argv, options), await capture(make(), argv, options))
})

test('nothing is asked for help, version, Tab, or a line with any other error', async () => {
  const app = program(
    withPrompts,
    withCompletion,
    cli.withVersion('1'),
    withFlag(needed('to'), flag.new('n', value.integer), flag.boolean('a'), flag.boolean('b'), flag.string('cc', asks)),
    cli.withExclusive('a', 'b'),
    cli.withCheck(({ to }: never) => (to === 'bad' ? E.left('bad') : E.right(1))),
  )
  const lines = ['--help', '--version', '--completion bash', '--typo', 'extra', '-n x', '-n', '-a -b', '--to bad']
  for (const line of lines) assert.deepEqual((await talk(app, line.split(' '), { to: 'x', cc: 'y' })).asked, [], line)
  assert.deepEqual((await talk(app, [], { to: 'x', cc: 'y' })).asked, ['to', 'cc'])
})

test('nothing is asked while a value that has no prompt is missing', async () => {
  const { code, asked } = await talk(program(withFlag(needed('to', asks), needed('from'))), [], { to: 'x' })
  assert.deepEqual({ code, asked }, { code: 2, asked: [] })
})

test('a refused answer of a test is an error, and one that is left out is missing', async () => {
  const app = program(withPrompts, withFlag(flag.new('port', value.integer, asRequired), needed('to')))
  assert.match(
    (await talk(app, [], { port: 'x', to: 'a' })).stderr,
    /--port must be an integer \(got "x" from prompt\)/,
  )
  assert.match((await talk(app, [], { port: ['1', '2'], to: 'a' })).stderr, /--port must be a single value/)
  assert.match((await talk(app, [], { to: 'a' })).stderr, /^Error: missing --port\n\n/)
})

test('lists, separators, tuples, switches, paths and an empty answer are read as on a command line', async () => {
  const app = program(
    withFlag(
      flag.string('list', asRepeated, asks),
      flag.string('split', asRepeated, cli.withSeparator(','), asks),
      flag.new('pair', value.tuple(value.string, value.integer), asRequired, asks),
      flag.boolean('on', asks),
      flag.new('path', value.path, asRequired, asks),
      flag.string('kept', withDefault('k'), asks),
    ),
  )
  const replies = { list: ['a b', 'c'], split: 'a,b', pair: ['a b', '1'], on: 'yes', path: '~/x', kept: '' }
  const { input, stderr } = await talk(app, [], replies, { home: '/home/ann' })
  assert.deepEqual(input, {
    list: ['a b', 'c'],
    split: ['a', 'b'],
    pair: ['a b', 1],
    on: true,
    path: '/home/ann/x',
    kept: 'k',
  })
  const [, ...words] = (cli.splitWords(stderr.replace('To repeat: ', '')) as E.Right<Array<string>>).right
  assert.deepEqual(await talk(app, words, replies), { code: 0, asked: [], input, stderr: '' })
})

test('a flag is not asked for once its rival has a value', async () => {
  const app = program(withFlag(flag.string('a', asks), flag.string('b', asks)), cli.withExclusive('a', 'b'))
  assert.deepEqual((await talk(app, ['-b', '1'], { a: '1' })).asked, [])
  assert.deepEqual((await talk(app, [], { a: '1', b: '2' })).asked, ['a'])
  assert.deepEqual((await talk(app, [], { a: '', b: '2' })).asked, ['a', 'b'])
})

test('what a rule or the chosen variant demands is asked for', async () => {
  const login = program(
    withPrompts,
    withFlag(flag.string('user'), flag.string('pass')),
    cli.withRequires('user', 'pass'),
  )
  assert.deepEqual((await talk(login, [], { pass: 'p' })).asked, [])
  assert.deepEqual((await talk(login, ['--user', 'u'], { pass: 'p' })).input.pass, { _tag: 'Some', value: 'p' })
  const to = program(
    withPrompts,
    cli.withVariants('to', { file: [needed('path')], net: [needed('host'), needed('port')] }),
  )
  const { input } = await talk(to, ['--host', 'h'], { path: 'p', port: '1' })
  assert.deepEqual(input, { to: { _tag: 'net', host: 'h', port: '1' } })
})

test('a check judges the replies, not a default that is yet to be asked for', async () => {
  const app = program(
    withFlag(flag.new('min', value.integer, asRequired, asks), flag.new('max', value.integer, withDefault(10), asks)),
    cli.withCheck(({ min, max }: never) => (min > max ? E.left('too low') : E.right(1))),
  )
  assert.deepEqual((await talk(app, [], { min: '20', max: '30' })).input, { min: 20, max: 30 })
  assert.match((await talk(app, [], { min: '20', max: '15' })).stderr, /^Error: too low/)
})

test('two commands on the path each get their own reply for one name', async () => {
  const sub = command.new('sub', withFlag(needed('id')), echo)
  const app = command.new('app', withPrompts, withFlag(needed('id')), cli.withCommand(sub))
  assert.equal((await talk(app, ['sub'], { 'app id': '1', id: '2' })).stderr, 'To repeat: app --id=1 sub --id=2\n')
})

test('a lazy command asks too', async () => {
  const sub = command.lazy('sub', async () => command.new('sub', withFlag(needed('id')), echo))
  const { input, stderr } = await talk(command.new('app', withPrompts, cli.withCommand(sub)), ['sub'], { id: '1' })
  assert.deepEqual([input, stderr], [{ id: '1' }, 'To repeat: app sub --id=1\n'])
})

test('the line that repeats a run masks each typed secret, leaves others to their source, and is tamed', async () => {
  const app = program(
    withPrompts,
    withFlag(
      needed('typed', asSecret),
      needed('asked', asSecret),
      needed('set', asSecret, cli.withSources(cli.source.env('S'))),
    ),
    withArg(arg.new('key', value.string, asSecret), arg.new('text', value.string)),
  )
  const { stderr } = await talk(
    app,
    ['--typed', 's1'],
    { asked: 's2', key: 's3', text: '\x1b[2J' },
    { env: { S: 's4' } },
  )
  assert.equal(stderr, "To repeat: app '--typed=***' '--asked=***' '***' '\\x1b[2J'\n")
})

test.run()
