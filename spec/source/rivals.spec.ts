// Among flags that exclude each other, a higher source silences a lower one.
import assert from 'node:assert/strict'
import { withConfig, withEnvFile } from 'clip-ts/config'
import { yaml } from 'clip-ts/yaml'
import { test } from 'uvu'
import { briefsOf, inputOf, runOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'

const { asRequired, command, flag, source, withDefault, withExclusive, withFlag, withSources } = cli

const formats = [withFlag(flag.boolean('json'), flag.boolean('yaml')), withExclusive('json', 'yaml')]
const app = command.new('ship', withConfig('ship'), withEnvFile('.env'), withEnvFile('.env.base'), ...formats)
const machine = (files: object, env = {}) => ({ cwd: '/p', home: '/h', files, env })
const chosen = (program: never, world: object, line = '') =>
  Object.entries(inputOf(program, line, world)).flatMap(([key, on]) => (on === true ? key : []))

test('each place silences those after it', () => {
  const places = [
    (name: string) => ({ env: { [`SHIP_${name.toUpperCase()}`]: '1' } }),
    ...['.env', '.env.base'].map((path) => (name: string) => ({ [path]: `SHIP_${name.toUpperCase()}=1` })),
    ...['.shiprc', '~/.config/ship/config.yaml'].map((path) => (name: string) => ({ [path]: `${name}: true` })),
  ]
  for (const [at, higher] of places.entries())
    for (const lower of places.slice(at + 1))
      for (const [winner, loser] of [
        ['json', 'yaml'],
        ['yaml', 'json'],
      ]) {
        const { env, ...files } = { ...higher(winner), ...lower(loser) }
        assert.deepEqual(chosen(app, machine(files, env)), [winner])
      }
})

test('a later file of --config silences an earlier one', () => {
  const world = machine({ 'a.yaml': 'json: true', 'b.yaml': 'yaml: true' })
  assert.deepEqual(chosen(app, world, '--config a.yaml --config b.yaml'), ['yaml'])
  assert.deepEqual(chosen(app, world, '--config b.yaml --config a.yaml'), ['json'])
})

test("a command's table silences the top of the same file", () => {
  const listing = command.new('ship', withConfig('ship'), cli.withCommand(command.new('ls', ...formats)))
  assert.deepEqual(chosen(listing, machine({ '.shiprc': 'json: true\nls: { yaml: true }' }), 'ls'), ['yaml'])
})

test('an empty variable, as a copied example has, silences nothing', () => {
  const flags = [withFlag(flag.string('token'), flag.string('user')), withExclusive('token', 'user')]
  const login = command.new('ship', withConfig('ship'), withEnvFile('.env'), ...flags)
  assert.deepEqual(briefsOf(login, '', machine({ '.env': 'SHIP_TOKEN=', '.shiprc': 'user: me' })), ['Conflict'])
})

test('two in one place conflict', () => {
  for (const world of [
    machine({}, { SHIP_JSON: '1', SHIP_YAML: '1' }),
    machine({ '.shiprc': 'json: true\nyaml: true' }),
    machine({ '.env': 'SHIP_JSON=1\nSHIP_YAML=1' }),
  ])
    assert.deepEqual(briefsOf(app, '', world), ['Conflict'])
})

test('a higher source that says no silences nothing, and a silenced flag has no origin', () => {
  assert.deepEqual(chosen(app, machine({ '.shiprc': 'yaml: true' }, { SHIP_JSON: '0' })), ['yaml'])
  assert.deepEqual(runOf(app, '', machine({ '.shiprc': 'yaml: true' }, { SHIP_JSON: '1' })).origins.yaml, {
    _tag: 'Absent',
  })
})

test('flags with sources of their own are ranked by where those look', () => {
  const own = (json: Array<unknown>, other: Array<unknown>) =>
    command.new(
      'app',
      withFlag(flag.boolean('json', withSources(...json)), flag.boolean('yaml', withSources(...other))),
      withExclusive('json', 'yaml'),
    )
  const file = (path: string) => source.config(yaml(path))
  const world = machine({ a: 'yaml: true', b: 'json: true', both: 'json: true\nyaml: true' }, { JSON: '1' })
  assert.deepEqual(chosen(own([source.env('JSON')], [file('a')]), world), ['json'])
  assert.deepEqual(chosen(own([file('a'), source.env('JSON')], [file('a'), source.env('YAML')]), world), ['yaml'])
  assert.deepEqual(briefsOf(own([source.env('NONE'), file('both')], [file('both')]), '', world), ['Conflict'])
  assert.deepEqual(briefsOf(own([file('b')], [file('a')]), '', world), ['Conflict'])
})

test('the variant with the highest source is chosen, with all of its flags', () => {
  const login = command.new(
    'ship',
    withConfig('ship'),
    cli.withVariants('auth', {
      token: [flag.string('token', asRequired)],
      basic: [flag.string('user', asRequired), flag.string('password', asRequired)],
    }),
  )
  const files = { '.shiprc': 'token: t', '~/.config/ship/config.yaml': 'user: u\npassword: p' }
  assert.deepEqual(inputOf(login, '', machine(files)).auth, { _tag: 'token', token: 't' })
  assert.deepEqual(inputOf(login, '', machine(files, { SHIP_USER: 'me' })).auth, {
    _tag: 'basic',
    user: 'me',
    password: 'p',
  })
})

test('a flag may be the rival of one that reads the file which it names', () => {
  const config = flag.string('config', withDefault(''), withSources(source.env('CONFIG')))
  const program = command.new(
    'app',
    withFlag(config, flag.boolean('bare')),
    withSources(source.config(yaml(config))),
    withExclusive('config', 'bare'),
  )
  assert.deepEqual(inputOf(program, '', machine({ a: 'bare: true' }, { CONFIG: 'a' })), { config: 'a', bare: false })
})

test.run()
