import assert from 'node:assert/strict'
import {
  type Arg,
  arg,
  asOptional,
  asRepeated,
  asRequired,
  type Command,
  command,
  flag,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withSeparator,
} from 'clip-ts'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { briefsOf, inputOf, runOf } from '../support/results.js'

const taking = (...args: Array<Arg>): Command => command.new('app', withFlag(flag.boolean('l')), withArg(...args))
const shapes = {
  '<a> <b>': taking(arg.string('a'), arg.integer('b')),
  '<a> [b] [c]': taking(arg.string('a'), arg.string('b', asOptional), arg.number('c', withDefault(1.5))),
  '<a...> <b>': taking(arg.string('a', asRepeated, asRequired), arg.string('b')),
  '<a> [b...] <c> <d>': taking(arg.string('a'), arg.integer('b', asRepeated), arg.string('c'), arg.string('d')),
  '[a] [b...]': taking(arg.string('a', asOptional), arg.string('b', asRepeated, withDefault(['.']))),
  '<a,...>': taking(arg.integer('a', withSeparator(','))),
  '<a> [rest]': taking(arg.string('a'), arg.rest('rest')),
  '<rest>': taking(arg.rest('rest', asRequired)),
  nothing: taking(),
}

const accepted: Array<[keyof typeof shapes, string, object]> = [
  ['<a> <b>', 'x -2', { a: 'x', b: -2 }],
  ['<a> [b] [c]', 'x', { a: 'x', b: none, c: 1.5 }],
  ['<a> [b] [c]', 'x y', { a: 'x', b: some('y'), c: 1.5 }],
  ['<a> [b] [c]', 'x y 0', { a: 'x', b: some('y'), c: 0 }],
  ['<a...> <b>', 'x y', { a: ['x'], b: 'y' }],
  ['<a...> <b>', 'x -l y -- z', { a: ['x', 'y'], b: 'z', l: true }],
  ['<a> [b...] <c> <d>', 'x y z', { a: 'x', b: [], c: 'y', d: 'z' }],
  ['<a> [b...] <c> <d>', 'x 1 2 y z', { a: 'x', b: [1, 2], c: 'y', d: 'z' }],
  ['[a] [b...]', '', { a: none, b: ['.'] }],
  ['[a] [b...]', 'x y z', { a: some('x'), b: ['y', 'z'] }],
  ['<a,...>', '1,2 3', { a: [1, 2, 3] }],
  ['<a> [rest]', 'image', { a: 'image', rest: [] }],
  ['<a> [rest]', 'image ls -l --help —l', { a: 'image', rest: ['ls', '-l', '--help', '—l'] }],
  ['<a> [rest]', 'image -l ls', { a: 'image', rest: ['ls'], l: true }],
  ['<a> [rest]', 'image ls -- x --', { a: 'image', rest: ['ls', '--', 'x', '--'] }],
  ['<a> [rest]', 'image -- -l -- x', { a: 'image', rest: ['-l', '--', 'x'] }],
  ['<a> [rest]', '-- image -- x', { a: 'image', rest: ['--', 'x'] }],
  ['<rest>', '- -l', { rest: ['-', '-l'] }],
]
for (const [shape, line, fields] of accepted)
  test(`${shape} takes "${line}"`, () => assert.deepEqual(inputOf(shapes[shape], line), { l: false, ...fields }))

const refused: Array<[keyof typeof shapes, string, ...Array<string>]> = [
  ['<a> <b>', '', 'MissingArg a', 'MissingArg b'],
  ['<a> <b>', 'x y', 'InvalidValue b'],
  ['<a> <b>', 'x 1 y -- -z', 'UnexpectedArg y', 'UnexpectedArg -z'],
  ['<a...> <b>', '', 'MissingArg a', 'MissingArg b'],
  ['<a...> <b>', 'x', 'MissingArg b'],
  ['<a> [b...] <c> <d>', 'x y', 'MissingArg d'],
  ['<a> [b...] <c> <d>', 'x p 1 q y z', 'InvalidValue b', 'InvalidValue b'],
  ['<a> [rest]', 'image --rm', 'UnknownFlag --rm'],
  ['<rest>', '-l --', 'MissingArg rest'],
  ['nothing', '-', 'UnexpectedArg -'],
  ['nothing', '-7', 'UnexpectedArg -7'],
]
for (const [shape, line, ...briefs] of refused)
  test(`${shape} refuses "${line}"`, () => assert.deepEqual(briefsOf(shapes[shape], line), briefs))

test('a positional has the origin of its first word', () =>
  assert.deepEqual(runOf(shapes['<a...> <b>'], '-l x y -- z').origins, {
    l: { _tag: 'Argv', index: 0 },
    a: { _tag: 'Argv', index: 1 },
    b: { _tag: 'Argv', index: 4 },
  }))

test('one withArg serves several commands', () => {
  const target = withArg(arg.string('target-host'))
  const app = command.new('app', withCommand(command.new('up', target), command.new('down', target)))
  for (const name of ['up', 'down']) assert.deepEqual(inputOf(app, [name, 'x']), { targetHost: 'x' })
})

test.run()
