import { codec, isAnything } from './codec.js'
import { right } from './data.js'
import { choiceHints } from './hints.js'
import { refuse, refuseVerbatim } from './refusal.js'
import type { ValueCodec } from './value.js'
import { textOf } from './word.js'

interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
}

type Outcome<A> = { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<Issue> }

/** The part of the Standard Schema interface that is needed to read a word. */
interface StandardSchema<A> {
  readonly '~standard': { readonly validate: (input: unknown) => Outcome<A> | Promise<Outcome<A>> }
}

const describe = ({ message, path = [] }: Issue): string => {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
  return keys ? `${keys}: ${message}` : message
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
      const outcome = standard['~standard'].validate(word)
      if ('then' in outcome) {
        // Nobody waits for it, and an unhandled rejection would end the process.
        outcome.then(undefined, isAnything)
        return refuse('checked by a synchronous schema, but this one is asynchronous')
      }
      return outcome.issues ? refuseVerbatim(outcome.issues.map(describe).join('; ')) : right(outcome.value)
    },
    textOf,
  )
}
