import assert from 'node:assert/strict'
import {
  asHidden,
  asNegatable,
  asRequired,
  type Command,
  command,
  type Flag,
  flag,
  parse,
  renderErrors,
  source,
  value,
  withAction,
  withCommand,
  withFlag,
  withGlobalFlag,
  withSources,
  withSuggestionDistance,
  withVersion,
} from 'clip-ts'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { withStruct } from 'clip-ts/struct'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'
import { none, some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { test } from 'uvu'
import { errorsOf, holding, ran, reading } from '../source/support.js'
import { causeOf, type Format, from, valueFrom } from './support.js'

const document = withSources(source.config(yaml('a')))
const copy = command.new('copy', withFlag(flag.integer('retries'), flag.string('internal', asHidden)))
const files = command.new('files', withCommand(copy))
const app = command.new(
  'app',
  document,
  withGlobalFlag(flag.string('region')),
  withFlag(flag.string('profile')),
  withCommand(files),
)
const dryRun = flag.boolean('dry-run')

test('a derived key is tried under the command, then under each parent', () => {
  for (const name of ['retries', 'region']) {
    const cases = [
      [`{ ${name}: 1, files: { ${name}: 2, copy: { ${name}: 3 } } }`, `files.copy.${name}`],
      [`{ ${name}: 1, files: { ${name}: 2, copy: { ${name}: null } } }`, `files.${name}`],
      [`{ ${name}: 1, files: { move: { ${name}: 2 } } }`, name],
      [`{ ${name}: 1, files: true }`, name],
      [`{ ${name}: 1, Files.copy: { ${name}: 2 } }`, `Files.copy.${name}`],
    ] as const
    for (const [text, key] of cases)
      assert.deepEqual(ran(parse(app, ['files', 'copy'], holding('a', text))).origins[name], {
        _tag: 'Config',
        path: '/a',
        key,
      })
  }
})

test('a derived key matches in kebab, camel or snake case, in any letter case', () => {
  for (const key of ['dry-run', 'dryRun', 'dry_run', 'DRY_RUN', 'DryRun'])
    assert.equal(valueFrom(yaml, `${key}: true`, dryRun), true)
})

test('two spellings of a key are an error unless they agree', () => {
  assert.equal(
    causeOf(from(yaml, 'dry-run: true\ndryRun: false', dryRun)),
    '"dry-run" and "dryRun" are the same key; remove one of the two',
  )
  assert.equal(valueFrom(yaml, 'dry-run: true\ndryRun: true', dryRun), true)
})

test('flags that differ only in case keep their own keys', () => {
  const flags = [flag.integer('v'), flag.integer('V')]
  assert.deepEqual(ran(from(yaml, 'v: 1\nV: 2', ...flags)).input, { v: some(1), V: some(2) })
  assert.deepEqual(ran(from(yaml, 'V: 2', ...flags)).input, { v: none, V: some(2) })
})

test('a given key is exact, and goes through tables, dotted names and lists', () => {
  const read = (key: string, text: string): unknown =>
    ran(parse(reading(source.config(yaml('a'), key), flag.string('x')), [], holding('a', text))).input.x
  assert.deepEqual(read('db.host', 'db: { host: h }'), some('h'))
  assert.deepEqual(read('db.host', 'db.host: h'), some('h'))
  assert.deepEqual(read('db.1.host', 'db: [{ host: g }, { host: h }]'), some('h'))
  assert.deepEqual(read('db.host', 'DB: { host: h }\nx: y'), none)
  assert.deepEqual(read('db.length', 'db: [1]'), none)
})

test("a subcommand's table is no value for a flag of its name", () => {
  const build = command.new('build', withFlag(flag.integer('jobs')))
  const program = command.new('app', document, withGlobalFlag(flag.new('build', value.json())), withCommand(build))
  const input = (text: string): unknown => ran(parse(program, ['build'], holding('a', text))).input
  assert.deepEqual(input('build: { jobs: 2 }'), { build: none, jobs: some(2) })
  assert.deepEqual(input('build: 7'), { build: some(7), jobs: none })
  assert.deepEqual(input('build: { build: { a: 1 } }'), { build: some({ a: 1 }), jobs: none })
})

test('a field of a nested struct is found by its flag or by its place in the input', () => {
  const program = command.new('app', document, withStruct(t.type({ db: t.type({ host: t.string }) })))
  for (const text of ['db-host: h', 'db: { host: h }'])
    assert.deepEqual(ran(parse(program, [], holding('a', text))).input, { db: { host: 'h' } })
})

const straysOf = (program: Command, argv: Array<string>, text: string): unknown =>
  ran(parse(program, argv, holding('a', text))).warnings.map((warning) =>
    warning._tag === 'UnknownKey' ? [warning.key, ...warning.suggestions] : warning,
  )

test('a key that nothing reads and that is close to one gives one warning', () => {
  assert.deepEqual(ran(parse(app, ['files', 'copy'], holding('a', 'retires: 1'))).warnings, [
    { _tag: 'UnknownKey', command: 'files copy', source: '/a', key: 'retires', suggestions: ['retries'] },
  ])
  const cases: Array<[string, unknown]> = [
    ['files: { copy: { Regoin: x } }', [['files.copy.Regoin', 'files.copy.region']]],
    ['fils: { retries: 1 }', [['fils', 'files']]],
    ['files.cpy.retries: 1', [['files.cpy.retries', 'files.copy.retries']]],
    ['files: { profile: x }', [['files.profile', 'profile']]],
    ['colour: red\nother: { retires: 1 }', []],
    ['files:\n\u00a0\u00a0\u00a0\u00a0retries: 1', [['\u00a0\u00a0\u00a0\u00a0retries', 'retries']]],
    ['interna: x', []],
  ]
  for (const [text, strays] of cases) assert.deepEqual(straysOf(app, ['files', 'copy'], text), strays, text)
})

test('the keys of other commands, and those inside a value, are not strays', () => {
  const program = command.new(
    'app',
    document,
    withVersion('1'),
    withFlag(flag.integer('port'), flag.new('extra', value.json())),
    withAction(() => {}),
    withCommand(command.new('list', withFlag(flag.string('sort')))),
  )
  assert.deepEqual(straysOf(program, [], 'sort: x\nlist: { sort: y }\nextra: { prot: 1 }'), [])
})

test('a given key in another case, and a mistyped variable, are strays', () => {
  const exact = reading(source.config(yaml('a'), 'db.host'), flag.string('x'))
  assert.deepEqual(straysOf(exact, [], 'db: { Host: h }'), [['db.Host', 'db.host']])
  assert.deepEqual(straysOf(reading(source.config(dotenv('a')), dryRun), [], 'DRY_RNU=1\nEDITOR=vi'), [
    ['DRY_RNU', 'DRY_RUN'],
  ])
})

test('the suggestion distance applies to keys', () => {
  const program = command.new('app', document, withSuggestionDistance(-1), withFlag(dryRun))
  assert.deepEqual(straysOf(program, [], 'dry-rnu: true'), [])
})

const withDeploy = command.new(
  'app',
  withSources(source.config(yaml('a'))),
  withCommand(command.new('deploy', withFlag(flag.integer('retries')))),
)

for (const text of ['deploy:\n  retries:3', 'deploy:\n  - retries: 3', 'deploy: 3'])
  test(`a command's section that is not a table gives a warning: ${JSON.stringify(text)}`, () => {
    assert.deepEqual(ran(parse(withDeploy, ['deploy'], holding('a', text))).warnings, [
      { _tag: 'UnknownKey', command: 'deploy', source: '/a', key: 'deploy', suggestions: ['deploy.retries'] },
    ])
  })

test('an empty section gives no warning', () => {
  assert.deepEqual(ran(parse(withDeploy, ['deploy'], holding('a', 'deploy:'))).warnings, [])
})

test('a key that is both nested and dotted is an error that says so', () => {
  const result = parse(withDeploy, ['deploy'], holding('a', 'deploy:\n  retries: 3\ndeploy.retries: 4'))
  assert.equal(
    causeOf(result),
    '"deploy.retries" is there both nested and as one name with dots; remove one of the two',
  )
})

test('a key is no stray if it is read through another spelling of the location', () => {
  const flags = [
    flag.string('server', withSources(source.config(yaml('a')))),
    flag.string('servers', withSources(source.config(yaml('./a')))),
  ]
  const { input, warnings } = ran(parse(reading([], ...flags), [], holding('a', 'server: x\nservers: y')))
  assert.deepEqual({ input, warnings }, { input: { server: some('x'), servers: some('y') }, warnings: [] })
})

test('a short key is a near miss at one edit, but not at two', () => {
  const { warnings } = ran(from(dotenv, 'HOST=h\nPROT=1', flag.integer('port')))
  assert.deepEqual(warnings, [{ _tag: 'UnknownKey', command: '', source: '/a', key: 'PROT', suggestions: ['PORT'] }])
})

const straysIn = (format: Format, text: string, ...flags: Array<Flag>): unknown =>
  ran(from(format, text, ...flags)).warnings.map((warning) =>
    warning._tag === 'UnknownKey' ? [warning.key, ...warning.suggestions] : warning,
  )

test('a single value or a list where a flag reads a table gives a warning', () => {
  const host = flag.string('db.host')
  for (const text of ['db: localhost', 'db: [localhost]', 'db:\n  host:localhost'])
    assert.deepEqual(straysIn(yaml, text, host), [['db', 'db.host']], text)
  assert.deepEqual(straysIn(yaml, 'db: localhost', host, flag.string('db')), [])
  const first = flag.string('first', withSources(source.config(yaml('a'), 'servers.0')))
  assert.deepEqual(ran(parse(reading([], first), [], holding('a', 'servers: [a]'))).warnings, [])
})

test('a key that the file has is never suggested', () => {
  const port = flag.integer('redis-port')
  for (const text of ['REDIS_HOST=h\nREDIS_PORT=1', 'REDIS_PORT=1\nREDIS_HOST=h'])
    assert.deepEqual(straysIn(dotenv, text, port), [])
  assert.deepEqual(straysIn(yaml, 'redisHost: h\nredisPort: 1', port), [])
  assert.deepEqual(straysIn(yaml, 'db.posts: 2\ndb: { ports: 1 }', flag.integer('db.ports')), [])
  assert.deepEqual(straysOf(app, ['files', 'copy'], 'profile: a\nfiles: { profile: b }'), [['files.profile']])
})

test('for the opposite of a boolean, the suggestion has the value that means the same', () => {
  const [color, noCache] = [flag.boolean('color', asNegatable), flag.boolean('no-cache')]
  const cases: Array<[Format, string, unknown]> = [
    [yaml, 'no-color: true', [['no-color', 'color: false']]],
    [json, '{"noColor": false}', [['noColor', 'color: true']]],
    [toml, 'no_color = true', [['no_color', 'color = false']]],
    [dotenv, 'NO_COLOR=1', [['NO_COLOR', 'COLOR=false']]],
    [yaml, 'cache: false', [['cache', 'no-cache: true']]],
    [yaml, 'no-color: true\ncolor: false', []],
  ]
  for (const [format, text, strays] of cases) assert.deepEqual(straysIn(format, text, color, noCache), strays, text)
})

test('a mistyped key is shown with the error that it causes', () => {
  const app = reading(source.config(yaml('a')), flag.string('token', asRequired))
  const errors = errorsOf(parse(app, [], holding('a', 'tokne: x')))
  assert.deepEqual(errors[0]?.warnings, [
    { _tag: 'UnknownKey', command: '', source: '/a', key: 'tokne', suggestions: ['token'] },
  ])
  assert.match(
    renderErrors(app, errors),
    /^Warning: unknown key "tokne" in \/a\n {2}Did you mean token\?\nError: missing --token/,
  )
})

test('a path from a config file stays as it is if it is a URL', () => {
  assert.equal(valueFrom(yaml, 'shared: http://127.0.0.1/s', flag.new('shared', value.path)), 'http://127.0.0.1/s')
})

test.run()
