import assert from 'node:assert/strict'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { inputOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'
import { about, isMistake } from './support.js'

const { arg, asGreedy, asRepeated, asVerbatim, command, flag, value, withArg, withFlag, withImplicit, withShort } = cli
const pair = value.tuple(value.string, value.string)
const words = withArg(arg.string('words', asRepeated))

const app = command.new(
  'app',
  withFlag(
    flag.new('arg', pair, asRepeated, cli.withPlaceholder('name value')),
    flag.new('at', value.tuple(value.integer, value.oneOf('up', 'down')), cli.withSources(cli.source.env('AT'))),
    flag.new('login', pair, cli.asSecret),
    flag.string(
      'files',
      asRepeated,
      asGreedy,
      cli.withCompleter(() => ['a.ts']),
    ),
    flag.new('points', value.tuple(value.number, value.number), asRepeated, asGreedy),
    flag.integer('api', withImplicit(51204), asGreedy),
    flag.string('regexp', withShort('e'), asRepeated, asVerbatim),
    flag.boolean('v'),
  ),
  words,
  cli.withCommand(command.new('run')),
  cli.withExample(['--login', 'me', 'pw', '--login=you', 'pw2']),
)
const { reads, refuses, offers, shows } = about(app)

reads('--arg k v --arg=[ -x w', {
  arg: [
    ['k', 'v'],
    ['[', '-x'],
  ],
  words: ['w'],
})
reads('--at -1 up', { at: some([-1, 'up']) })
refuses('--arg k', '--arg needs 2 values')
refuses('--arg k -v', '--arg needs 2 values')
refuses('--at 1 dwon', '--at must be one of: up, down (got "dwon")', 'Did you mean down?')
refuses('--agr k v', 'unknown flag --agr', 'Did you mean --arg, --at or --api?')
offers('--at 1 ', 'up', 'down')
shows('--arg <name> <value>')
shows("app --login '***' '***' '--login=***' '***'")
test('the words of a tuple are kept as they are', () =>
  assert.deepEqual(inputOf(app, ['--arg', '', 'a "b"']).arg, [['', 'a "b"']]))
test('a variable holds a tuple as words or as a JSON array', () => {
  for (const AT of ['1  up', '[1, "up"]']) assert.deepEqual(inputOf(app, '', { env: { AT } }).at, some([1, 'up']))
})
test('an example shows no word of a secret tuple', () => assert.doesNotMatch(cli.renderHelp(app), /\b(me|you|pw2?)\b/))

reads('--files a -5 - b -v c', { files: ['a', '-5', '-', 'b'], v: true, words: ['c'] })
reads('--files a -- b', { files: ['a'], words: ['b'] })
reads('--files=a b --files c', { files: ['a', 'c'], words: ['b'] })
reads('--files a run', { files: ['a'] }, 'run')
reads('--points 1 2 3 4', {
  points: [
    [1, 2],
    [3, 4],
  ],
})
refuses('--points 1 2 3', '--points needs 2 values')
refuses('--files a --typo', 'unknown flag --typo')
refuses('--files --typo', '--files needs a value', 'If "--typo" is the value, write --files=--typo')
offers('--files b ', 'run', 'help', 'a.ts')
shows('--files <files>...')

about(
  command.new(
    'global',
    cli.withGlobalFlag(flag.new('arg', pair)),
    withFlag(flag.boolean('x')),
    cli.withCommand(command.new('run')),
  ),
).reads('run --arg k -x', { arg: some(['k', '-x']) }, 'run')

{
  const { reads, refuses } = about(
    command.new(
      'short',
      cli.withAbbreviations,
      withFlag(flag.new('arg', pair), flag.new('argjson', pair), flag.string('files', asRepeated, asGreedy)),
      cli.withCommand(command.new('db', cli.withCommand(command.new('seed')))),
      cli.withDefaultCommand('db'),
    ),
  )
  reads('--files a seed', { files: ['a'] }, 'db seed')
  refuses('--ar k v db seed', 'ambiguous flag --ar', 'Did you mean --arg or --argjson?')
  refuses('--argjsn=k v db seed', 'unknown flag --argjsn', 'Did you mean --argjson?')
}

reads('--api 3000 x', { api: some(3000), words: ['x'] })
reads('--api -v', { api: some(51204), v: true })
reads('--api -- x', { api: some(51204), words: ['x'] })
reads('--api run', { api: some(51204) }, 'run')
reads('', { api: none })
shows('--api [<integer>]')

reads('-e -v -e -- -e --help x', { regexp: ['-v', '--', '--help'], v: false, words: ['x'] })
refuses('-e', '--regexp needs a value')

test('a greedy flag takes 200,000 words', () =>
  assert.equal((inputOf(app, ['--files', ...Array(200_000).fill('x')]).files as Array<string>).length, 200_000))

const wrong = (one: unknown) => command.new('app', withFlag(one))
isMistake('-x has asGreedy, which needs asRepeated or withImplicit', wrong(flag.string('x', asGreedy)))
isMistake('-x is not a flag that takes a word, so it cannot have asVerbatim', wrong(flag.boolean('x', asVerbatim)))
isMistake(
  '-x has both asVerbatim and asGreedy, so nothing tells where its value ends',
  wrong(flag.string('x', asRepeated, asGreedy, asVerbatim)),
)
isMistake(
  '-x is a tuple, which is only for a flag without a separator',
  wrong(flag.new('x', pair, cli.withSeparator(','))),
)
isMistake(
  '<x> is a tuple, which is only for a flag without a separator',
  command.new('app', withArg(arg.new('x', pair))),
)

test.run()
