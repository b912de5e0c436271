import assert from 'node:assert/strict'
import {
  arg,
  asAdvanced,
  asRepeated,
  asRequired,
  command,
  flag,
  source,
  withActionFlag,
  withAlias,
  withArg,
  withArgs,
  withCommand,
  withDefaultCommand,
  withFlag,
  withGlobalFlag,
  withoutAnyHelp,
  withoutHelp,
  withShort,
  withSources,
  withVersion,
} from 'clip-ts'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { briefsOf, help, inputOf, parsedOf, runOf } from '../support/results.js'

const nothing = (): void => {}
const copy = command.new(
  'copy',
  withAlias('cp'),
  withFlag(flag.integer('jobs', asRequired), flag.boolean('trace', asAdvanced)),
  withArg(arg.string('file')),
  withActionFlag(flag.boolean('list', withShort('l')), nothing),
  withActionFlag(flag.integer('explain'), nothing),
  withActionFlag(flag.string('show', asRepeated), nothing),
)
const files = command.new('files', withCommand(copy, command.new('sync')))
const app = command.new(
  'app',
  withVersion('1.2.3', withShort('V')),
  withActionFlag(flag.boolean('license'), nothing),
  withCommand(files),
)
const version = { _tag: 'Version', version: '1.2.3' }
const action = (name: string, given: unknown, path = 'files copy'): object => ({
  _tag: 'ActionFlag',
  command: path,
  name,
  value: given,
})

const accepted: Record<string, Array<[string, object]>> = {
  'help is built in': [
    ['-h', help('')],
    ['--help', help('')],
    ['files cp -h', help('files copy')],
    ['--help files', help('files')],
    ['help', help('')],
    ['help help', help('')],
    ['help files cp', help('files copy')],
    ['files help sync', help('files sync')],
    ['?', help('')],
    ['files sync ?', help('files sync')],
  ],
  '--advanced counts beside a help request where something is advanced': [
    ['files copy --help --advanced', help('files copy', true)],
    ['files copy --advanced -h', help('files copy', true)],
    ['help files copy --advanced', help('files copy', true)],
    ['files sync --help --advanced', help('files sync')],
  ],
  'help wins over everything': [
    ['--bogus --help', help('')],
    ['nope --help', help('')],
    ['help nope --help', help('')],
    ['--help help nope', help('')],
    ['--version --help', help('')],
    ['--license help', help('')],
    ['files copy a b --jobs x -l --help', help('files copy')],
    ['files copy --jobs --help', help('files copy')],
    ['files copy --jbos -h', help('files copy')],
    ['files copy -lh', help('files copy')],
  ],
  'the version wins over mistakes': [
    ['--version', version],
    ['-V', version],
    ['version', version],
    ['--bogus --version nope', version],
    ['nope -V', version],
    ['--version files copy --jobs x', version],
    ['--versoin --version', version],
  ],
  'an action flag wins over mistakes, and carries its value': [
    ['files copy -l', action('list', true)],
    ['files copy --bogus a b --jobs x --list', action('list', true)],
    ['files copy --lsit --list', action('list', true)],
    ['files copy --explain 42', action('explain', 42)],
    ['files copy --show a --show b', action('show', ['a', 'b'])],
    ['--license files copy', action('license', true, '')],
  ],
  'the first version or action flag wins': [
    ['--version --license', version],
    ['--license --version', action('license', true, '')],
    ['files copy --explain 1 --list', action('explain', 1)],
    ['files copy --list --explain x', action('list', true)],
  ],
}
for (const [title, cases] of Object.entries(accepted))
  for (const [line, parsed] of cases) test(`${title}: ${line}`, () => assert.deepEqual(parsedOf(app, line), parsed))

for (const [line, ...briefs] of [
  ['help nope', 'UnknownCommand nope'],
  ['help files cpy', 'UnknownCommand cpy'],
  ['files sync -- help', 'UnexpectedArg --'],
  ['files sync -- ?', 'UnexpectedArg ?'],
  ['files sync --version', 'UnknownFlag --version'],
  ['files version', 'UnknownCommand version'],
  ['files copy a --jobs 1 --advanced', 'UnknownFlag --advanced'],
  ['files copy a --jobs 1 --explain x', 'InvalidValue explain'],
  ['files copy a --jobs 1 --explain', 'MissingValue explain'],
] as const)
  test(`refuses ${line}`, () => assert.deepEqual(briefsOf(app, line), briefs))

test('? is data where positionals are taken, and an action flag is not part of the input', () =>
  assert.deepEqual(inputOf(app, 'files copy ? --jobs 1 --list=false --trace'), { jobs: 1, trace: true, file: '?' }))

test('help and the version win over a broken source', () => {
  const tool = command.new('app', withVersion('1.2.3'), withFlag(flag.integer('n', withSources(source.env('N')))))
  const world = { env: { N: 'x' } }
  assert.deepEqual(briefsOf(tool, '', world), ['InvalidValue n'])
  assert.deepEqual(parsedOf(tool, '-h', world), help(''))
  assert.deepEqual(parsedOf(tool, '--version', world), version)
})

test('built-in and action flags read argv only', () => {
  const tool = command.new(
    'app',
    withSources(source.envPrefix('')),
    withVersion('1'),
    withActionFlag(flag.boolean('list'), nothing),
  )
  assert.deepEqual(inputOf(tool, '', { env: { HELP: '1', VERSION: '1', LIST: '1' } }), {})
})

test('only a group has the version command, whatever the order of its options', () => {
  assert.deepEqual(inputOf(command.new('app', withVersion('1'), withArgs()), 'version'), { args: ['version'] })
  assert.deepEqual(
    parsedOf(command.new('app', withCommand(files), withVersion('0'), withVersion('1.2.3')), 'version'),
    version,
  )
})

test('declared flags win over built-in ones', () => {
  const host = command.new('app', withGlobalFlag(flag.string('host', withShort('h'))), withCommand(command.new('go')))
  assert.deepEqual(inputOf(host, 'go -h db'), { host: some('db') })
  assert.deepEqual(parsedOf(host, 'go --help'), help('go'))
  const own = command.new(
    'app',
    withVersion('1'),
    withFlag(flag.string('help'), flag.string('version'), flag.boolean('advanced')),
  )
  assert.deepEqual(inputOf(own, '--help a --version b --advanced'), {
    help: some('a'),
    version: some('b'),
    advanced: true,
  })
  assert.deepEqual(parsedOf(own, '-h'), help(''))
})

test('a declared --advanced still unfolds help', () => {
  const own = command.new('app', withFlag(flag.boolean('advanced'), flag.boolean('trace', asAdvanced)))
  assert.deepEqual(parsedOf(own, '--help --advanced'), help('', true))
})

test('declared commands win over built-in ones', () => {
  const own = command.new(
    'app',
    withVersion('1'),
    withCommand(command.new('help'), command.new('version'), command.new('?')),
  )
  for (const name of ['help', 'version', '?']) assert.equal(runOf(own, name).command, name)
})

test('advanced help of a group does not enter its default command', () => {
  const group = command.new(
    'app',
    withCommand(command.new('go'), command.new('gc', asAdvanced)),
    withDefaultCommand('go'),
  )
  for (const line of ['--advanced --help', '--help --advanced']) assert.deepEqual(parsedOf(group, line), help('', true))
})

test('withoutHelp holds for one command, withoutAnyHelp also below', () => {
  for (const quiet of [withoutHelp(files), withoutAnyHelp(files), withoutHelp(withoutAnyHelp(files))]) {
    for (const word of ['-h', '--help']) assert.deepEqual(briefsOf(quiet, word), [`UnknownFlag ${word}`])
    for (const word of ['help', '?']) assert.deepEqual(briefsOf(quiet, word), [`UnknownCommand ${word}`])
  }
  assert.deepEqual(parsedOf(withoutHelp(files), 'sync -h'), help('sync'))
  assert.deepEqual(briefsOf(withoutAnyHelp(files), 'sync -h'), ['UnknownFlag -h'])
  assert.deepEqual(briefsOf(withoutHelp(withoutAnyHelp(files)), 'sync ?'), ['UnexpectedArg ?'])
})

test.run()
