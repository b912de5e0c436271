import assert from 'node:assert/strict'
import {
  arg,
  asHidden,
  asNegatable,
  asOptional,
  asRequired,
  command,
  flag,
  parse,
  withAction,
  withAlias,
  withArg,
  withArgs,
  withCommand,
  withDefault,
  withDefaultCommand,
  withDeprecation,
  withFlag,
  withGlobalFlag,
  withInherited,
  withKeyValueSyntax,
  withShort,
} from 'clip-ts'
import { right } from 'fp-ts/lib/Either.js'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { briefsOf, errorsOf, help, inputOf, parsedOf, runOf, wordsOf } from '../support/results.js'

const verbose = flag.count('verbose', withShort('v'))
const copy = command.new('copy', withAlias('cp'), withInherited(verbose), withFlag(flag.boolean('force')), withArgs())
const files = command.new(
  'files',
  withAlias('f'),
  withFlag(flag.string('root')),
  withGlobalFlag(flag.boolean('color', asNegatable, withDefault(true))),
  withCommand(copy, command.new('old', asHidden)),
)
const app = command.new('app', withFlag(flag.string('profile')), withGlobalFlag(verbose), withCommand(files))

test('a Run is plain data: the real path, the input, the parents and the origins', () =>
  assert.deepEqual(
    parse(app, wordsOf('--profile p f --root=/ cp a -v')),
    right({
      _tag: 'Run',
      command: 'files copy',
      input: { verbose: 1, color: true, force: false, args: ['a'] },
      parents: [
        { profile: some('p'), verbose: 1 },
        { verbose: 1, root: some('/'), color: true },
      ],
      origins: {
        verbose: { _tag: 'Argv', index: 6 },
        color: { _tag: 'Default' },
        force: { _tag: 'Absent' },
        args: { _tag: 'Argv', index: 5 },
      },
      warnings: [],
    }),
  ))

test('the root runs with an empty path', () =>
  assert.deepEqual(parsedOf(command.new('app'), ''), {
    _tag: 'Run',
    command: '',
    input: {},
    parents: [],
    origins: {},
    warnings: [],
  }))

test('a global flag adds up across levels, and its negation is global too', () =>
  assert.deepEqual(inputOf(app, '-v files -v copy -v --no-color'), {
    verbose: 3,
    color: false,
    force: false,
    args: [],
  }))

test('an inherited flag is the command’s own when it stands alone', () =>
  assert.deepEqual(inputOf(copy, '-vv'), { verbose: 2, force: false, args: [] }))

test('an inherited flag takes the ancestor’s declaration', () => {
  const child = command.new('child', withInherited(flag.integer('jobs', withDefault(1))))
  const parent = command.new(
    'app',
    withGlobalFlag(flag.integer('jobs', withShort('j'), withDefault(4))),
    withCommand(child),
  )
  assert.deepEqual(inputOf(parent, 'child'), { jobs: 4 })
  assert.deepEqual(inputOf(parent, 'child -j2'), { jobs: 2 })
})

test('a parent and a child may each have a flag of one name', () => {
  const name = withFlag(flag.string('name'))
  const { input, parents } = runOf(
    command.new('app', name, withCommand(command.new('go', name))),
    '--name a go --name b',
  )
  assert.deepEqual([parents, input], [[{ name: some('a') }], { name: some('b') }])
})

test('a value or a positional may spell a command', () => {
  assert.deepEqual(runOf(app, '--profile files files copy').parents[0], { profile: some('files'), verbose: 0 })
  assert.deepEqual(inputOf(app, 'files copy copy help').args, ['copy', 'help'])
})

test('data after -- reaches the selected command at any depth', () =>
  assert.deepEqual(inputOf(app, 'files copy - -- --help -v --').args, ['-', '--help', '-v', '--']))

test('-- ends the search for a command', () => {
  assert.deepEqual(errorsOf(app, '-- files'), [
    { _tag: 'UnexpectedArg', command: '', actual: '--', index: 0, next: 'files' },
  ])
  assert.deepEqual(briefsOf(app, 'files -- copy'), ['UnexpectedArg --'])
})

test('a command is never abbreviated, and a hidden one works', () => {
  assert.deepEqual(briefsOf(app, 'file'), ['UnknownCommand file'])
  assert.equal(runOf(app, 'files old').command, 'files old')
})

test('a group without an action asks for help, even if a flag is missing', () => {
  assert.deepEqual(parsedOf(app, ''), help(''))
  assert.deepEqual(parsedOf(app, '-v f'), help('files'))
  const strict = command.new('app', withFlag(flag.integer('id', asRequired)), withCommand(copy))
  assert.deepEqual(parsedOf(strict, ''), help(''))
  assert.deepEqual(briefsOf(strict, '--id x'), ['InvalidValue id'])
  assert.deepEqual(briefsOf(strict, 'copy'), ['MissingFlag id'])
})

test('a group with an action runs when no subcommand is named', () => {
  const group = command.new(
    'app',
    withCommand(copy),
    withAction(() => {}),
  )
  assert.equal(runOf(group, '').command, '')
  assert.deepEqual(briefsOf(group, 'nope'), ['UnknownCommand nope'])
})

const serve = command.new('serve', withFlag(flag.integer('port', withShort('p')), flag.boolean('4')))
const site = command.new(
  'site',
  withFlag(flag.string('title')),
  withGlobalFlag(verbose),
  withCommand(serve, command.new('build')),
  withDefaultCommand('serve'),
)
const editor = command.new(
  'editor',
  withCommand(command.new('open', withAlias('o'), withArgs()), command.new('build')),
  withDefaultCommand('o'),
)

test('the default command runs when none is named', () => {
  for (const line of ['', '--', '-v', '--title t', 'serve', '-p 1', '-4'])
    assert.equal(runOf(site, line).command, 'serve')
  assert.equal(runOf(site, '-v build').command, 'build')
})

test('the first word that the group does not own enters the default', () => {
  const { input, parents } = runOf(site, '--title t -vp80 -v')
  assert.deepEqual([parents, input], [[{ title: some('t'), verbose: 2 }], { verbose: 2, port: some(80), 4: false }])
  assert.deepEqual(briefsOf(site, '-p 1 build'), ['UnexpectedArg build'])
  assert.deepEqual(briefsOf(site, '-p 1 --title t'), ['UnknownFlag --title'])
  assert.deepEqual(inputOf(editor, 'biuld build'), { args: ['biuld', 'build'] })
  assert.deepEqual(inputOf(editor, '-- build'), { args: ['build'] })
  assert.deepEqual(inputOf(editor, '- -7'), { args: ['-', '-7'] })
  assert.deepEqual(inputOf(withKeyValueSyntax(site), 'port=80').port, some(80))
})

test('help is the group’s before the default is entered, and the default’s after', () => {
  for (const line of ['--help', '-v -h', '--help -p 1', 'help', '?']) assert.deepEqual(parsedOf(site, line), help(''))
  assert.deepEqual(parsedOf(site, '-p 1 --help'), help('serve'))
  assert.deepEqual(parsedOf(editor, '--help x'), help(''))
  assert.deepEqual(parsedOf(editor, 'x --help'), help('open'))
})

test('a mistyped command is unknown where the default takes no positionals', () =>
  assert.deepEqual(errorsOf(site, 'biuld'), [
    { _tag: 'UnknownCommand', command: '', actual: 'biuld', index: 0, suggestions: ['build'] },
  ]))

test('a group’s flag does not take a flag of the default command for its value', () =>
  assert.deepEqual(briefsOf(site, '--title --port=80'), ['MissingValue title']))

test('an unknown flag before a subcommand does not enter the default', () => {
  assert.deepEqual(briefsOf(site, '--titel t -v build'), ['UnknownFlag --titel'])
  assert.deepEqual(errorsOf(site, '--prot 80'), [
    { _tag: 'UnknownFlag', command: 'serve', actual: '--prot', index: 0, suggestions: ['--port'] },
  ])
})

test('a pasted dash is caught in the default command', () =>
  assert.deepEqual(errorsOf(site, '—port 80'), [
    { _tag: 'UnknownFlag', command: 'serve', actual: '—port', index: 0, suggestions: ['--port'] },
  ]))

test('default commands nest', () => {
  const outer = command.new('app', withCommand(site), withDefaultCommand('site'))
  for (const line of ['', '-p 1', '--title t serve']) assert.equal(runOf(outer, line).command, 'site serve')
  assert.equal(runOf(outer, 'build').command, 'site build')
})

test('a deprecated command, flag or positional warns once, and only when it is used', () => {
  const old = command.new(
    'old',
    withDeprecation('use new'),
    withFlag(flag.count('x', withDeprecation('drop it'), withDefault(1))),
    withArg(arg.string('file', asOptional, withDeprecation(''))),
  )
  const tool = command.new('app', withCommand(old, command.new('new')))
  assert.deepEqual(runOf(tool, 'old -xx a').warnings, [
    { _tag: 'Deprecated', command: 'old', name: 'old', label: 'old', message: 'use new' },
    { _tag: 'Deprecated', command: 'old', name: 'x', label: '-x', message: 'drop it' },
    { _tag: 'Deprecated', command: 'old', name: 'file', label: '<file>', message: '' },
  ])
  assert.equal(runOf(tool, 'old').warnings.length, 1)
  assert.deepEqual(runOf(tool, 'new').warnings, [])
})

test.run()
