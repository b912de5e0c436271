import assert from 'node:assert/strict'
import { value } from 'clip-ts'
import { test } from 'uvu'
import { refuses, takes } from './cases.js'

takes('duration gives exact milliseconds', value.duration, [
  ['1h', 3_600_000],
  ['1h30m', 5_400_000],
  ['1.5s', 1500],
  ['1.1s', 1100],
  ['1.1h', 3_960_000],
  ['.5m', 30_000],
  ['250ms', 250],
  ['0.25ms', 0.25],
  ['300us', 0.3],
  ['300\u00b5s', 0.3],
  ['300\u03bcs', 0.3],
  ['1ns', 0.000001],
  ['100us200ns', 0.1002],
  ['1s1ms1us1ns', 1001.001001],
  ['2d', 172_800_000],
  ['1d1h1m1s1ms', 90_061_001],
  ['0', 0],
  ['0s', 0],
])
refuses('a bare number has no unit', value.duration, ['30', '1.5'], 'must be a duration with a unit: d, h, m, s or ms')
refuses(
  'duration refuses all else',
  value.duration,
  ['', 'h', '.s', '1..5s', '1h30', '1 h', '-1s', '1y', '1M', '1m1h', '1s1s', '1e3s'],
  'must be a duration such as 1h30m',
)
refuses('duration refuses what it cannot hold', value.duration, ['999999999999d', '0.0000001ms', '0.1ns'], /between/)

test('duration writes the largest units first', () => {
  assert.deepEqual([0, 250, 5_400_000, 86_401_000, 1.5].map(value.duration.encode), [
    '0',
    '250ms',
    '1h30m',
    '1d1s',
    '1.5ms',
  ])
})

test.run()
