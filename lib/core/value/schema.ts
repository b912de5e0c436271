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

/** What a schema makes of a word. One that takes a number or a boolean is given the word as that. */
const read = <A>(standard: StandardSchema<A>, type: string, word: string): Decoded<A> => {
  const isScalar = /^(zod)?(number|integer|bigint|boolean)$/.test(type)
  const readers = isScalar || /union|literal|enum|picklist/.test(type) ? [number, boolean, bigint] : []
  const data = readers
    .map((reader) => readWord<unknown>(reader, word, {}))
    .flatMap((one) => (E.isRight(one) ? [one.right] : []))
  let first: Decoded<A> | undefined
  for (const input of isScalar ? [...data, word] : [word, ...data]) {
    const result = validate(standard, input)
    if (E.isRight(result)) return result
    first ??= result
  }
  return /(date|array|tuple|object|record|map|set)$/.test(type)
    ? refuseProgram(
        `has a schema for the type ${type}, which no word has: convert the word first, as z.coerce.date() does`,
      )
    : (first as Decoded<A>)
}

/** A word through a synchronous Standard Schema (zod, valibot, arktype): as a string, or as the number or boolean that it takes. */
export const schema = <A>(standard: StandardSchema<A>): ValueCodec<A> => {
  let type: string | undefined
  let known: Hints | undefined
  // Only help and errors ask for the choices, and finding them takes a JSON Schema.
  const described = (): Hints => {
    const choices = !known && choicesIn(standard as object)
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
