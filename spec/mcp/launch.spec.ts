// The server's own command line, and what a call takes from the commands above its tool.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { withExplain } from 'clip-ts/config'
import { toJson } from 'clip-ts/docs'
import { asTool, withMcp } from 'clip-ts/mcp'
import { withConfirmation } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'
import { errorsOf } from '../support/results.js'
import { answered, refused } from './client.js'

const { arg, command, flag, print, value, withAction, withCommand, withFlag } = cli

const show = command.new(
  'show',
  asTool,
  withAction((_, { parents }) => print(JSON.stringify(parents[0]))),
)
const serving = (...options) => command.new('app', withCommand(show), withMcp, ...options)

const served = async (app, line: string, method: string, params: object, options = {}) => {
  const stdin = `${JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })}\n`
  const { code, stdout, stderr } = await capture(app, line.split(' '), { ...options, stdin })
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
  return JSON.parse(stdout).result
}
const called = (app, line: string, args = {}, options = {}) =>
  served(app, line, 'tools/call', { name: 'show', arguments: args }, options)

const region = flag.string('region', cli.withShort('r'), cli.withDefault('us'), cli.withSpelling('+r', '--in:'))
const cache = flag.boolean('cache', cli.withShort('c'), cli.asNegatable, cli.withDefault(true))
const size = flag.new('size', value.tuple(value.integer, value.integer), cli.withDefault([1, 1]))
const jobs = flag.integer('jobs', cli.asNumberShorthand, cli.withDefault(1), cli.withFormerName('workers'))
const flags = withFlag(region, cache, size, jobs)
const unset = { region: 'us', cache: true, size: [1, 1], jobs: 1 }

for (const [words, given, ...options] of [
  ['--region eu', { region: 'eu' }],
  ['-creu', { region: 'eu' }],
  ['--no-cache +r eu', { cache: false, region: 'eu' }],
  ['--in:eu', { region: 'eu' }],
  ['--size 3 4', { size: [3, 4] }],
  ['-8', { jobs: 8 }],
  ['--workers=2', { jobs: 2 }],
  ['--reg eu', { region: 'eu' }, cli.withAbbreviations],
  ['-region eu -no-cache', { region: 'eu', cache: false }, cli.withSingleDash],
  ['-c region=eu', { region: 'eu' }, cli.withKeyValueSyntax],
] as const)
  test(`the root's flags hold for each call, before or after mcp: ${words}`, async () => {
    for (const line of [`${words} mcp`, `mcp ${words}`])
      assert.deepEqual(
        await called(serving(flags, ...options), line),
        answered(`${JSON.stringify({ ...unset, ...given })}\n`),
      )
  })

test("a root's own -h is that flag after mcp too", async () => {
  const app = serving(withFlag(cache, flag.string('host', cli.withShort('h'), cli.withDefault(''))))
  assert.deepEqual(await called(app, 'mcp -c -h db'), answered('{"cache":true,"host":"db"}\n'))
})

test("the root's leading positional holds for each call", async () => {
  assert.deepEqual(
    await called(serving(cli.withArg(arg.string('url', cli.asLeading))), 'here mcp'),
    answered('{"url":"here"}\n'),
  )
})

test("the root's positionals may follow a flag or -- after mcp, and hold for each call", async () => {
  const app = command.new(
    'show',
    cli.withArg(arg.string('folder')),
    withFlag(cache),
    withAction(({ folder }) => print(folder)),
    asTool,
    withMcp,
  )
  for (const line of ['mcp -- here', 'mcp -c here']) assert.deepEqual(await called(app, line), answered('here\n'))
  assert.deepEqual(await called(app, 'mcp stdio', { folder: 'there' }), answered('there\n'))
})

test('--explain says the same of the root with mcp as without', async () => {
  const app = serving(flags, withExplain)
  assert.deepEqual(await capture(app, ['mcp', '-r', 'eu', '--explain']), await capture(app, ['-r', 'eu', '--explain']))
})

test("the help and the reference of mcp do not list the root's flags again", async () => {
  const app = serving(flags, withFlag(flag.boolean('rare', cli.asAdvanced)))
  assert.equal(cli.renderHelp(app, 'mcp'), cli.renderHelp(serving(), 'mcp'))
  const [mcp] = toJson(app, { hidden: true }).commands.filter(({ path }) => path === 'mcp')
  assert.deepEqual([mcp.flags.map(({ name }) => name), mcp.args.map(({ key }) => key)], [['help'], [null]])
})

test('a mistyped flag of the root after mcp gets its suggestion', async () => {
  const { code, stderr } = await capture(serving(flags), ['mcp', '--regoin', 'eu'])
  assert.equal(code, 2)
  assert.match(stderr, /^Error: unknown flag --regoin\n {2}Did you mean --region\?\n\nUsage/)
})

test('parse refuses a wrong line for mcp, as it does for any command', () => {
  for (const [line, tag] of [
    ['mcp --bogus', 'UnknownFlag'],
    ['--jobs x mcp', 'InvalidValue'],
    ['--jobs x mcp stdio', 'InvalidValue'],
    ['mcp -c show', 'UnexpectedArg'],
  ])
    assert.deepEqual(
      errorsOf(serving(flags), line).map(({ _tag }) => _tag),
      [tag],
      line,
    )
})

test("Tab after mcp offers the root's flags, and no other command", async () => {
  assert.deepEqual(await complete(serving(flags), ['mcp', '--re'])(), [{ value: '--region' }])
  assert.deepEqual(await complete(serving(), ['mcp', ''])(), [])
})

test('a required flag of the root is an argument, under a longer key if the tool has its name', async () => {
  const own = withFlag(flag.string('region', cli.asRepeated, cli.asRequired))(cli.withDeprecation('use list')(show))
  const app = command.new('app', withFlag(flag.string('region', cli.asRequired)), withCommand(own), withMcp)
  const [{ description, inputSchema }] = (await served(app, 'mcp', 'tools/list', {})).tools
  assert.equal(description, 'Deprecated: use list')
  assert.deepEqual(inputSchema.properties, {
    region: { type: 'array', items: { type: 'string' }, minItems: 1 },
    app_region: { type: 'string' },
  })
})

test("a program's own renderErrors words the errors of a call", async () => {
  const app = serving(withFlag(flag.string('project', cli.asRequired)))
  const renderErrors = (errors) => errors.map(({ _tag, label }) => `${_tag} ${label}`).join()
  assert.deepEqual(await called(app, 'mcp', {}, { renderErrors }), refused('MissingFlag project'))
})

test('a confirmation whose function throws is a tool error, and runs nothing', async () => {
  const asking = withConfirmation(() => {
    throw new Error('no idea')
  })
  assert.deepEqual(await called(serving(asking), 'mcp'), refused("Error: invalid definition of 'app': no idea\n"))
})

test('asTool marks a lazy command from outside too, and is a mistake on a flag', async () => {
  const plain = command.new(
    'show',
    withAction(() => print('shown')),
  )
  const app = command.new('app', withCommand(command.lazy('show', async () => plain, asTool)), withMcp)
  assert.deepEqual(await called(app, 'mcp'), answered('shown\n'))
  assert.match(cli.lint(command.new('app', withFlag(flag.string('a', asTool))))[0].message, /is for commands/)
})

test.run()
