import assert from 'node:assert/strict'
import { value } from 'clip-ts'
import fc from 'fast-check'
import { right } from 'fp-ts/lib/Either.js'
import type * as t from 'io-ts'
import { test } from 'uvu'
import { refusal } from '../support/word.js'

const settings = { seed: 3, numRuns: 1000 }
const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
const dates = fc.date({ noInvalidDate: true })
const rangeOf = <A>(end: fc.Arbitrary<A>) =>
  fc.record({ start: end, end, inclusive: fc.boolean() }, { noNullPrototype: true })

const pieces = [
  ...'0159-+.,:=/~ eTZdhmsx"[]\\',
  '..',
  'ms',
  '0x',
  '10',
  '2025-03-09',
  '10:15',
  'a:',
  'https://a',
  'on',
  'null',
]
const words = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(''))

// URLs have no fields of their own to compare.
const comparable = (typed: unknown): unknown => (typed instanceof URL ? typed.href : typed)

const obeysLaws = <A>(codec: t.Type<A, string, string>, values: fc.Arbitrary<NoInfer<A>>): void => {
  const roundTrips = (typed: A): void => {
    assert.ok(codec.is(typed))
    const result = codec.decode(codec.encode(typed))
    assert.deepEqual(result._tag === 'Right' ? right(comparable(result.right)) : result, right(comparable(typed)))
  }
  test(`${codec.name} decodes what it encodes`, () => fc.assert(fc.property(values, roundTrips), settings))

  test(`${codec.name} can encode whatever it decodes`, () => {
    const law = fc.property(fc.oneof(words, values.map(codec.encode)), (word) => {
      const result = codec.decode(word)
      // JSON.stringify drops the sign of zero.
      if (result._tag === 'Right' && !(codec.name === 'json' && word.includes('-0'))) roundTrips(result.right)
    })
    fc.assert(law, settings)
  })

  test(`${codec.name} refuses what is not a string`, () => {
    for (const input of [1, true, null, undefined, ['1'], 1n, Symbol(), Object.create(null)])
      assert.equal(codec.decode(input)._tag, 'Left')
  })

  test(`${codec.name} answers for very long words`, () => {
    for (const start of ['', '/', '2025-03-04T10:15:00.', '4 Mar 2025 1'])
      for (const unit of ['1', '0', '-', '.', ' ', '1.', '/g', '(']) {
        const result = codec.decode(`${start}${unit.repeat(200_000)}!`)
        assert.ok(result._tag === 'Left' || codec.is(result.right))
      }
  })
}

obeysLaws(value.string, fc.string({ unit: 'binary' }))
obeysLaws(value.boolean, fc.boolean())
obeysLaws(value.integer, fc.maxSafeInteger())
obeysLaws(value.truncatedInteger, fc.maxSafeInteger())
obeysLaws(value.number, fc.oneof(finite, fc.double({ min: 2 ** 53, max: 1e22, noNaN: true })))
obeysLaws(value.bigint, fc.bigInt())
obeysLaws(value.binary, fc.maxSafeNat())
obeysLaws(value.octal, fc.maxSafeNat())
obeysLaws(value.hex, fc.maxSafeNat())
obeysLaws(value.symbol, fc.string().map(Symbol.for))
obeysLaws(value.path, fc.stringMatching(/^[\w./ -][\w./ ~-]*$/))
obeysLaws(
  value.url,
  fc.webUrl().map((word) => new URL(word)),
)
obeysLaws(value.regexp, fc.constantFrom(/a\/b/gi, /(?:)/, /\n[/]/su))
obeysLaws(value.duration, fc.oneof(fc.maxSafeNat(), fc.double({ min: 1e-6, max: 1e15, noNaN: true })))
obeysLaws(value.time, dates)
obeysLaws(value.oneOf('on', 1, -0.5), fc.constantFrom(...(['on', 1, -0.5] as const)))
obeysLaws(value.range(value.number), rangeOf(finite))
obeysLaws(value.range(value.time), rangeOf(dates))
obeysLaws(value.range(value.string), rangeOf(fc.stringMatching(/^[a-z]+$/)))
obeysLaws(value.pair(value.string), fc.tuple(fc.stringMatching(/^[^=]+$/), fc.string()))
obeysLaws(
  value.json(),
  fc.json().map((text) => JSON.parse(text)),
)

test('a refusal that is shown for a secret holds nothing of the word', () => {
  for (const [codec, word] of [
    [value.integer, '42'.repeat(20)],
    [value.number, '42e4242'],
    [value.duration, '4242'],
    [value.time, '4242-42-42'],
    [value.url, 'host42:4242'],
    [value.range(value.time), '42/42/4242..4242'],
    [value.pair(value.path), '42=~/42'],
    [value.json(), '{"42":42e4242}'],
  ] as const)
    assert.match(refusal(codec, word), /^must be (?!.*42)/)
})

test.run()
