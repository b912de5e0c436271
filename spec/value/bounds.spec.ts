import assert from 'node:assert/strict'
import { command, flag, lint, value, withDefault, withFlag } from 'clip-ts'
import { toml } from 'clip-ts/toml'
import fc from 'fast-check'
import { right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { valueFrom } from '../format/support.js'
import { refuses, takes } from './cases.js'

fc.configureGlobal({ seed: 1 })

const few = value.between(value.integer, 1, 10)
const short = value.between(value.duration, 1000, 60_000)
const year = value.between(value.time, new Date('2025-01-01'), new Date('2026-01-01'))

takes('between includes both bounds', few, [
  ['1', 1],
  ['10', 10],
])
takes('between takes dates', year, [['2025-03-04', new Date('2025-03-04')]])
refuses('between names its bounds', few, ['0', '11', 'x', '1.5'], /an integer from 1 to 10/)
refuses('bounds are written as words', short, ['999ms', '2m'], /a duration from 1s to 1m/)
refuses('a more telling refusal is kept', short, ['30'], /with a unit/)
refuses('dates outside are refused', year, ['2024-12-31'], /from 2025-01-01/)
refuses(
  'a bigint is compared exactly',
  value.between(value.bigint, 0n, 2n ** 64n),
  [`${2n ** 64n + 1n}`],
  /to 18446744073709551616/,
)
refuses('an infinite bound is not named', value.between(value.number, 0, Infinity), ['-1'], /a number of at least 0/)
refuses('the inner of two bounds still holds', value.between(few, 5, 20), ['11'], /from 1 to 10/)
takes('a port is from 0 to 65535', value.port, [
  ['0', 0],
  ['65535', 65535],
])
refuses('no other port is', value.port, ['-1', '65536', 'http'], /a port from 0 to 65535/)

test('a default outside the bounds is a definition error', () => {
  const [mistake] = lint(command.new('app', withFlag(flag.new('jobs', few, withDefault(0)))))
  assert.equal(mistake?.message, '--jobs has a default that is not an integer from 1 to 10')
})

takes('bytes counts in thousands, or with an i in 1024s', value.bytes, [
  ['512', 512],
  ['0B', 0],
  ['10kB', 10_000],
  ['10 KB', 10_000],
  ['1.1mb', 1_100_000],
  ['1.5GiB', 1_610_612_736],
  ['.1KiB', 102],
  ['9007199254740991', 2 ** 53 - 1],
])
refuses('bytes refuses what is no size', value.bytes, ['', 'kB', '-1', '1e3', '1iB', '1,000', '1 '], /such as 512/)
refuses('bytes refuses half a unit', value.bytes, ['10k', '1Gi'], /such as kB or KiB/)
refuses('bytes refuses part of a byte', value.bytes, ['1.5', '1.0001kB', '0.0001KiB'], /whole number of bytes/)
refuses('bytes refuses what it cannot hold', value.bytes, ['8PiB', '9007199254740992'], /below 8PiB/)

test('bytes writes what it reads back, in the largest exact unit, and takes the numbers of a config file', () => {
  assert.deepEqual([0, 512, 2048, 10_000, 2 ** 30].map(value.bytes.encode), ['0', '512', '2KiB', '10kB', '1GiB'])
  const sizes = fc
    .tuple(fc.nat(8000), fc.constantFrom(1, 1000, 1024), fc.nat(4))
    .map(([n, unit, power]) => n * unit ** power)
  fc.assert(fc.property(sizes, (size) => assert.deepEqual(value.bytes.decode(value.bytes.encode(size)), right(size))))
  assert.equal(valueFrom(toml, 'v = 1_000', flag.new('v', value.bytes)), 1000)
})

test.run()
