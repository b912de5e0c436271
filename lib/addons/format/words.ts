// Turns a part of a document into the words that a flag's type reads.

import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import {
  type Hints,
  hintsOf,
  joinParts,
  notAList,
  readWord,
  type Slot,
  takesEmpty,
  textHints,
} from '../../core/internal.js'
import type { Value } from '../../index.js'
import { type Datum, isLiteral, type Table } from './datum.js'
import { decimalOf, jsonLiteral, literalWord } from './numbers.js'

const toJson = (datum: Datum): string => {
  if (Array.isArray(datum)) return `[${datum.map(toJson).join()}]`
  if (datum instanceof Map) return `{${[...datum].map(([key, item]) => `${toJson(key)}:${toJson(item)}`).join()}}`
  return isLiteral(datum) ? jsonLiteral(datum.text) : JSON.stringify(datum)
}

/** The word for one value, or undefined if the type cannot take its shape. */
const wordOf = (datum: Datum, hints: Hints): string | undefined => {
  if (typeof datum === 'string') return datum
  if (hints.parts && Array.isArray(datum)) {
    const words = datum.map((item, at) => wordOf(item, hints.parts?.[at] ?? textHints))
    return words.every((word) => word !== undefined) ? joinParts(words) : undefined
  }
  if (hints.kind === 'json') return toJson(datum)
  return isLiteral(datum) ? literalWord(datum.text, hints) : undefined
}

/**
 * The word for a literal, for a codec whose hints do not say whether it is numeric. It counts as numeric if it refuses
 * the literal as written, such as `1_000`, and makes a number of the decimal form, `1000`.
 */
const foreignWord = (text: string, value: Value<unknown>): string => {
  const decimal = decimalOf(text)
  if (decimal === text || E.isRight(readWord(value, text, {}))) return text
  const result = readWord(value, decimal, {})
  return E.isRight(result) && ['number', 'bigint'].includes(typeof result.right) ? decimal : text
}

const pairsOf = (table: Table, hints: Hints): Array<string | undefined> =>
  [...table].flatMap(([key, datum]) => {
    if (datum === null) return []
    const word = wordOf(datum, hints)
    return word === undefined || key.includes('=') ? undefined : `${key}=${word}`
  })

/**
 * The words for a slot. A `Left` completes the sentence "it must be …". Undefined means that the datum is an empty
 * variable, which counts as unset.
 */
export const wordsFor = (datum: Datum, slot: Slot, flat: boolean): Either<string, Array<string>> | undefined => {
  if (flat && datum === '' && !takesEmpty(slot)) return undefined
  const { value, repeated } = slot.param
  const hints = hintsOf(value)
  const isJson = hints.kind === 'json'
  if (Array.isArray(datum) && !repeated && !isJson && !hints.parts) return E.left(notAList)
  const items = Array.isArray(datum) && repeated ? datum.filter((item) => item !== null || isJson) : [datum]
  const words = items.flatMap((item) => {
    if (item instanceof Map && hints.paired) return pairsOf(item, hints.paired)
    return isLiteral(item) && !hints.kind && !hints.radix ? foreignWord(item.text, value) : wordOf(item, hints)
  })
  if (words.every((word) => word !== undefined) && (repeated || words.length === 1)) return E.right(words)
  if (hints.parts) return E.left(`a list of ${repeated ? 'lists of ' : ''}${hints.parts.length} single values`)
  if (hints.paired) return E.left(`a table of ${repeated ? 'single values' : 'one single value'}, with no "=" in a key`)
  return E.left(
    Array.isArray(datum) ? 'a list of single values' : `${repeated ? 'a list' : 'a single value'}, not a table`,
  )
}
