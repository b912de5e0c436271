import assert from 'node:assert/strict'
import { type Value, value } from 'clip-ts'
import { right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { NonEmptyString, NumberFromString, withMessage } from 'io-ts-types'
import { test } from 'uvu'
import * as v from 'valibot'
import { z } from 'zod'
import { hintsOf } from '../../lib/core/value/hints.js'
import { writeWord } from '../../lib/core/value/word.js'

const stage = value.oneOf('dev', 'qa')
const Positive = t.refinement(t.number, (n) => n > 0, 'Positive')

test('choices are found in any codec that has them', () => {
  for (const codec of [
    stage,
    stage.pipe(t.literal('dev')),
    value.string.pipe(t.keyof({ dev: null, qa: null })),
    value.refine(stage, () => true, 'a stage'),
    value.transform(stage, right),
    withMessage(stage, () => 'no'),
    t.keyof({ dev: null, qa: null }),
    t.union([t.literal('dev'), t.literal('qa')]),
    value.schema(z.enum(['dev', 'qa'])),
    value.schema(v.picklist(['dev', 'qa'])),
  ])
    assert.deepEqual(hintsOf(codec).choices, ['dev', 'qa'], codec.name)
})

test('a value that takes other words too has no choices', () => {
  for (const codec of [value.range(stage), value.pair(stage), t.union([t.literal('dev'), t.string])])
    assert.equal(hintsOf(codec).choices, undefined, codec.name)
})

test('the placeholder and the kind survive pipe, refine and transform', () => {
  const { integer } = value
  for (const codec of [
    integer.pipe(Positive).pipe(t.Int),
    value.refine(integer, Boolean, 'x'),
    value.transform(integer, right),
  ])
    assert.deepEqual([hintsOf(codec).placeholder, hintsOf(codec).kind], ['integer', 'decimal'])
})

test('only an unchecked string is plain text', () => {
  const checked = [
    NonEmptyString,
    value.string.pipe(NonEmptyString),
    value.refine(value.string, Boolean, 'x'),
    value.transform(value.string, right),
  ]
  assert.deepEqual(
    [value.string, t.string].map((codec) => hintsOf(codec).kind),
    ['text', 'text'],
  )
  for (const codec of checked) assert.equal(hintsOf(codec).kind, undefined, codec.name)
})

test('every ready value but string has a placeholder', () => {
  const without = Object.values(value).filter((member) => typeof member === 'object' && !hintsOf(member).placeholder)
  assert.deepEqual(without, [value.string])
})

test('a value is written as text wherever its codec gives some', () => {
  const cases: ReadonlyArray<readonly [Value<unknown>, unknown, string | undefined]> = [
    [value.hex, 255, '0xff'],
    [NumberFromString, 1.5, '1.5'],
    [t.boolean, false, 'false'],
    [value.schema(z.coerce.number()), 7, '7'],
    [value.schema(z.coerce.date()), new Date(0), undefined],
    [value.custom('word', right), 'a', undefined],
    [value.transform(value.string, right), 'a', undefined],
    [value.pair(value.custom('word', right)), ['a', 'b'], undefined],
    [value.time, new Date(Number.NaN), undefined],
    [value.json(), undefined, undefined],
  ]
  for (const [codec, typed, word] of cases) assert.equal(writeWord(codec, typed), word, codec.name)
})

test('`is` refuses what it can know to be wrong, and nothing else', () => {
  const cases: ReadonlyArray<readonly [Value<unknown>, unknown, ...unknown[]]> = [
    [stage, 'qa', 'prod'],
    [value.integer, -1, 1.5, 2 ** 53, '1'],
    [value.number, 1.5, Number.NaN, Number.POSITIVE_INFINITY],
    [value.octal, 0, -1],
    [value.duration, 0, -1, Number.NaN, '1s'],
    [value.time, new Date(0), new Date(Number.NaN), 0],
    [value.path, '~', ''],
    [value.refine(value.integer, (n) => n > 0, 'x'), 1, 0, 1.5],
    [value.integer.pipe(Positive), 1, 0, 1.5],
    [value.string.pipe(value.custom('word', right)), { any: 'thing' }],
    [value.range(value.integer), { start: 1, end: 2, inclusive: true }, { start: 1, end: 2.5, inclusive: true }, null],
    [value.pair(value.integer), ['a', 1], ['a', '1'], ['a=b', 1], ['', 1], 'a1'],
    [value.json(t.array(t.number)), [1], ['1']],
    [value.transform(value.integer, (n) => right([n])), [1]],
    [value.schema(z.coerce.date()), new Date(0)],
  ]
  for (const [codec, valid, ...invalid] of cases)
    assert.deepEqual(
      [valid, ...invalid].filter((typed) => codec.is(typed)),
      [valid],
      codec.name,
    )
})

test.run()
