import { value } from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder.js'
import { NumberFromString, withMessage } from 'io-ts-types'
import * as v from 'valibot'
import { z } from 'zod'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare const gives: <Expected>() => <A>(
  codec: t.Type<A, string, string>,
  ...proof: Same<A, Expected> extends true ? [] : [never]
) => void

gives<'a' | 1>()(value.oneOf('a', 1))
gives<string>()(value.oneOf(...['a'].map(String)))
gives<t.Int>()(value.integer.pipe(t.Int))
gives<number>()(withMessage(value.integer, () => 'no'))
gives<{ readonly start: Date; readonly end: Date; readonly inclusive: boolean }>()(value.range(value.time))
gives<readonly [string, number]>()(value.pair(NumberFromString))
gives<{ port: number }>()(value.json(t.type({ port: value.integer })))
gives<Date | '-'>()(value.string.pipe(t.union([t.literal('-'), value.time])))
gives<readonly ['a' | 'b', number]>()(value.tuple(D.literal('a', 'b'), value.integer))
gives<unknown>()(value.json())
gives<{ a: number }>()(value.json(t.type({ a: t.number })))
gives<number>()(value.schema(z.coerce.number()))
gives<'a' | 'b'>()(value.schema(z.enum(['a', 'b'])))
gives<'a' | 'b'>()(value.schema(v.picklist(['a', 'b'])))
gives<number>()(value.schema(v.pipe(v.string(), v.transform(Number))))
gives<number>()(value.refine(value.integer, (n) => n > 0, 'above zero'))
gives<'a'>()(value.refine(value.oneOf('a', 'b'), (word): word is 'a' => word === 'a', 'a'))
gives<string[]>()(
  value.transform(
    value.string,
    (word) => (word ? right([word]) : left('empty')),
    (list) => list.join(),
  ),
)
gives<number>()(
  value.custom(
    'length',
    (word) => (word ? right(word.length) : left('empty')),
    (n) => 'x'.repeat(n),
  ),
)

// @ts-expect-error a choice is a string or a number
value.oneOf(true)
// @ts-expect-error the second codec must take what the first gives
value.time.pipe(value.integer)
// @ts-expect-error a decoder returns an Either
value.custom('length', (word) => word.length)
// @ts-expect-error an encoder gives what the inner value takes
value.transform(value.integer, right, String)
