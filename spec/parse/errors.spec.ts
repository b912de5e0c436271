import assert from 'node:assert/strict'
import {
  arg,
  asHidden,
  asNegatable,
  asRepeated,
  asRequired,
  type Command,
  command,
  flag,
  type ParseError,
  parse,
  source,
  value,
  withAlias,
  withArg,
  withArgs,
  withCheck,
  withCommand,
  withFlag,
  withGlobalFlag,
  withKeyValueSyntax,
  withShort,
  withSources,
  withSuggestionDistance,
} from 'clip-ts'
import { left } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { test } from 'uvu'
import { dep } from '../support/dep.js'
import { briefsOf, errorsOf, suggestionsOf, wordsOf } from '../support/results.js'
import { untyped } from '../support/untyped.js'

const login = command.new(
  'login',
  withFlag(
    flag.string('password', asRequired, withShort('p')),
    flag.boolean('force', withShort('f')),
    flag.new('env', value.oneOf('dev', 'qa', 'prod'), withSources(source.env('APP_ENV'))),
    flag.boolean('debug', asHidden),
  ),
  withArg(arg.integer('id')),
)

const shapes: Array<[string, ParseError]> = [
  ['1 -px --froce=1', { _tag: 'UnknownFlag', command: '', actual: '--froce', index: 2, suggestions: ['--force'] }],
  ['1 -px -fz', { _tag: 'UnknownFlag', command: '', actual: '-z', index: 2, suggestions: [] }],
  ['1 -px 2', { _tag: 'UnexpectedArg', command: '', actual: '2', index: 2 }],
  ['1 -p', { _tag: 'MissingValue', command: '', name: 'password', label: '--password', index: 1 }],
  ['1 -p -f', { _tag: 'MissingValue', command: '', name: 'password', label: '--password', index: 1, next: '-f' }],
  ['1', { _tag: 'MissingFlag', command: '', name: 'password', label: '--password', places: [] }],
  ['-px', { _tag: 'MissingArg', command: '', name: 'id', label: '<id>', places: [] }],
  [
    '1 -px --env prd',
    {
      _tag: 'InvalidValue',
      command: '',
      name: 'env',
      label: '--env',
      actual: 'prd',
      expected: 'one of: dev, qa, prod',
      origin: { _tag: 'Argv', index: 2 },
      suggestions: ['prod'],
    },
  ],
]
for (const [line, error] of shapes)
  test(`${error._tag} is plain data: ${line}`, () => assert.deepEqual(parse(login, wordsOf(line)), left([error])))

test('problems with a position come in argv order, then the others in order of declaration', () => {
  const app = command.new(
    'app',
    withFlag(flag.string('z', asRequired), flag.integer('n'), flag.integer('m')),
    withCommand(
      command.new(
        'go',
        withArg(arg.integer('first'), arg.string('second')),
        withFlag(flag.integer('e', withSources(source.env('E'))), flag.string('a', asRequired), flag.string('t')),
      ),
    ),
  )
  assert.deepEqual(briefsOf(app, '-mx --what=1 -nx go x --how=1 -t', { env: { E: 'x' } }), [
    ...['InvalidValue m', 'UnknownFlag --what', 'InvalidValue n', 'InvalidValue first', 'UnknownFlag --how'],
    ...['MissingValue t', 'MissingFlag z', 'MissingArg second', 'InvalidValue e', 'MissingFlag a'],
  ])
})

for (const [line, brief] of [
  ['x -px', 'InvalidValue id'],
  ['1 --password', 'MissingValue password'],
  ['1 --pasword x', 'UnknownFlag --pasword'],
  ['--pasword x 1', 'UnknownFlag --pasword'],
  ['--pasword=x 1', 'UnknownFlag --pasword'],
  ['--pasword -f 1', 'UnknownFlag --pasword'],
  ['—password x 1', 'UnknownFlag —password'],
  ['-P x 1', 'UnknownFlag -P'],
  ['-zp x 1', 'UnknownFlag -z'],
  ['-px -force 1', 'UnknownFlag -force'],
  ['-px --froce 1', 'UnknownFlag --froce'],
  ['-px --unheard x 1', 'UnknownFlag --unheard'],
  ['-px 1 --unheard x', 'UnknownFlag --unheard'],
  ['-px --unheard 1', 'UnknownFlag --unheard'],
  ['-px 1 -zyw', 'UnknownFlag -z'],
] as const)
  test(`one mistake gives one error: ${line}`, () => assert.deepEqual(briefsOf(login, line), [brief]))

test('the word after an unknown flag is judged only if a positional needs it', () => {
  const sum = command.new('sum', withArg(arg.integer('first'), arg.integer('others', asRepeated)))
  assert.deepEqual(briefsOf(sum, '1 --unheard x 2'), ['UnknownFlag --unheard'])
  assert.deepEqual(briefsOf(sum, '--unheard x 2 y'), ['UnknownFlag --unheard', 'InvalidValue others'])
  assert.deepEqual(briefsOf(sum, '--unheard x'), ['UnknownFlag --unheard', 'InvalidValue first'])
})

test('a required global flag is missing once, however deep the command', () => {
  const app = command.new('app', withGlobalFlag(flag.string('token', asRequired)), withCommand(dep))
  assert.deepEqual(briefsOf(app, 'dep deploy x'), ['MissingFlag token'])
})

test('the words after an unknown command are not held against it', () =>
  assert.deepEqual(errorsOf(dep, '-v deplyo --env qa a -- b'), [
    { _tag: 'UnknownCommand', command: '', actual: 'deplyo', index: 1, suggestions: ['deploy'] },
  ]))

test('an unknown flag and its value do not hide the command', () =>
  assert.deepEqual(briefsOf(dep, '--unheard x deploy'), ['UnknownFlag --unheard', 'MissingArg target']))

const named = (...names: Array<string>): Command =>
  command.new('app', withFlag(...names.map((name) => flag.boolean(name))))

test('suggestions are ranked, and at most three', () => {
  assert.deepEqual(suggestionsOf(named('pxrxs', 'parts', 'pxxts', 'porta'), '--ports'), [
    '--parts',
    '--porta',
    '--pxrxs',
  ])
  assert.deepEqual(suggestionsOf(named('force'), '--nothing'), [])
})

test('a swap of letters is one edit, and case is none', () => {
  assert.deepEqual(suggestionsOf(withSuggestionDistance(1)(named('force')), '--fROCe'), ['--force'])
  assert.deepEqual(suggestionsOf(withSuggestionDistance(0)(named('force')), '--FORCE'), ['--force'])
  assert.deepEqual(suggestionsOf(dep, 'DEPLOY'), ['deploy'])
  assert.deepEqual(suggestionsOf(dep, 'deploy x -e QA'), ['qa'])
})

test('a letter or a very short word does not suggest every other', () => {
  assert.deepEqual(suggestionsOf(named('f', 'ab'), '-z'), [])
  assert.deepEqual(suggestionsOf(named('f', 'ab'), '--xy'), [])
  assert.deepEqual(suggestionsOf(named('f', 'ab'), '--f'), ['-f'])
})

test('a flag is suggested once, by its nearest spelling', () => {
  const app = command.new('app', withFlag(flag.boolean('color', withAlias('colour'), asNegatable)))
  assert.deepEqual(suggestionsOf(app, '--colours'), ['--colour'])
  assert.deepEqual(suggestionsOf(app, '--no-colr'), ['--no-color'])
})

test('suggestions include built-in names and skip hidden ones', () => {
  assert.deepEqual(suggestionsOf(dep, '--hlep'), ['--help'])
  assert.deepEqual(suggestionsOf(dep, 'hlep'), ['help'])
  for (const word of ['--debg', '—debug', '-debug']) assert.deepEqual(suggestionsOf(login, `1 -px ${word}`), [])
  assert.deepEqual(suggestionsOf(command.new('app', withCommand(command.new('admin', asHidden))), 'admn'), [])
})

test('the suggestion distance is 2 unless set, and holds below', () => {
  assert.deepEqual(suggestionsOf(dep, 'deploy x --cac'), ['--cache'])
  assert.deepEqual(suggestionsOf(dep, 'deploy x --ca'), [])
  assert.deepEqual(suggestionsOf(withSuggestionDistance(3)(dep), 'deploy x --ca'), ['--cache'])
  for (const line of ['Deploy', 'deploy x --Cache', 'deploy x -e prd'])
    assert.deepEqual(suggestionsOf(withSuggestionDistance(-1)(dep), line), [])
})

const id = withFlag(flag.string('id', asRequired, withShort('h')))
const tree = command.new(
  'app',
  withFlag(flag.string('profile', asRequired)),
  withCommand(
    command.new('add', id),
    command.new('remove', id, withArgs()),
    command.new('admin', asHidden, withFlag(flag.boolean('wipe'))),
  ),
)
for (const [line, actual, index, path, owner] of [
  ['add --id 1 --profile p', '--profile', 3, 'add', ''],
  ['--profile p --id 1 add', '--id', 2, '', 'add'],
  ['--profile p --id 1 remove', '--id', 2, '', 'remove'],
] as const)
  test(`a misplaced flag names its owner, and is not also missing: ${line}`, () =>
    assert.deepEqual(errorsOf(tree, line), [
      { _tag: 'UnknownFlag', command: path, actual, index, suggestions: [], owner },
    ]))

for (const [line, actual, index, path, owner] of [
  ['add id=1 profile=p', 'profile', 2, 'add', ''],
  ['profile=p id=1 add', 'id', 1, '', 'add'],
  ['profile=p id=1 remove', 'id', 1, '', 'remove'],
] as const)
  test(`a misplaced name=value names its owner, and is not also missing: ${line}`, () =>
    assert.deepEqual(errorsOf(withKeyValueSyntax(tree), line), [
      { _tag: 'UnknownFlag', command: path, actual, index, suggestions: [`--${actual}`], owner },
    ]))

test('a pasted dash before a parent’s flag is not taken for a positional', () =>
  assert.deepEqual(errorsOf(tree, 'remove --id 1 —profile p'), [
    { _tag: 'UnknownFlag', command: 'remove', actual: '—profile', index: 3, suggestions: ['--profile'], owner: '' },
  ]))

test('a hidden command is never named as an owner', () =>
  assert.deepEqual(errorsOf(tree, '--wipe'), [
    { _tag: 'UnknownFlag', command: '', actual: '--wipe', index: 0, suggestions: [] },
  ]))

for (const [kind, thrown] of Object.entries({
  'an Error': new Error('boom'),
  'a string': 'boom',
  null: null,
  'a bare object': Object.create(null),
}))
  test(`a codec or a check that throws ${kind} gives an error`, () => {
    const raise = (): never => {
      throw thrown
    }
    for (const codec of [value.custom('x', raise), new t.Type('x', t.string.is, raise, String)])
      assert.deepEqual(briefsOf(command.new('app', withArg(arg.new('a', codec))), 'x'), ['InvalidValue a'])
    assert.deepEqual(briefsOf(command.new('app', withCheck(raise)), ''), ['CheckFailed'])
  })

test('parse refuses what is not a command or not a list of words', () => {
  const refusal = left([
    { _tag: 'InvalidDefinition', command: '', message: 'parse takes a command and an array of strings' },
  ])
  for (const argv of [undefined, null, 'deploy', [1], ['deploy', undefined], new Array(1), { length: 0 }])
    assert.deepEqual(untyped.parse(dep, argv), refusal)
  for (const app of [undefined, null, 'app', {}, flag.boolean('x')]) assert.deepEqual(untyped.parse(app, []), refusal)
})

test.run()
