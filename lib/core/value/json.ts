import * as E from 'fp-ts/lib/Either.js'
import type { Type } from 'io-ts'
import type { ValueCodec } from '../model/value.js'
import { codec, isAnything } from './codec.js'
import { type Decoder, toValue } from './decoder.js'
import { readNumber } from './numeric.js'
import { refuse, within } from './refusal.js'
import { readInput, scalarText } from './word.js'

// Strings are matched only so that the digits inside them are passed over.
const stringOrNumber = /"[^"]*"|-?\d[\d.e+-]*/gi

/**
 * JSON text, checked and converted by an io-ts codec or decoder if one is given. A number that would be misread is
 * refused.
 */
export const json = <A = unknown, Encoded = unknown>(
  given?: Type<A, Encoded> | Decoder<A, unknown>,
): ValueCodec<NoInfer<A>> => {
  // The cast is safe: what `toValue` makes of a decoder has all the members that are used here.
  const inner = given && (toValue(given as Decoder<A>) as Type<A, Encoded>)
  return codec<A>(
    inner ? `json(${inner.name})` : 'json',
    { expected: inner ? `JSON of the type ${inner.name}` : 'JSON', placeholder: 'json', kind: 'json' },
    inner ? (input) => inner.is(input) : isAnything,
    (word, surroundings) => {
      const data = JSON.parse(word)
      // Escapes are taken out first, since an expression that repeats a group for each would overflow the stack.
      for (const [token] of word.replace(/\\./g, '').matchAll(stringOrNumber)) {
        const decoded = readNumber(token)
        if (decoded && E.isLeft(decoded)) return refuse(`JSON where each number is ${decoded.left.expected}`)
      }
      return inner ? within('JSON that holds ', readInput(inner, data, surroundings)) : E.right(data)
    },
    (typed) => scalarText(JSON.stringify(inner ? inner.encode(typed) : typed)),
  )
}
