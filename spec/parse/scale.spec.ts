// Nothing here is timed: at these sizes a quadratic step would not finish, and a spread would overflow the stack.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import {
  arg,
  asRepeated,
  asSecret,
  command,
  flag,
  renderErrors,
  value,
  withArg,
  withCommand,
  withDefaultCommand,
  withFlag,
  withKeyValueSyntax,
  withSeparator,
  withShort,
} from 'clip-ts'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf, inputOf, runOf } from '../support/results.js'

const size = 200_000
const times = (...words: Array<string>): Array<string> => {
  // `flat` is several times slower than this loop.
  const all: Array<string> = []
  for (let count = 0; count < size; count++) all.push(...words)
  return all
}
const flags = withFlag(
  flag.count('verbose', withShort('v')),
  flag.integer('id', withSeparator(',')),
  flag.string('name'),
  flag.string('token', asSecret),
  flag.new('env', value.oneOf('dev', 'prod')),
)
const bare = command.new('bare', flags)
const copy = command.new('copy', flags, withArg(arg.integer('from', asRepeated), arg.string('to')))
const exec = command.new('exec', withArg(arg.rest('words')))
const app = command.new('app', withKeyValueSyntax, withCommand(bare, copy, exec), withDefaultCommand('bare'))

const accepted: Array<[string, Array<string>, string, unknown]> = [
  ['positionals', ['copy', ...times('1'), 'x'], 'from', Array(size).fill(1)],
  ['positionals after --', ['copy', '--', ...times('-1'), 'x'], 'from', Array(size).fill(-1)],
  ['words of a rest', ['exec', 'ls', ...times('-l')], 'words', ['ls', ...times('-l')]],
  ['repeated flags', times('--id', '2'), 'id', Array(size).fill(2)],
  ['name=value words', times('id=2'), 'id', Array(size).fill(2)],
  ['pieces of one word', ['--id', times('3').join(',')], 'id', Array(size).fill(3)],
  ['overridden values', [...times('--name=a'), '--name=b'], 'name', some('b')],
  ['counted flags', times('-v'), 'verbose', size],
  ['letters of a cluster', [`-${'v'.repeat(size)}`], 'verbose', size],
]
for (const [title, argv, key, expected] of accepted)
  test(`reads 200,000 ${title}`, () => assert.deepEqual(inputOf(app, argv)[key], expected))

const refused: Array<[string, Array<string>, string]> = [
  ['unknown flags', times('--nmae=x'), 'UnknownFlag'],
  ['unknown flags with values', ['copy', '1', ...times('--unheard', 'x')], 'UnknownFlag'],
  ['misplaced flags', [...times('--id=1'), 'go'], 'UnknownFlag'],
  ['stray words', ['bare', ...times('x')], 'UnexpectedArg'],
  ['missing values', times('--name'), 'MissingValue'],
  ['invalid values', times('--env=prd'), 'InvalidValue'],
  ['invalid pieces of one word', ['--id', times('x').join(',')], 'InvalidValue'],
]
for (const [title, argv, tag] of refused)
  test(`reports and renders 200,000 ${title}`, () => {
    const program = title === 'misplaced flags' ? command.new('app', withCommand(command.new('go', flags))) : app
    const errors = errorsOf(program, argv)
    assert.equal(errors.length, size)
    assert.ok(errors.every((error) => error._tag === tag))
    assert.equal(renderErrors(program, errors).match(/^Error: /gm)?.length, size)
  })

const long = 'a'.repeat(2 ** 20)
const mistyped: Record<string, Array<string>> = {
  flag: [`--${long}`],
  command: [long],
  choice: ['--env', long],
  key: [`${long}=1`],
  number: [`-${'1'.repeat(2 ** 20)}x`],
  'run of dashes': ['-'.repeat(2 ** 20)],
  'run of long dashes': ['—'.repeat(2 ** 20)],
  'cluster that ends badly': [`-${'v'.repeat(2 ** 20)}z`],
  'cluster that starts badly': [`-z${'v'.repeat(2 ** 20)}`],
  'cluster in place of a value': ['--name', `-${'v'.repeat(2 ** 20)}`],
}
for (const [title, argv] of Object.entries(mistyped))
  test(`a 1 MB ${title} gives one short error`, () => {
    const errors = errorsOf(app, argv)
    assert.equal(errors.length, 1)
    assert.ok(renderErrors(app, errors).length < 600)
  })

const words = withArg(arg.string('words', asRepeated))
const pair = value.tuple(value.string, value.string)
const forms = command.new(
  'forms',
  cli.withResponseFiles,
  withCommand(
    command.new(
      'take',
      withFlag(
        flag.string('files', asRepeated, cli.asGreedy),
        flag.new('pairs', pair, asRepeated, cli.asGreedy, asSecret),
        flag.string('regexp', asRepeated, cli.asVerbatim, cli.withSpelling('+e', '--e:'), cli.withFormerName('grep')),
      ),
    ),
    command.new('go', cli.withSingleDash, cli.withAbbreviations, flags, withFlag(flag.boolean('verify'))),
    command.new('pass', cli.withUnknownFlags, withArg(arg.rest('words')), withCommand(bare)),
    command.new('lead', withArg(arg.string('words', asRepeated, cli.asLeading)), withCommand(bare)),
    command.new('http', withArg(arg.string('method', cli.asOptional), arg.string('url')), words),
  ),
)
const world = { files: { one: '--files x', all: `--files ${'x # a comment\n'.repeat(size)}` } }
const xs = times('x')

const said: Array<[string, Array<string>, string, unknown]> = [
  ['words of a greedy flag', ['take', '--files', ...xs], 'files', xs],
  ['tuples', ['take', '--pairs', ...times('k', 'v')], 'pairs', Array(size).fill(['k', 'v'])],
  ['verbatim values', ['take', ...times('+e', '--')], 'regexp', times('--')],
  ['values after a colon', ['take', ...times('--e:x')], 'regexp', xs],
  ['former names', ['take', ...times('--grep=x')], 'regexp', xs],
  ['abbreviations with one dash', ['go', ...times('-verb')], 'verbose', size],
  ['unknown flags that are passed on', ['pass', ...times('--x')], 'words', times('--x')],
  ['leading positionals', ['lead', ...xs, 'bare'], 'words', xs],
  ['words after an optional positional', ['http', 'GET', 'url', ...xs], 'words', xs],
  ['response files', ['take', ...times('@one')], 'files', xs],
  ['lines of a response file', ['take', '@all'], 'files', xs],
]
for (const [title, argv, key, expected] of said)
  test(`reads and writes 200,000 ${title}`, () => {
    const run = runOf(forms, argv, world)
    assert.deepEqual(Object.assign({}, ...run.parents, run.input)[key], expected)
    assert.equal(cli.toArgv(forms, run)._tag, 'Right')
  })

const unsaid: Array<[string, Array<string>, string]> = [
  ['ambiguous flags', ['go', ...times('-ver')], 'UnknownFlag'],
  ['short tuples', ['take', ...times('--pairs', 'k')], 'MissingValue'],
  ['words after a secret tuple', ['take', '--pairs=k', 'v', ...xs], 'UnexpectedArg'],
  ['unknown flags before a leading positional', ['lead', ...times('--unheard', 'x'), 'bare'], 'UnknownFlag'],
  ['flags that cannot be passed on', ['pass', ...times('--x'), 'bare'], 'UnexpectedArg'],
  ['missing response files', xs.map((_, at) => `@${at}`), 'SourceFailed'],
]
for (const [title, argv, tag] of unsaid)
  test(`reports 200,000 ${title}`, () =>
    assert.deepEqual(
      errorsOf(forms, argv, world).map((error) => error._tag),
      times(tag),
    ))

test.run()
