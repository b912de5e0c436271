import assert from 'node:assert/strict'
import { asRepeated, asSecret, type Flag, flag, type Value, value, withSeparator } from 'clip-ts'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'
import { NumberFromString } from 'io-ts-types'
import { test } from 'uvu'
import { errorsOf } from '../source/support.js'
import { causeOf, type Format, from, valueFrom } from './support.js'

const line = (format: Format, text: string): string =>
  format === json ? `{"x": ${text}}` : format === yaml ? `x: ${text}` : `x = ${text}`
const read = (format: Format, text: string, type: Value<unknown>): unknown =>
  valueFrom(format, line(format, text), flag.new('x', type))

test('a string flag gets the source text', () => {
  const cases: Array<[Format, Array<string>]> = [
    [yaml, ['no', '00710', '1.10', '0x1F', '1e3', 'True', '.inf', '2025-01-01', '12:30', '1234567890123456789']],
    [json, ['1.10', '1E3', '-0', 'true', '1234567890123456789']],
    [
      toml,
      ['1.10', '0xdead_beef', '+1_000', 'inf', 'false', '2025-01-01', '2025-01-01 23:30:00.123456-08:00', '07:32:00'],
    ],
    [dotenv, ['007', 'null', '1.10']],
  ]
  for (const [format, texts] of cases) for (const text of texts) assert.equal(read(format, text, value.string), text)
})

test('a 19-digit integer stays exact or is refused', () => {
  for (const format of [json, yaml, toml, dotenv]) {
    assert.equal(read(format, '1234567890123456789', value.bigint), 1234567890123456789n)
    for (const type of [value.integer, value.number, value.json()])
      assert.match(causeOf(from(format, line(format, '1234567890123456789'), flag.new('x', type))), /^must be /)
  }
})

test("the format's own integers give the same number for every numeric type", () => {
  const types = [
    value.integer,
    value.truncatedInteger,
    value.number,
    value.hex,
    value.octal,
    value.binary,
    value.json(),
    NumberFromString,
    value.refine(value.hex, (n) => n > 0, 'positive'),
  ]
  const cases: Array<[Format, string, number]> = [
    [toml, '0xff', 255],
    [toml, '1_000', 1000],
    [toml, '0xdead_beef', 0xdeadbeef],
    [toml, '0o755', 493],
    [toml, '0b11', 3],
    [yaml, '0xff', 255],
    [yaml, '0o755', 493],
  ]
  for (const [format, text, number] of cases) {
    for (const type of types) assert.equal(read(format, text, type), number, `${text} as ${type.name}`)
    assert.equal(read(format, text, value.bigint), BigInt(number))
    assert.equal(read(format, text, value.oneOf(1, number)), number)
  }
})

test('other numbers are read as they are meant', () => {
  const cases: Array<[Format, string, Value<unknown>, unknown]> = [
    [json, '5.0', value.integer, 5],
    [json, '1e3', value.integer, 1000],
    [toml, '-1_0.2_5', value.number, -10.25],
    [toml, '0.99999999999999999', value.truncatedInteger, 0],
    [toml, '0xffff_ffff_ffff_ffff', value.bigint, 2n ** 64n - 1n],
    [yaml, '010', value.integer, 10],
    [yaml, '0644', value.octal, 0o644],
    [json, '644', value.octal, 0o644],
    [yaml, '1e3', value.hex, 0x1e3],
    [yaml, '1', value.boolean, true],
    [toml, '2025-01-01', value.time, new Date('2025-01-01T00:00:00Z')],
    [toml, '2025-01-01T23:30:00-08:00', value.time, new Date('2025-01-02T07:30:00Z')],
  ]
  for (const [format, text, type, expected] of cases) assert.deepEqual(read(format, text, type), expected, text)
})

test('what is not such a number is refused', () => {
  const cases: Array<[Format, string, Value<unknown>]> = [
    [toml, '"0xff"', value.integer],
    [yaml, '"0xff"', value.integer],
    [toml, '5.5', value.integer],
    [toml, 'true', value.integer],
    [toml, 'inf', value.number],
    [yaml, '.nan', value.json()],
    [toml, '[inf]', value.json()],
    [json, '1e999', value.number],
    [json, '1e-999', value.number],
    [toml, '-1_0', value.hex],
    [toml, '1_0.5', value.hex],
    [yaml, '""', value.integer],
  ]
  for (const [format, text, type] of cases)
    assert.deepEqual(
      errorsOf(from(format, line(format, text), flag.new('x', type))).map(({ _tag }) => _tag),
      ['InvalidValue'],
      text,
    )
})

const list = flag.string('x', asRepeated)
const pairs = flag.new('x', value.pair(value.string), withSeparator(','))

test('lists fill repeated flags, and tables fill pairs and JSON', () => {
  const cases: Array<[Format, string, Flag, unknown]> = [
    [yaml, '[a, 1.10, null, no]', list, ['a', '1.10', 'no']],
    [yaml, 'a', list, ['a']],
    [yaml, 'null', flag.string('x'), undefined],
    [yaml, '"null"', flag.string('x'), 'null'],
    [yaml, 'a,b', flag.string('x', withSeparator(',')), ['a', 'b']],
    [json, '["Doe, Jo", "b"]', flag.string('x', withSeparator(',')), ['Doe, Jo', 'b']],
    [
      yaml,
      '{ a: "1,b=2", c: 1.10, d: null }',
      pairs,
      [
        ['a', '1,b=2'],
        ['c', '1.10'],
      ],
    ],
    [
      yaml,
      '[a=1, { b: 2 }]',
      pairs,
      [
        ['a', '1'],
        ['b', '2'],
      ],
    ],
    [toml, '{ cpu = 1_000 }', flag.new('x', value.pair(value.integer)), ['cpu', 1000]],
    [
      yaml,
      '{ a: [+1, .5, 007, True, ~, "2", no], b: 01234567890123456.}',
      flag.new('x', value.json()),
      { a: [1, 0.5, 7, true, null, '2', 'no'], b: 1234567890123456 },
    ],
    [
      toml,
      '[{ a = 0x10 }, { a = 2025-01-01 }]',
      flag.new('x', value.json(), asRepeated),
      [{ a: 16 }, { a: '2025-01-01' }],
    ],
    [json, '"{\\"a\\": 1}"', flag.new('x', value.json()), { a: 1 }],
  ]
  for (const [format, text, declared, expected] of cases)
    assert.deepEqual(valueFrom(format, line(format, text), declared), expected, text)
})

test('a value of the wrong shape is refused', () => {
  const cases: Array<[string, Flag, string]> = [
    ['[a]', flag.string('x'), 'a single value, not a list'],
    ['{ a: 1 }', flag.boolean('x'), 'a single value, not a table'],
    ['{ a: 1 }', list, 'a list, not a table'],
    ['[a, [b]]', list, 'a list of single values'],
    ['{ a: [1] }', pairs, 'a table of single values, with no "=" in a key'],
    ['{ a=b: 1 }', pairs, 'a table of single values, with no "=" in a key'],
    ['{ a: 1, b: 2 }', flag.new('x', value.pair(value.string)), 'a table of one single value, with no "=" in a key'],
  ]
  for (const [text, declared, expected] of cases)
    assert.equal(causeOf(from(yaml, `x: ${text}`, declared)), `must be ${expected}`)
})

test('a secret from a document is in no error', () => {
  for (const text of ['hunter2', '[hunter2]', '{ hunter2: 1 }'])
    assert.doesNotMatch(JSON.stringify(errorsOf(from(yaml, `x: ${text}`, flag.integer('x', asSecret)))), /hunter2/)
})

test.run()
