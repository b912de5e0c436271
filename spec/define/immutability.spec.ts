import assert from 'node:assert/strict'
import {
  arg,
  asAdvanced,
  asHidden,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  type Command,
  type CommandOption,
  command,
  flag,
  lint,
  type ParamOption,
  parse,
  renderHelp,
  source,
  value,
  withAction,
  withActionFlag,
  withAfter,
  withAlias,
  withArg,
  withArgs,
  withBefore,
  withCommand,
  withCompleter,
  withDefault,
  withDefaultCommand,
  withDeprecation,
  withDescription,
  withExample,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withInherited,
  withKeyValueSyntax,
  withoutAnyHelp,
  withoutHelp,
  withPlaceholder,
  withProvide,
  withSection,
  withSeparator,
  withShort,
  withSources,
  withSuggestionDistance,
  withSummary,
  withUsage,
  withVersion,
  withWrap,
} from 'clip-ts'
import { right } from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import { test } from 'uvu'
import { briefsOf, inputOf, runOf, wordsOf } from '../support/results.js'
import { untyped } from '../support/untyped.js'

const nothing = (): undefined => undefined
const paramOptions: Array<ParamOption> = [
  withShort('s'),
  withAlias('other'),
  withSummary('s'),
  withDescription('d'),
  withPlaceholder('p'),
  withSection('t'),
  withDeprecation('old'),
  withSources(source.env('A')),
  withCompleter(() => []),
  withImplicit('i'),
  withSeparator(','),
  asRepeated,
  asOptional,
  asRequired,
  withDefault(['a']),
  asHidden,
  asAdvanced,
  asSecret,
]
const commandOptions: Array<CommandOption> = [
  withFlag(flag.string('all', ...paramOptions)),
  withGlobalFlag(flag.boolean('global', asNegatable)),
  withInherited(flag.count('inherited')),
  withActionFlag(flag.boolean('list'), nothing),
  withCommand(command.new('child', withArg(arg.string('a')), withArgs(), withAction(nothing), withoutAnyHelp)),
  withDefaultCommand('child'),
  withBefore(nothing),
  withAfter(nothing),
  withWrap((next) => next),
  withProvide(() => async () => right({}), nothing),
  withSummary('s'),
  withDescription('d'),
  withUsage('u'),
  withExample(['a'], 'e'),
  withAlias('alias'),
  asHidden,
  withDeprecation('old'),
  withSection('t'),
  withVersion('1', withShort('V')),
  withoutHelp,
  withSuggestionDistance(1),
  withKeyValueSyntax,
  withSources(source.envPrefix('APP')),
]

/** Every object that data reaches, but for codecs, which belong to whoever made them. */
const objectsIn = (data: unknown): Array<object> =>
  typeof data === 'object' && data && !('validate' in data) ? [data, ...Object.values(data).flatMap(objectsIn)] : []
const unfrozenIn = (data: unknown): Array<object> => objectsIn(data).filter((item) => !Object.isFrozen(item))

test('every option gives a new, deeply frozen definition and leaves the old one alone', () => {
  for (const [start, options] of [
    [command.new('app'), commandOptions],
    [flag.string('all'), paramOptions],
  ] as const) {
    let self: unknown = start
    for (const option of options) {
      const before = JSON.stringify(self)
      const next = option(self as never)
      assert.notEqual(next, self)
      assert.equal(JSON.stringify(self), before)
      assert.deepEqual(unfrozenIn(next), [])
      self = next
    }
  }
})

test('every constructor gives a frozen definition', () => {
  const makers = [...Object.values(untyped.flag), ...Object.values(untyped.arg), command.new] as Array<
    typeof untyped.flag.new
  >
  for (const make of makers) assert.deepEqual(unfrozenIn(make('x', make.length > 1 ? value.string : asHidden)), [])
})

test('options in a constructor, in pipe and in flow give equal definitions', () => {
  const [a, b] = [withSummary('Greet'), withFlag(flag.boolean('loud'))]
  assert.deepEqual(command.new('app', a, b), pipe(command.new('app'), a, b))
  assert.deepEqual(command.new('app', a, b), command.new('app', flow(a, b)))
  assert.deepEqual(flag.string('x', a, asRequired), pipe(flag.string('x'), a, asRequired))
  const piped = commandOptions.reduce<unknown>((self, option) => option(self as never), command.new('app'))
  assert.deepEqual(command.new('app', ...commandOptions), piped)
  assert.deepEqual(lint(piped as Command), [])
})

test('options apply from left to right', () =>
  assert.match(renderHelp(command.new('app', withSummary('first'), withSummary('second'))), /^app - second\n/))

test('a definition made from one that was parsed does not change it', () => {
  const base = command.new('app', withFlag(flag.boolean('a')))
  assert.deepEqual(inputOf(base, '-a'), { a: true })
  assert.deepEqual(inputOf(pipe(base, withFlag(flag.boolean('b'))), '-b'), { a: false, b: true })
  assert.deepEqual(briefsOf(base, '-b'), ['UnknownFlag -b'])
})

test('one command behaves by its place in each tree', () => {
  const leaf = command.new('leaf')
  const group = command.new('group', withGlobalFlag(flag.boolean('g')), withCommand(leaf))
  const app = command.new('app', withCommand(group, leaf))
  assert.deepEqual(inputOf(app, 'group leaf -g'), { g: true })
  assert.deepEqual(inputOf(app, 'leaf'), {})
  assert.equal(runOf(leaf, '').command, '')
})

test('the caller’s arrays are neither frozen nor watched', () => {
  const words = ['a']
  const app = command.new('app', withArg(arg.string('x', asRepeated, withDefault(words))), withExample(words))
  words.push('b')
  assert.deepEqual(inputOf(app, ''), { x: ['a'] })
  assert.match(renderHelp(app), /\n {2}app a\n$/)
})

test('results share nothing that can change, with each other or with argv', () => {
  const app = command.new(
    'app',
    withFlag(
      flag.string('list', asRepeated),
      flag.string('tags', asRepeated, withDefault(['a']), withDeprecation('old')),
      flag.new('pair', value.pair(value.string), withDefault(['k', 'v']), withImplicit(['i', 'j'])),
      flag.string('unset'),
      flag.string('token', asRequired, withSources(source.env('TOKEN'))),
    ),
    withArg(arg.rest('words')),
  )
  for (const line of ['--token t', '--token t --pair --tags b x y', '--tokn', '--pair=x', '--help']) {
    const argv = wordsOf(line)
    const first = new Set([argv, ...unfrozenIn(parse(app, argv))])
    assert.deepEqual(
      unfrozenIn(parse(app, argv)).filter((item) => first.has(item)),
      [],
    )
  }
  assert.ok(!Object.isFrozen(inputOf(app, '--token t').pair))
})

test('a default that is an object keeps its identity', () => {
  const info = { rank: 1 }
  const app = command.new(
    'app',
    withFlag(
      flag.new(
        'level',
        value.custom('level', () => right(info)),
        withDefault(info),
      ),
    ),
  )
  assert.equal(inputOf(app, '').level, info)
  assert.ok(!Object.isFrozen(info))
})

test.run()
