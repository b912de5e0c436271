// Syntaxes in places where they make no sense, which only code without types can put them in.
import assert from 'node:assert/strict'
import { test } from 'uvu'
import { runOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'

const { arg, command, flag, withArg, withFlag, withSpelling } = cli

for (const [message, ...options] of [
  ['<a> is a positional, which has no former name', withArg(arg.string('a', cli.withFormerName('b')))],
  ['<a> is a positional, which has no spelling', withArg(arg.string('a', withSpelling('+a')))],
  [
    '<a> cannot both be leading and take the words at the end',
    withArg(arg.rest('a', cli.asLeading)),
    cli.withCommand(command.new('go')),
  ],
  [
    "'-D:' is a spelling of both --one and --two",
    withFlag(flag.string('one', withSpelling('-D:')), flag.string('two', withSpelling('-D:'))),
  ],
  ['withResponseFiles belongs on the root command', cli.withCommand(command.new('go', cli.withResponseFiles))],
])
  test(`lint says: ${message}`, () => {
    assert.deepEqual(
      cli.lint(command.new('app', ...options)).map((problem) => problem.message),
      [message],
    )
  })

test("a spelling takes the place of another flag's generated negation", () => {
  const cache = flag.boolean('cache', cli.asNegatable, cli.withDefault(true))
  const app = command.new('app', withFlag(cache, flag.boolean('fresh', withSpelling('--no-cache'))))
  assert.deepEqual(runOf(app, '--no-cache').input, { cache: true, fresh: true })
})

test('a response file under an unknown home folder is an error', () => {
  assert.deepEqual(cli.parse(command.new('app', cli.withResponseFiles), ['@~/words']).left, [
    {
      _tag: 'SourceFailed',
      command: '',
      source: '~/words',
      message: 'the home or working folder that it counts from is unknown',
    },
  ])
})

test.run()
