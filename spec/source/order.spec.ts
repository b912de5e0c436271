import assert from 'node:assert/strict'
import {
  arg,
  asNegatable,
  asRepeated,
  asRequired,
  asSecret,
  command,
  flag,
  parse,
  renderErrors,
  renderHelp,
  source,
  type World,
  withArg,
  withCommand,
  withDefault,
  withExclusive,
  withFlag,
  withSeparator,
  withSources,
} from 'clip-ts'
import { json } from 'clip-ts/json'
import { yaml } from 'clip-ts/yaml'
import { none, some } from 'fp-ts/lib/Option.js'
import { right } from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { errorsOf, holding, ran, reading } from './support.js'

const vault = source.custom('vault', () => right(none))
const port = flag.integer('port', withSources(source.env('A', 'B'), source.file('port'), vault), withDefault(8))
const serve = command.new('serve', withSources(source.config(yaml('app.yaml'))), withFlag(port))
const app = command.new('app', withSources(source.envPrefix('APP')), withCommand(serve))

test('argv wins, then the sources of the flag as listed, those of the commands from the nearest, and the default', () => {
  const env: Record<string, string> = { A: '2', B: '3', APP_PORT: '7' }
  const files: Record<string, string> = { port: '4\n', 'app.yaml': 'port: 6' }
  const answers: Record<string, string> = { port: '5' }
  const argv = ['serve', '--port=1']
  const steps: Array<[unknown, () => unknown]> = [
    [{ _tag: 'Argv', index: 1 }, () => argv.pop()],
    [{ _tag: 'Env', name: 'A' }, () => delete env.A],
    [{ _tag: 'Env', name: 'B' }, () => delete env.B],
    [{ _tag: 'File', path: '/home/port' }, () => delete files.port],
    [{ _tag: 'Custom', id: 'vault' }, () => delete answers.port],
    [{ _tag: 'Config', path: '/home/app.yaml', key: 'port' }, () => delete files['app.yaml']],
    [{ _tag: 'Env', name: 'APP_PORT' }, () => delete env.APP_PORT],
    [{ _tag: 'Default' }, () => {}],
  ]
  for (const [index, [origin, remove]] of steps.entries()) {
    const { input, origins } = ran(parse(app, argv, { env, files, custom: { vault: answers }, cwd: '/home' }))
    assert.deepEqual([input.port, origins.port], [index + 1, origin])
    remove()
  }
})

test('false, 0, "" and an empty list win whole', () => {
  const program = reading(
    [source.config(json('a.json')), source.config(json('b.json'))],
    flag.boolean('cache', asNegatable, withDefault(true)),
    flag.integer('n', withDefault(3)),
    flag.string('name', withDefault('x')),
    flag.string('tag', asRepeated, withDefault(['x'])),
  )
  const files = {
    'a.json': '{"cache": false, "n": 0, "name": "", "tag": []}',
    'b.json': '{"cache": true, "n": 1, "name": "b", "tag": ["b"]}',
  }
  assert.deepEqual(ran(parse(program, [], { files })).input, { cache: false, n: 0, name: '', tag: [] })
  assert.deepEqual(ran(parse(program, ['--tag=c'], holding('a.json', files['b.json']))).input.tag, ['c'])
})

test('a malformed value names where it is, and no later source stands in for it', () => {
  const cases: Array<[World, string]> = [
    [{ env: { A: 'x', B: '1' } }, '$A'],
    [{ files: { port: 'x', 'app.yaml': 'port: 1' } }, 'the file /port'],
    [{ custom: { vault: { port: 'x' } } }, 'vault'],
    [holding('app.yaml', 'serve:\n  Port: x\nport: 1'), 'serve.Port in /app.yaml'],
  ]
  for (const [world, place] of cases) {
    const [line] = renderErrors(app, errorsOf(parse(app, ['serve'], world))).split('\n')
    assert.equal(line, `Error: --port must be an integer (got "x" from ${place})`)
  }
})

test('an empty variable is "" for a plain string and unset for any other type', () => {
  const program = reading(
    source.envPrefix(''),
    flag.string('name'),
    flag.integer('max-size'),
    flag.boolean('force', withDefault(true)),
    flag.string('tag', withSeparator(',')),
  )
  const input = (env: World['env']): unknown => ran(parse(program, [], { env })).input
  assert.deepEqual(input({ NAME: '', MAX_SIZE: '', FORCE: '', TAG: '' }), {
    name: some(''),
    maxSize: none,
    force: true,
    tag: [],
  })
  assert.deepEqual(input({ MAX_SIZE: '2', FORCE: 'false', TAG: 'a,b' }), {
    name: none,
    maxSize: some(2),
    force: false,
    tag: ['a', 'b'],
  })
})

test('names of inherited members are ordinary variables, files, ids and keys', () => {
  for (const name of ['constructor', 'toString', '__proto__']) {
    const sources = [
      source.env(name),
      source.file(name),
      source.custom(name, () => right(none)),
      source.config(yaml('a'), name),
    ]
    const program = reading(sources, flag.string('x'))
    const input = (world: World): unknown => ran(parse(program, [], world)).input.x
    assert.deepEqual(input({ env: {}, files: { a: 'b: 1' }, custom: {}, failures: {} }), none)
    assert.deepEqual(input({ env: { [name]: 'v' } }), some('v'))
    assert.deepEqual(input(holding(name, 'v')), some('v'))
    assert.deepEqual(input({ custom: { [name]: { x: 'v' } } }), some('v'))
    assert.deepEqual(input(holding('a', `${name}: v`)), some('v'))
  }
})

test('a positional reads its own sources', () => {
  const program = command.new('app', withArg(arg.string('target', withSources(source.config(yaml('a'))))))
  assert.deepEqual(ran(parse(program, [], holding('a', 'target: web'))).input, { target: 'web' })
})

test('constraints are judged after merging, and argv overrides an exclusive flag from a source', () => {
  const program = command.new(
    'app',
    withSources(source.config(yaml('a'))),
    withFlag(flag.boolean('json'), flag.boolean('csv')),
    withExclusive('json', 'csv'),
  )
  assert.equal(errorsOf(parse(program, [], holding('a', 'json: true\ncsv: true')))[0]?._tag, 'Conflict')
  assert.deepEqual(ran(parse(program, [], holding('a', 'json: true\ncsv: false'))).input, { json: true, csv: false })
  assert.deepEqual(ran(parse(program, ['--csv'], holding('a', 'json: true'))).input, { json: false, csv: true })
})

test('help and a missing flag name every place, without credentials or a secret default', () => {
  const config = flag.string('config', asSecret, withDefault('hidden.yaml'))
  const sources = [source.env('T'), source.file('https://me:pw@example.test/t'), source.config(yaml(config)), vault]
  const login = command.new('login', withFlag(config, flag.string('token', asRequired, withSources(...sources))))
  const program = command.new('app', withCommand(login))
  assert.deepEqual(errorsOf(parse(program, ['login'])), [
    {
      _tag: 'MissingFlag',
      command: 'login',
      name: 'token',
      label: '--token',
      places: [
        { _tag: 'Env', name: 'T' },
        { _tag: 'File', path: 'https://example.test/t' },
        { _tag: 'Config', path: '--config', key: 'login.token' },
        { _tag: 'Custom', id: 'vault' },
      ],
    },
  ])
  const help = renderHelp(program, 'login').replace(/\s+/g, ' ')
  for (const part of ['$T', 'https://example.test/t', 'login.token in --config', 'vault'])
    assert.ok(help.includes(part), part)
  assert.doesNotMatch(help, /pw|hidden/)
})

test.run()
