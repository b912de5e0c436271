import type { Either } from 'fp-ts/lib/Either.js'
import type { Context, Type, Validation } from 'io-ts'

/** Anything that can read a word: an io-ts codec that accepts a string, such as `value.integer`. */
export interface Value<A> {
  readonly name: string
  readonly is: (input: unknown) => input is A
  readonly validate: (word: string, context: Context) => Validation<A>
}

/** A built-in value: an io-ts codec from and to a string. It refuses any other input, so it also fits `t.type`. */
// biome-ignore lint/suspicious/noExplicitAny: the input is invariant, and only `any` is both `string` and the `unknown` that `t.type` demands.
export type ValueCodec<A> = Type<A, string, any>

/** What a codec may know besides the word. If a field is missing, the codec never asks the real process for it. */
export interface Surroundings {
  readonly home?: string | undefined
  /** The working folder, whose form tells Windows from other systems. */
  readonly cwd?: string | undefined
  readonly now?: number | undefined
  readonly timeZone?: string | undefined
  /** The absolute folder of the config file that holds the word, where it came from one. */
  readonly folder?: string | undefined
}

/** What help, errors, sources and completion know about a value. */
export interface Hints {
  /** Completes "must be …": `an integer`, `one of: dev, qa`. */
  readonly expected: string
  /** Stands between angle brackets in help. Without one, the flag's name does. */
  readonly placeholder?: string | undefined
  readonly choices?: ReadonlyArray<string> | undefined
  /** Whether one of the `choices` is really taken, as a refinement may refuse it. */
  accepts?: ((choice: string) => boolean) | undefined
  /**
   * Asks for special treatment. For `text`, an empty variable is a value. `decimal` accepts the numbers of a config
   * file, and `json` its tables. A `path` is completed with the names of files.
   */
  readonly kind?: 'text' | 'decimal' | 'boolean' | 'path' | 'json' | undefined
  /** The base of a whole number that is not written in decimal. */
  readonly radix?: number
  /**
   * The least and the greatest value, both included. A bound is a number if its word is a plain decimal, and is
   * otherwise that word, such as `1h`. An open end is an infinity.
   */
  readonly bounds?: { readonly min: number | string; readonly max: number | string }
  /** For `key=value`, the hints of the part after the `=`. A table in a config file can fill such pairs. */
  readonly paired?: Hints
  /** For a value of several words: the hints of each. */
  readonly parts?: ReadonlyArray<Hints>
  /** For a value that is any one of several: the hints of each. */
  readonly members?: ReadonlyArray<Hints>
  /** The program's own functions and schemas that read the word, for `lint` to look at. */
  readonly makers?: ReadonlyArray<unknown> | undefined
}

/** Why a word was refused. `verbatim` marks a codec's own message, which is a sentence and may repeat the word. */
export interface Refusal {
  readonly expected: string
  readonly verbatim?: true
  /** The program is at fault, and not the word. `expected` then says how, and follows the name of the flag. */
  readonly fault?: true
  /** The one word that is at fault, where the value has several. */
  readonly actual?: string
}

/** A decoded value, or why there is none. */
export type Decoded<A> = Either<Refusal, A>

/** Reads a word without an io-ts context. */
export type WordDecoder<A> = (word: string, surroundings: Surroundings) => Decoded<A>
