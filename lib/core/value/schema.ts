import * as E from 'fp-ts/lib/Either.js'
import { messageOf } from '../model/thrown.js'
import type { Decoded, ValueCodec } from '../model/value.js'
import { codec, isAnything } from './codec.js'
import { choiceHints } from './hints.js'
import { refuse, refuseVerbatim } from './refusal.js'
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
  return refuse('checked by a synchronous schema, but this one is asynchronous')
}

/** The word, as a string, through a synchronous Standard Schema (zod, valibot, arktype). */
export const schema = <A>(standard: StandardSchema<A>): ValueCodec<A> => {
  // The standard has no way to list choices, but the enums of zod and valibot both keep them here.
  const { options } = standard as { options?: unknown }
  const hasChoices = Array.isArray(options) && options.every((option) => typeof option === 'string')
  return codec(
    'schema',
    { ...(hasChoices ? choiceHints(options) : { expected: 'a valid value' }), placeholder: 'value' },
    isAnything,
    (word) => {
      const result = standard['~standard'].validate(word)
      if ('then' in result) {
        // Nobody waits for it, and an unhandled rejection would end the process.
        result.then(undefined, () => {})
        return explainPromise(standard, word)
      }
      return result.issues ? refuseVerbatim(result.issues.map(describe).join('; ')) : E.right(result.value)
    },
    scalarText,
  )
}
