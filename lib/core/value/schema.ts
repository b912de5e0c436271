import * as E from 'fp-ts/lib/Either.js'
import { isThenable, messageOf } from '../model/thrown.js'
import type { Decoded, Hints, ValueCodec } from '../model/value.js'
import { codec, isAnything } from './codec.js'
import { choiceHints } from './hints.js'
import { refuseAsync, refuseProgram, refuseVerbatim } from './refusal.js'
import { choicesIn, dataTypeOf } from './schema-input.js'
import { scalarText } from './word.js'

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
const explainPromise = (standard: object, word: string): Decoded<never> => {
  try {
    ;(standard as { safeParse?: (word: string) => unknown }).safeParse?.(word)
  } catch (thrown) {
    const message = messageOf(thrown)
    if (!message.includes('during synchronous parse')) return refuseVerbatim(message)
  }
  return refuseAsync('schema')
}

/** The refusal of every word, for a schema that takes only data of another type. */
export const wordless = (standard: object): Decoded<never> | undefined => {
  const type = dataTypeOf(standard)
  return type === undefined
    ? undefined
    : refuseProgram(`has a schema for the type ${type}, but a word is a string: convert it, as z.coerce.number() does`)
}

/** The word, as a string, through a synchronous Standard Schema (zod, valibot, arktype). */
export const schema = <A>(standard: StandardSchema<A>): ValueCodec<A> => {
  let known: Hints | undefined
  // Only help and errors ask, so a good run does not wait for a JSON Schema to be made.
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
      const result = standard['~standard'].validate(word)
      if (isThenable(result)) return explainPromise(standard, word)
      if (!result.issues) return E.right(result.value)
      return wordless(standard) ?? refuseVerbatim(result.issues.map(describe).join('; '))
    },
    scalarText,
  )
}
