// What every format is read into.

/** A number or a boolean of the format's own, as it was written. */
export interface Literal {
  readonly text: string
}

/** Keys in the order of the file. */
export type Table = Map<string, Datum>

/** Any part of a document. Dates are strings. An `Unreadable` part is an error only if a flag reads it. */
export type Datum = null | string | Literal | Unreadable | Array<Datum> | Table

/** Why a document, or a part of one, cannot be read. The message never quotes the file. */
export class Unreadable {
  readonly _tag = 'Unreadable'
  constructor(
    readonly message: string,
    readonly line?: number,
  ) {}
}

/** One place where a `.env` file sets a variable. */
export interface Assignment {
  readonly line?: number
  readonly value: string
  /** Why the value may not be what its writer meant. It never quotes the value. */
  readonly doubt?: string | undefined
  /** The setting of the same name that this one overrides. */
  readonly earlier?: Assignment | undefined
}

/** What a file holds. */
export interface Contents {
  /** Null for a file without content. */
  readonly top: Datum
  /** The keys that a JSON table has twice. Such a key is an error only for a program whose table it is in. */
  readonly repeats?: ReadonlyArray<{ readonly key: ReadonlyArray<string>; readonly line: number }>
  /** The numbers of the lines that are neither settings nor comments. */
  readonly skipped?: ReadonlyArray<number>
  /** In a `.env` file, the last setting of each key of `top`. */
  readonly settings?: ReadonlyMap<string, Assignment>
}

/** Reads a text whose lines end in `\n`, or throws `Unreadable`. */
export type Reader = (text: string) => Contents

/**
 * Whether something is an `Unreadable`. In a program from `clip-ts build`, each format's reader has its own copy of the
 * class, so `instanceof` cannot tell.
 */
export const isUnreadable = (thing: unknown): thing is Unreadable =>
  (thing as Unreadable | null | undefined)?._tag === 'Unreadable'

/** The first part of a datum that cannot be read. */
export const unreadableIn = (datum: Datum): Unreadable | undefined => {
  if (isUnreadable(datum)) return datum
  if (Array.isArray(datum) || datum instanceof Map)
    for (const item of datum.values()) {
      const found = unreadableIn(item)
      if (found) return found
    }
  return undefined
}

/** The most tables and lists inside each other, the top one included. */
export const depthLimit = 100

/** Why a document beyond `depthLimit` is refused. */
export const tooDeep = 'it is nested deeper than the limit of 100 levels'

/** Why a table that has a key twice is refused. Either value might be the one that was meant. */
export const repeatedKey = 'this key is already in the table; remove one of the two'

/** Whether a datum is a number or a boolean. */
export const isLiteral = (datum: Datum): datum is Literal => typeof datum === 'object' && !!datum && 'text' in datum

/** The text of a string, number or boolean. */
export const textOf = (datum: Datum): string | undefined =>
  typeof datum === 'string' ? datum : isLiteral(datum) ? datum.text : undefined
