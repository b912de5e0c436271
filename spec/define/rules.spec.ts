import assert from 'node:assert/strict'
import {
  arg,
  asHidden,
  asOptional,
  asRepeated,
  asRequired,
  type Command,
  command,
  flag,
  lint,
  parse,
  renderHelp,
  source,
  withArg,
  withAtLeastOne,
  withCommand,
  withDefault,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withRequires,
  withSources,
} from 'clip-ts'
import fc from 'fast-check'
import { right } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf } from '../support/results.js'
import { errorsIfAny, messagesOf, runOf } from '../support/with-env.js'

const base: Command = command.new(
  'app',
  withSources(source.envPrefix('')),
  withFlag(
    flag.boolean('json'),
    flag.boolean('cache', withDefault(true)),
    flag.integer('port'),
    flag.string('socket'),
    flag.string('mode', withDefault('fast')),
    flag.integer('id', asRepeated),
    flag.count('verbose'),
  ),
  withArg(arg.string('file', asOptional)),
)

type Case = readonly [line: string, env: Record<string, string>, ...messages: Array<string>]

const table = (title: string, app: Command, cases: ReadonlyArray<Case>): void => {
  for (const [line, env, ...messages] of cases)
    test(`${title}: '${line}' with ${JSON.stringify(env)} ${messages.length > 0 ? 'is refused' : 'runs'}`, () =>
      assert.deepEqual(messagesOf(app, line, env), messages))
}

const exclusive = withExclusive('json', 'cache', 'port', 'socket', 'mode', 'id', 'verbose', 'file')(base)

table('withExclusive', exclusive, [
  ['', {}],
  ['--port 1 --port 2', {}],
  ['--port 0 --socket=', {}, '--port and --socket cannot be used together'],
  ['--id 1 --json a', {}, '--json, --id and <file> cannot be used together'],
  ['--mode fast --cache', {}, '--cache and --mode cannot be used together'],
  ['--json=false --port 1', {}],
  ['--port 1', { SOCKET: 's', JSON: 'true', ID: 'x' }],
  ['', { PORT: '1', SOCKET: 's' }, '--port from $PORT and --socket from $SOCKET cannot be used together'],
  ['--json=false', { PORT: '1', SOCKET: 's' }, '--port from $PORT and --socket from $SOCKET cannot be used together'],
  ['', { PORT: '1', JSON: 'false' }],
  ['--port x --json', {}, '--port must be an integer (got "x")', '--json and --port cannot be used together'],
  ['--id x --json', {}, '--id must be an integer (got "x")', '--json and --id cannot be used together'],
  ['--port 1', { JSON: 'flase' }, '--json must be true or false (got "flase" from $JSON)'],
  ['--prot 1 --json', {}, 'unknown flag --prot'],
])

table('withAtLeastOne', withAtLeastOne('json', 'port', 'id', 'verbose', 'file')(base), [
  ['', {}, 'missing one of --json, --port, --id, --verbose or <file>'],
  ['--json=false', { PORT: '' }, 'missing one of --json, --port, --id, --verbose or <file>'],
  ['--port 0', {}],
  ['--verbose', {}],
  ['a --json', {}],
  ['', { ID: '1' }],
  ['--port x', {}, '--port must be an integer (got "x")'],
  ['--port', {}, '--port needs a value'],
  ['--prot 1', {}, 'unknown flag --prot'],
])

table('withAtLeastOne of a default', withAtLeastOne('port', 'mode')(base), [['', {}]])

table('withRequires', withRequires('json', 'port', 'socket', 'mode')(base), [
  ['', {}],
  ['--port 1', {}],
  ['--json=false', {}],
  ['--json', {}, '--json requires --port and --socket'],
  ['--port 1', { JSON: '1' }, '--json requires --socket'],
  ['--json', { PORT: '1', SOCKET: '' }],
  ['--json --port x --socket s', {}, '--port must be an integer (got "x")'],
  ['', { JSON: 'flase' }, '--json must be true or false (got "flase" from $JSON)'],
])

table('withRequires of a default', withRequires('mode', 'port')(base), [
  ['', {}],
  ['--mode fast', {}, '--mode requires --port'],
])

test('a flag that argv overrides has its default, while a false from a source still beats a true default', () => {
  const { input, origins } = runOf(exclusive, '--port 1', { SOCKET: 's', MODE: 'slow', JSON: '1', CACHE: '0' })
  assert.deepEqual(
    [input.port, input.socket, input.mode, input.json, input.cache],
    [some(1), none, 'fast', false, false],
  )
  assert.deepEqual([origins.socket, origins.mode], [{ _tag: 'Absent' }, { _tag: 'Default' }])
})

test('the errors of rules are plain data, after the others and in order of declaration', () => {
  const app = withAtLeastOne('id')(withExclusive('json', 'socket')(withRequires('json', 'port')(base)))
  const [first, ...others] = errorsOf(app, '--socket s --json --bogus')
  assert.equal(first?._tag, 'UnknownFlag')
  assert.deepEqual(others, [
    {
      _tag: 'MissingDependency',
      command: '',
      name: 'json',
      label: '--json',
      names: ['port'],
      labels: ['--port'],
      places: [{ _tag: 'Env', name: 'PORT' }],
    },
    {
      _tag: 'Conflict',
      command: '',
      names: ['json', 'socket'],
      labels: ['--json', '--socket'],
      origins: [
        { _tag: 'Argv', index: 2 },
        { _tag: 'Argv', index: 0 },
      ],
    },
    { _tag: 'MissingOneOf', command: '', names: ['id'], labels: ['--id'], places: [{ _tag: 'Env', name: 'ID' }] },
  ])
})

test('a required flag that is missing is reported once', () => {
  const flags = withFlag(flag.boolean('tls'), flag.string('key', asRequired))
  const app = command.new('app', flags, withRequires('tls', 'key'), withAtLeastOne('key'))
  assert.deepEqual(messagesOf(app, '--tls'), ['missing --key'])
})

test("a parent's rule holds below it, wherever its global flags stand, and yields to help", () => {
  const app = command.new(
    'app',
    withGlobalFlag(flag.boolean('quiet', withSources(source.env('QUIET'))), flag.boolean('loud')),
    withExclusive('quiet', 'loud'),
    withCommand(command.new('go')),
  )
  assert.deepEqual(messagesOf(app, '--quiet go --loud'), ['--quiet and --loud cannot be used together'])
  assert.deepEqual(runOf(app, 'go --loud', { QUIET: '1' }).input, { quiet: false, loud: true })
  assert.deepEqual(
    parse(app, ['go', '--quiet', '--loud', '-h']),
    right({ _tag: 'Help', command: 'go', advanced: false }),
  )
})

test('for any flags on argv and in variables, a run obeys all three rules', () => {
  const names = ['a', 'b', 'c', 'd']
  const rival: Record<string, string> = { a: 'b', b: 'a' }
  const app = command.new(
    'app',
    withSources(source.envPrefix('')),
    withFlag(flag.boolean('a'), flag.boolean('b'), flag.boolean('c'), flag.boolean('d')),
    withExclusive('a', 'b'),
    withAtLeastOne('b', 'c'),
    withRequires('c', 'd'),
  )
  const law = fc.property(fc.subarray(names), fc.subarray(names), (onArgv, inEnv) => {
    const [a, b, c, d] = names.map(
      (name) => onArgv.includes(name) || (inEnv.includes(name) && !onArgv.includes(rival[name] ?? '')),
    )
    const env = Object.fromEntries(inEnv.map((name) => [name.toUpperCase(), 'yes']))
    const argv = onArgv.map((name) => `-${name}`)
    const tags = [a && b && 'Conflict', !b && !c && 'MissingOneOf', c && !d && 'MissingDependency'].filter(Boolean)
    assert.deepEqual(
      errorsIfAny(app, argv, env).map(({ _tag }) => _tag),
      tags,
    )
    if (tags.length === 0) assert.deepEqual(runOf(app, argv, env).input, { a, b, c, d })
  })
  fc.assert(law, { seed: 3, numRuns: 500 })
})

test('help shows each constraint, but none that names a hidden flag', () => {
  const app = command.new(
    'app',
    withFlag(flag.boolean('json'), flag.boolean('yaml'), flag.string('out'), flag.boolean('debug', asHidden)),
    withExclusive('json', 'yaml'),
    withAtLeastOne('json', 'out'),
    withRequires('yaml', 'out'),
    withRequires('debug', 'out'),
  )
  const help = renderHelp(app)
  assert.match(help, /At most one of: --json, --yaml\n +At least one of: --json, --out\n +--yaml requires --out\n/)
  assert.doesNotMatch(help, /debug/)
})

for (const [app, message] of [
  [withExclusive('json', 'jsno')(base), "the constraint names 'jsno', which is not declared"],
  [withRequires('json', '--port')(base), "the constraint names '--port', which is not declared"],
  [withExclusive('json', 'json')(base), "'json' cannot exclude itself"],
  [withAtLeastOne()(base), 'a constraint has no names'],
  [withRequires('json')(base), 'withRequires needs a name, then the names that it requires'],
] as const)
  test(`lint and parse say: ${message}`, () => {
    const errors = [{ _tag: 'InvalidDefinition', command: '', message }]
    assert.deepEqual(lint(app), errors)
    assert.deepEqual(errorsOf(app as Command, ''), errors)
  })

test('a count of 0 is not given, although the integer 0 is', () => {
  const withFlags = withFlag(
    flag.count('verbose', withSources(source.env('VERBOSE'))),
    flag.integer('level'),
    flag.boolean('quiet', withSources(source.env('QUIET'))),
  )
  const app = command.new('app', withFlags, withExclusive('verbose', 'level', 'quiet'))
  assert.deepEqual(runOf(app, '', { VERBOSE: '0', QUIET: '1' }).input, { verbose: 0, level: none, quiet: true })
  assert.deepEqual(messagesOf(app, '--level 0 --quiet'), ['--level and --quiet cannot be used together'])
})

test.run()
