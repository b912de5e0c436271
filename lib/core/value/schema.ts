import * as E from 'fp-ts/lib/Either.js'
import { isThenable, messageOf } from '../model/thrown.js'
import type { Decoded, Hints, ValueCodec } from '../model/value.js'
import { codec, isAnything } from './codec.js'
import { choiceHints } from './hints.js'
import { bigint, number } from './numeric.js'
import { refuseAsync, refuseProgram, refuseVerbatim } from './refusal.js'
import { choicesIn, inputTypeOf } from './schema-input.js'
import { boolean } from './text.js'
import { readWord, scalarText } from './word.js'

interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
}

type SchemaResult<A> = { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<Issue> }

/** The part of the Standard Schema interface that is needed to read a word. */
interface StandardSchema<A> {
  readonly '~standard': { readonly validate: (input: unknown) => SchemaResult<A> | Promise<SchemaResult<A>> }
}

const describe = ({ message, path = [] }: Issue): string => {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
  return keys ? `${keys}: ${message}` : message
}

/**
 * The refusal for a schema that gave a promise. zod gives one for an asynchronous schema, but also when a transform or
 * a check throws. Only its own `safeParse` tells the two apart.
 */
const explainPromise = (standard: object, input: unknown): Decoded<never> => {
  try {
    ;(standard as { safeParse?: (input: unknown) => unknown }).safeParse?.(input)
  } catch (thrown) {
    const message = messageOf(thrown)
    if (!message.includes('during synchronous parse')) return refuseVerbatim(message)
  }
  return refuseAsync('schema')
}

const validate = <A>(standard: StandardSchema<A>, input: unknown): Decoded<A> => {
  const result = standard['~standard'].validate(input)
  if (isThenable(result)) return explainPromise(standard, input)
  return result.issues ? refuseVerbatim(result.issues.map(describe).join('; ')) : E.right(result.value)
}

/** What a word is as a number, a boolean or a bigint, for those of these types whose names pass a test. */
const dataIn = (word: string, isWanted: (type: string) => boolean): Array<unknown> =>
  [number, boolean, bigint].flatMap((reader) => {
    const result = isWanted(reader.name) && readWord<unknown>(reader, word, {})
    return result && E.isRight(result) ? [result.right] : []
  })

/** Whether a schema takes some data as it is, and does not merely convert it, as `z.coerce.date()` would a `false`. */
const keeps = <A>(standard: StandardSchema<A>, data: unknown): boolean => {
  try {
    return E.exists((typed) => typed === data)(validate(standard, data))
  } catch {
    return false
  }
}

/** What a schema makes of a word. One that takes a number or a boolean is given the word as that. */
const read = <A>(standard: StandardSchema<A>, type: string, word: string): Decoded<A> => {
  const [input = word] = dataIn(word, (name) => type.replace('zod', '').replace('integer', 'number') === name)
  const result = validate(standard, input)
  if (E.isRight(result) || input !== word || result.left.fault) return result
  if (/(date|array|tuple|object|record|map|set)$/.test(type))
    return refuseProgram(
      `has a schema for the type ${type}, which no word has: convert the word first, as z.coerce.date() does`,
    )
  const data = dataIn(word, () => true).find((one) => keeps(standard, one))
  return data === undefined ? result : E.right(data as A)
}

/**
 * A word through a synchronous Standard Schema (zod, valibot, arktype). The schema gets a string, or the number, boolean
 * or bigint that it takes.
 */
export const schema = <A>(standard: StandardSchema<A>): ValueCodec<A> => {
  let type: string | undefined
  let known: Hints | undefined
  // Only help and errors ask for the choices, and finding them takes a JSON Schema.
  const described = (): Hints => {
    const listed = !known && choicesIn(standard as object)
    // zod describes a `catch` as the schema inside it, although it takes any word.
    const choices = listed && ('options' in standard || E.isLeft(validate(standard, '\0'))) && listed
    known ??= choices ? choiceHints(choices) : { expected: 'a valid value' }
    return known
  }
  return codec(
    'schema',
    {
      placeholder: 'value',
      makers: [standard],
      get expected() {
        return described().expected
      },
      get choices() {
        return described().choices
      },
    },
    isAnything,
    (word) => {
      type ??= inputTypeOf(standard as object)
      return read(standard, type, word)
    },
    scalarText,
  )
}
