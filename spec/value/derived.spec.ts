import assert from 'node:assert/strict'
import { value } from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { refuses, takes } from './cases.js'

const even = value.refine(value.integer, (n) => n % 2 === 0, 'an even integer')
const half = value.transform(
  value.integer,
  (n) => (n % 2 ? left(`${n} is odd`) : right(n / 2)),
  (n) => n * 2,
)
const letters = value.custom(
  'letters',
  (word) => (word ? right([...word]) : left('nothing to spell')),
  (list) => list.join(''),
)
const fail = (thrown: unknown) => (): never => {
  throw thrown
}

takes('refine keeps what passes', even, [['4', 4]])
refuses('refine says what it expected', even, ['3'], 'must be an even integer')
refuses('refine leaves a malformed word to its inner value', even, ['x'], 'must be an integer')

takes('transform converts', half, [['4', 2]])
refuses("transform shows its decoder's message", half, ['3'], 'is not valid: 3 is odd')
refuses('transform leaves a malformed word to its inner value', half, ['x'], 'must be an integer')
takes(
  'the inner value sees the World',
  value.transform(value.path, (path) => right([path])),
  [['~', ['/me']]],
  { home: '/me' },
)

takes('custom reads the word', letters, [['ab', ['a', 'b']]])
refuses("custom shows its decoder's message", letters, [''], 'is not valid: nothing to spell')

refuses(
  'a decoder that throws is a refusal',
  value.custom('x', fail(new Error('broken'))),
  ['a'],
  'is not valid: broken',
)
refuses(
  'a predicate that throws is a refusal',
  value.refine(value.string, fail('broken'), 'x'),
  ['a'],
  'is not valid: broken',
)

test('encoding goes back through each step', () => {
  assert.deepEqual([even.encode(4), half.encode(2), letters.encode(['a', 'b'])], ['4', '4', 'ab'])
})

test.run()
