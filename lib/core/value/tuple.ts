import * as E from 'fp-ts/lib/Either.js'
import type { Value, ValueCodec } from '../model/value.js'
import { joinParts, splitParts } from '../text/parts.js'
import { codec } from './codec.js'
import { type Decoder, toValue } from './decoder.js'
import { hintsOf } from './hints.js'
import { encodeWord, readWord } from './word.js'

/** For a flag that takes one word for each of these values: `--arg k v`. A config file gives a list. */
export const tuple = <Items extends [unknown, ...Array<unknown>]>(
  ...given: { [At in keyof Items]: Value<Items[At]> | Decoder<Items[At]> }
): ValueCodec<Readonly<Items>> => {
  const parts = given.map(toValue)
  const hints = parts.map(hintsOf)
  return codec(
    `tuple(${parts.map(({ name }) => name).join(', ')})`,
    { expected: `${parts.length} values: ${hints.map(({ expected }) => expected).join('; ')}`, parts: hints },
    (input) => Array.isArray(input) && input.length === parts.length && parts.every((part, at) => part.is(input[at])),
    (text, surroundings) => {
      const words = splitParts(text)
      if (words.length !== parts.length) return undefined
      const items = []
      for (const [at, actual] of words.entries()) {
        const item = readWord(parts[at] as Value<unknown>, actual, surroundings)
        if (E.isLeft(item)) return E.left({ actual, ...item.left })
        items.push(item.right)
      }
      return E.right(items as Items)
    },
    (items) => joinParts(parts.map((part, at) => encodeWord(part, items[at]))),
  )
}
