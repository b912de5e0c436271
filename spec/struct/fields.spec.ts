import assert from 'node:assert/strict'
import { type Command, command, flag, lint, parse, renderHelp, value, withFlag } from 'clip-ts'
import { withStruct } from 'clip-ts/struct'
import { none, some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import * as types from 'io-ts-types'
import { test } from 'uvu'
import { messagesOf, runOf } from '../support/with-env.js'

const appOf = (codec: t.Mixed): Command => command.new('app', withStruct(t.type({ it: codec })))

const Port = t.refinement(t.Int, (n) => n > 0 && n < 65536, 'Port')
const Positive = t.refinement(t.number, (n) => n > 0, 'Positive')
const Lower = t.refinement(t.string, (text) => text === text.toLowerCase(), 'Lower')
const Stage = t.keyof({ dev: null, qa: null })

const accepted: ReadonlyArray<readonly [t.Mixed, string, unknown]> = [
  [t.string, '--it 007', '007'],
  [t.string, '--it=', ''],
  [t.number, '--it -1.5', -1.5],
  [t.Int, '--it 010', 10],
  [t.bigint, '--it 9007199254740993', 9007199254740993n],
  [Port, '--it 80', 80],
  [Lower, '--it a', 'a'],
  [t.intersection([Positive, t.Int]), '--it 2', 2],
  [t.boolean, '--it', true],
  [t.boolean, '--it=off', false],
  [t.boolean, '', false],
  [t.union([t.literal(true), t.literal(false)]), '--it', true],
  [t.literal(true), '--it yes', true],
  [Stage, '--it qa', 'qa'],
  [t.union([t.literal(1), t.literal(2)]), '--it 2', 2],
  [t.union([t.literal('auto'), t.Int]), '--it auto', 'auto'],
  [t.union([t.literal('auto'), t.Int]), '--it 4', 4],
  [t.union([t.literal('auto'), t.boolean]), '--it no', false],
  [t.union([t.literal('auto'), t.number, t.string]), '--it 4', 4],
  [t.union([t.string, t.number]), '--it 4', '4'],
  [t.array(t.number), '--it 1 --it 2', [1, 2]],
  [t.array(t.string), '', []],
  [t.readonlyArray(Stage), '--it qa', ['qa']],
  [t.readonly(t.array(t.boolean)), '--it yes --it no', [true, false]],
  [value.duration, '--it 1s', 1000],
  [value.boolean, '--it', true],
  [value.range(value.integer), '--it 1..2', { start: 1, end: 2, inclusive: true }],
  [value.json(t.type({ a: t.number })), '--it {"a":1}', { a: 1 }],
  [types.NumberFromString, '--it 1e3', 1000],
  [types.DateFromISOString, '--it 1970-01-01T00:00:01Z', new Date(1000)],
  [t.union([t.number, t.undefined]), '--it 1', 1],
  [t.union([t.number, t.undefined]), '', undefined],
  [t.union([t.array(t.string), t.null]), '', null],
  [types.optionFromNullable(t.string), '--it a', some('a')],
  [types.optionFromNullable(t.string), '', none],
  [types.withFallback(t.number, 3), '', 3],
]

for (const [codec, line, expected] of accepted)
  test(`${codec.name} reads '${line}'`, () => {
    assert.deepEqual(runOf(appOf(codec), line).input, { it: expected })
    assert.deepEqual(lint(appOf(codec)), [])
  })

const refused: ReadonlyArray<readonly [t.Mixed, string, string]> = [
  [t.string, '', 'missing --it'],
  [t.literal(true), '', 'missing --it'],
  [t.literal(true), '--it no', '--it must be true (got "no")'],
  [t.number, '--it 0x10', '--it must be a number (got "0x10")'],
  [t.number, '--it=', '--it must be a number (got "")'],
  [t.Int, '--it 1.5', '--it must be an integer (got "1.5")'],
  [
    t.Int,
    '--it 9007199254740993',
    '--it must be an integer no larger in size than 9007199254740991 (got "9007199254740993")',
  ],
  [Port, '--it 0', '--it must be a valid Port (got "0")'],
  [Port, '--it http', '--it must be an integer (got "http")'],
  [Lower, '--it A', '--it must be a valid Lower (got "A")'],
  [t.intersection([Positive, t.Int]), '--it -2', '--it must be a valid (Positive & Int) (got "-2")'],
  [t.boolean, '--it=ture', '--it must be true or false (got "ture")'],
  [Stage, '--it prod', '--it must be one of: dev, qa (got "prod")'],
  [t.union([t.literal(1), t.literal(2)]), '--it 3', '--it must be one of: 1, 2 (got "3")'],
  [t.union([t.literal('auto'), t.Int]), '--it 1.5', '--it must be auto or an integer (got "1.5")'],
  [t.array(Port), '--it 1 --it 0', '--it must be a valid Port (got "0")'],
  [t.refinement(t.array(t.string), (all) => all.length > 0, 'Some'), '', 'missing --it'],
  [t.refinement(t.array(t.string), (all) => all.length < 2, 'Few'), '--it a --it b', '--it must be a valid Few'],
  [types.withMessage(Port, () => 'no such port'), '--it 0', '--it is not valid: no such port (got "0")'],
  [types.withMessage(Port, () => 'no such port'), '--it x', '--it is not valid: no such port (got "x")'],
  [types.withFallback(t.number, 3), '--it x', '--it must be a number (got "x")'],
  [t.refinement(t.number, () => assert.fail('broken')), '--it 1', '--it is not valid: broken (got "1")'],
]

for (const [codec, line, message] of refused)
  test(`${codec.name} refuses '${line}'`, () => assert.deepEqual(messagesOf(appOf(codec), line), [message]))

test('a built-in value inside a field still gets the World', () => {
  const result = parse(appOf(t.array(t.union([t.number, value.path]))), ['--it=~/a', '--it=1'], { home: '/h' })
  assert.deepEqual(result._tag === 'Right' && result.right._tag === 'Run' && result.right.input, { it: ['/h/a', 1] })
})

test('help shows the placeholder, choices and default that a codec implies', () => {
  assert.match(renderHelp(appOf(Port)), /--it <integer> +\(required\) \[\$IT\]/)
  assert.match(renderHelp(appOf(t.union([t.literal(1), t.literal('a')]))), /One of: 1, a/)
  assert.match(renderHelp(appOf(types.withFallback(t.number, 3))), /--it <number> +\(default: 3\)/)
})

test('a field that cannot be a flag is a definition error that names it', () => {
  const Point = t.type({ x: t.number })
  for (const codec of [
    t.array(Point),
    t.array(t.array(t.string)),
    t.record(t.string, t.string),
    t.tuple([t.string, t.string]),
    t.union([Point, t.type({ y: t.number })]),
    t.union([t.string, t.array(t.string)]),
    t.intersection([Point, t.UnknownRecord]),
    t.UnknownArray,
    t.null,
    t.Function,
  ]) {
    const app = command.new('app', withStruct(t.type({ db: t.type({ it: codec }) })))
    assert.deepEqual(messagesOf(app, ''), [
      `invalid definition of 'app': the field 'db.it' cannot be a flag, as it is ${codec.name}: read it from one word, as value.json(codec) does`,
    ])
  }
})

test('lint reports a custom codec that takes data but not text', () => {
  for (const codec of [types.date, types.DateFromUnixTime, types.nonEmptyArray(t.string)])
    assert.match(lint(appOf(codec))[0]?.message ?? '', /^the field 'it' is .* does not seem to decode text/)
  for (const codec of [types.UUID, types.BooleanFromString, value.integer.pipe(types.DateFromUnixTime), t.unknown])
    assert.deepEqual(lint(appOf(codec)), [], codec.name)
})

test('outside a struct, a codec that reads no text is a definition error with its cure', () => {
  const withCodec = (codec: t.Mixed): Command => command.new('app', withFlag(flag.new('n', codec)))
  for (const codec of [
    t.number,
    t.boolean,
    t.Int,
    Port,
    t.array(t.string),
    t.strict({}),
    types.withMessage(t.number, String),
  ])
    assert.match(messagesOf(withCodec(codec), '').join(), /-n has the codec .* does not read text: use .*value\.number/)
  const fromText = types.withValidate(t.number, types.NumberFromString.validate)
  for (const codec of [t.string, Lower, Stage, value.integer.pipe(Port), types.IntFromString, fromText])
    assert.deepEqual(lint(withCodec(codec)), [], codec.name)
})

test.run()
