// Options of flags and positionals.

import { keep } from '../model/param.js'
import type { Amended, Amendment, InPlace, Unplaced } from '../typing/option.js'
import type { Present, Single } from '../typing/param.js'
import { adding, amend, editing, setting, writing } from './amend.js'

/** A word that completion offers, with the text that a shell may show beside it. */
export interface Candidate {
  readonly value: string
  readonly summary?: string
}

type Completions = ReadonlyArray<string | Candidate>

/**
 * Gives the typed value to use when there is no other; after `asRepeated`, an array. `undefined` replaces the `Option`.
 */
export const withDefault = <
  const A extends Place extends Unplaced ? unknown : Present<Input, Traits>,
  Place = Unplaced,
  Input = unknown,
  Traits = unknown,
  // `A` may fall back to its constraint, and then does not show whether the value is `undefined`. `Given` shows that:
  // it is inferred from the branch below that is never taken.
  Given = never,
>(
  value: A | (NoInfer<Place> extends unknown ? undefined : Given),
): InPlace<'default', A | (Given & undefined), Place, Input, Traits> => {
  const fallback = keep(value)
  return editing((draft) => {
    draft.fallback = fallback
    // An absent value is no longer possible, so the Option goes. Being required stays, for a list that may not be
    // empty.
    if (draft.presence === 'optional') draft.presence = undefined
  })
}

/** Makes a flag's word optional and only attached: `--color` gives this value, `--color=never` another. */
export const withImplicit = <
  const A extends Place extends Unplaced ? unknown : Single<Input, Traits>,
  Place = Unplaced,
  Input = unknown,
  Traits = unknown,
>(
  value: A,
): InPlace<'implicit', A, Place, Input, Traits> => setting({ implicit: keep(value) })

/** Makes it an error to give no value: `A` in the input, or a non-empty array when repeated. */
export const asRequired: <T>(self: T) => Amended<T, 'required'> = /* @__PURE__ */ setting({ presence: 'required' })

/** Lets a value be absent: `Option<A>` in the input, also for a boolean that may be unset. */
export const asOptional: <T>(self: T) => Amended<T, 'optional'> = /* @__PURE__ */ setting({ presence: 'optional' })

/** Collects every occurrence: `ReadonlyArray<A>` in the input. */
export const asRepeated: <T>(self: T) => Amended<T, 'repeated'> = /* @__PURE__ */ setting({ repeated: true })

/** Collects every occurrence and also splits each word: `--app a,b`. */
export const withSeparator = (text: string): Amendment<'repeated'> => setting({ repeated: true, separator: text })

/** Gives a boolean flag the spelling `--no-name` for false. */
export const asNegatable = <T>(self: T): Amended<T, 'negatable'> => amend(self, { negatable: true })

/** Adds a one-letter spelling: `withShort('l')` accepts `-l`. */
export const withShort = <Letter extends string>(letter: Letter): Amendment<'short', Letter> =>
  adding('shorts', [letter])

/** Sets what help shows between angle brackets for the value. */
export const withPlaceholder = (text: string): Amendment<'param'> => writing('placeholder', text)

/** Offers words on Tab, given the typed prefix and whatever has parsed so far. */
export const withCompleter = (
  completer: (
    prefix: string,
    input: Readonly<Record<string, unknown>>,
  ) => Completions | Promise<Completions> | (() => Promise<Completions>),
): Amendment<'param'> => setting({ completer })
