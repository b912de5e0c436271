import { value } from 'clip-ts'
import { test } from 'uvu'
import { refuses, takes } from './cases.js'

const through = <A>(start: A, end: A) => ({ start, end, inclusive: true })
const integers = value.range(value.integer)

takes('range reads two dots, three dots or a dash', integers, [
  ['1..5', through(1, 5)],
  ['200-500', through(200, 500)],
  ['-5..-1', through(-5, -1)],
  ['-5--1', through(-5, -1)],
  ['5..1', through(5, 1)],
  ['1...5', { start: 1, end: 5, inclusive: false }],
])
takes('the ends may hold dots and dashes', value.range(value.number), [
  ['0.5..1.5', through(0.5, 1.5)],
  ['1e-3-2', through(0.001, 2)],
])
takes('the ends may be text', value.range(value.string), [
  ['a...z', { start: 'a', end: 'z', inclusive: false }],
  ['a-b..c', through('a-b', 'c')],
])
takes(
  'the ends see the World',
  value.range(value.time),
  [
    ['09:00-17:00', through(new Date('1970-01-01T00:00Z'), new Date('1970-01-01T08:00Z'))],
    ['2025-01-01-2025-02-01', through(new Date('2024-12-31T15:00Z'), new Date('2025-01-31T15:00Z'))],
  ],
  { now: 0, timeZone: 'Asia/Tokyo' },
)
refuses(
  'range needs two valid ends',
  integers,
  ['', '5', '-5', '1..', '..5', '1-', '1..x', '1.5..2', '1..2..3', '1....5'],
  'must be a range (start..end) where each end is an integer',
)
refuses('range passes on the cause', value.range(value.duration), ['1s..5'], /each end is a duration with a unit/)
refuses('range never guesses where to cut', value.range(value.string), ['a-b-c', 'a..b..c'], /only one place/)

takes('pair cuts at the first =', value.pair(value.string), [
  ['a=b=c', ['a', 'b=c']],
  ['a=', ['a', '']],
  ['__proto__=x', ['__proto__', 'x']],
])
takes('the value of a pair sees the World', value.pair(value.path), [['data=~/a', ['data', '/me/a']]], { home: '/me' })
refuses(
  'pair needs a key and a valid value',
  value.pair(value.integer),
  ['', 'a', '=1', 'a=', 'a=x'],
  'must be a pair (key=value) where the value is an integer',
)
refuses("a part's own message is kept", value.pair(value.regexp), ['a=('], /^is not valid: Invalid regular expression/)

test.run()
