import assert from 'node:assert/strict'
import type { Value } from 'clip-ts'
import { test } from 'uvu'
import { read, refusal, type Surroundings } from '../support/word.js'

/** Declares a test that each word gives the value beside it. */
export const takes = <A>(
  title: string,
  value: Value<A>,
  cases: ReadonlyArray<readonly [string, NoInfer<A>]>,
  surroundings?: Surroundings,
): void =>
  test(title, () =>
    assert.deepEqual(
      cases.map(([word]) => [word, read(value, word, surroundings)]),
      cases,
    ),
  )

/** Declares a test that each word is refused with this error. */
export const refuses = (
  title: string,
  value: Value<unknown>,
  words: ReadonlyArray<string>,
  error: string | RegExp,
  surroundings?: Surroundings,
): void =>
  test(title, () => {
    for (const word of words) {
      const actual = refusal(value, word, surroundings)
      if (typeof error === 'string') assert.deepEqual([word, actual], [word, error])
      else assert.match(actual, error, `${word} ${actual}`)
    }
  })
