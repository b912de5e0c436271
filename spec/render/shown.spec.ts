// What help, errors and warnings show is true, and whole.
import assert from 'node:assert/strict'
import { diff } from 'clip-ts/check'
import { complete, withCompletion } from 'clip-ts/completion'
import { withConfig } from 'clip-ts/config'
import { toConfigSchema, toJson } from 'clip-ts/docs'
import { withStruct } from 'clip-ts/struct'
import { capture } from 'clip-ts/testing'
import { right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { test } from 'uvu'
import { z } from 'zod'
import { errorsOf, inputOf, runOf } from '../support/results.js'
import { percent } from '../support/settings.js'
import { untyped as cli } from '../support/untyped.js'

const { command, flag, renderHelp, toArgv, value, withDefault, withFlag } = cli
const appOf = (codec: unknown, ...options: Array<unknown>) =>
  command.new('app', withFlag(flag.new('it', codec, ...options)))

test('a default whose word would mean something else is not shown', () => {
  const app = withConfig('app')(appOf(value.schema(z.coerce.number().transform((s) => s * 1000)), withDefault(5000)))
  assert.doesNotMatch(renderHelp(app) + JSON.stringify([toJson(app), toConfigSchema(app)]), /5000/)
  assert.equal(toJson(app).commands[0].flags[0].hasDefault, true)
})

test('diff sees such a default change, also from a file that still shows it', () => {
  const seconds = value.schema(z.coerce.number().transform((s) => s * 1000))
  const [five, nine] = [5000, 9000].map((fallback) => toJson(appOf(seconds, withDefault(fallback))))
  const stored = structuredClone(five)
  Object.assign(stored.commands[0].flags[0], { default: '5000', defaultDigest: undefined })
  assert.deepEqual(diff(stored, five), [])
  for (const before of [five, stored])
    assert.deepEqual(
      diff(before, nine).map(({ breaking, message }) => [breaking, message]),
      [[true, 'the default of --it has changed']],
    )
})

test('help does not read the default -, and shows one that holds a function or a choice that has to exist', () => {
  const waiting = value.custom('input', () => assert.fail('standard input was read'), String)
  assert.match(renderHelp(appOf(waiting, withDefault('-'))), /default: -/)
  const plugin = (name: string) => ({ name, run: () => name })
  const plugins = value.custom(
    'plugin',
    (name: string) => right(plugin(name)),
    ({ name }) => name,
  )
  assert.match(renderHelp(appOf(plugins, withDefault(plugin('a')))), /default: a/)
  assert.match(renderHelp(appOf(value.oneOf('src', 'lib').pipe(value.directory))), /One of: src, lib/)
})

test('a union writes a value by the member that reads it back', () => {
  const share = t.union([percent, t.literal('auto')])
  for (const app of [
    appOf(share, withDefault('auto')),
    command.new('app', withStruct(t.type({ it: share }), { env: false, fields: { it: { default: 'auto' } } })),
  ]) {
    assert.match(renderHelp(app), /\(default: auto\)/)
    assert.deepEqual(toArgv(app, { command: '', input: { it: 0.5 } }).right, ['--it=50%'])
  }
  assert.deepEqual(toArgv(appOf(share, withDefault(0.5)), { command: '', input: { it: 'auto' } }).right, ['--it=auto'])
})

test('a choice that a refinement refuses is not offered or suggested', async () => {
  const app = appOf(value.refine(value.oneOf('dev', 'prod'), (word: string) => word !== 'prod', 'safe'))
  assert.match(renderHelp(app), /One of: dev\n/)
  assert.deepEqual(await complete(app, ['--it', ''])(), [{ value: 'dev' }])
  assert.deepEqual(errorsOf(app, '--it=prd')[0].suggestions, [])
})

test('a mask shows that a URL had credentials, and no schema offers that as a default', () => {
  assert.equal(errorsOf(appOf(value.url), '--it=postgres://u:a/b@h/db')[0].actual, 'postgres://***@h/db')
  const url = 'postgres://u:p@h/db'
  const app = withConfig('app')(appOf(value.string, withDefault(url), cli.withImplicit(url)))
  assert.equal(renderHelp(app).match(/postgres:\/\/\*\*\*@h\/db/g)?.length, 2)
  assert.equal('default' in toConfigSchema(app).properties.it, false)
})

test('that mask is no change from a stored reference without it', () => {
  const url = 'postgres://u:p@h/db'
  const now = toJson(appOf(value.string, withDefault(url), cli.withImplicit(url)))
  const stored = structuredClone(now)
  Object.assign(stored.commands[0].flags[0], { default: 'postgres://h/db', implicit: url })
  assert.deepEqual(diff(stored, now), [])
})

test('a union offers on Tab what its members do, and expands ~ in its default', async () => {
  const output = t.union([t.literal('-'), value.file])
  const { stdout } = await capture(withCompletion(appOf(output)), ['--clip-complete', '1', '--', 'words', '--it', ''])
  assert.match(stdout, /^word\t-\t\nfiles$/m)
  assert.deepEqual(await complete(appOf(t.union([t.literal('auto'), value.boolean])), ['--it', ''])(), [
    { value: 'auto' },
    { value: 'true' },
    { value: 'false' },
  ])
  assert.deepEqual(inputOf(appOf(output, withDefault('~/a')), '', { home: '/h' }), { it: '/h/a' })
})

test("a subcommand's help has the rules about its global flags, and no others of its parents", () => {
  const app = command.new(
    'app',
    cli.withGlobalFlag(flag.boolean('json'), flag.boolean('yaml')),
    withFlag(flag.boolean('up'), flag.boolean('down')),
    cli.withExclusive('json', 'yaml'),
    cli.withExclusive('up', 'json'),
    cli.withCommand(command.new('db', cli.withCommand(command.new('list')))),
  )
  for (const path of ['db', 'db list'])
    assert.match(renderHelp(app, path), /Rules:\n {2}At most one of: --json, --yaml\n$/)
})

test('the warning for a deprecated flag says where it was set', async () => {
  const app = command.new(
    'app',
    withConfig('app'),
    withFlag(flag.string('old', cli.withDeprecation('use --new'))),
    cli.withAction(() => {}),
  )
  const warned = async (argv: Array<string>, world: object) => (await capture(app, argv, world)).stderr
  assert.equal(await warned(['--old=1'], {}), 'Warning: --old is deprecated: use --new\n')
  assert.equal(await warned([], { env: { APP_OLD: '1' } }), 'Warning: --old (from $APP_OLD) is deprecated: use --new\n')
  assert.equal(
    await warned([], { files: { '/.apprc': 'old: 1' } }),
    'Warning: --old (from old in /.apprc) is deprecated: use --new\n',
  )
})

test('toArgv leaves out a default under ~, and keeps any other path', () => {
  const file = flag.new('file', value.path, withDefault('~/x'))
  const flags = [withFlag(file, flag.boolean('cache')), cli.withRequires('file', 'cache')]
  const world = { home: '/h' }
  for (const [app, line] of [
    [command.new('app', ...flags), []],
    [command.new('app', ...flags, cli.withResponseFiles), []],
    [command.new('app', ...flags, cli.withCommand(command.new('go'))), ['go']],
  ])
    assert.deepEqual(toArgv(app, runOf(app, line, world)).right, line)
  const app = command.new('app', withFlag(file))
  assert.deepEqual(toArgv(app, { ...runOf(app, '', world), input: { file: '/other/x' } }).right, ['--file=/other/x'])
  assert.deepEqual(toArgv(app, runOf(app, '--file=/h/x', world)).right, ['--file=/h/x'])
})

test('the spellings of the version flag work, unless another flag has them', () => {
  const app = command.new('app', cli.withVersion('1', cli.withSpelling('-version', '+v')))
  assert.deepEqual(cli.parse(app, ['-version']).right, { _tag: 'Version', version: '1' })
  assert.deepEqual(inputOf(withFlag(flag.boolean('loud', cli.withSpelling('+v')))(app), '+v'), { loud: true })
})

test.run()
