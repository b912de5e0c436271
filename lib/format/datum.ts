// What every format is read into.

/** A number or a boolean of the format's own, as it was written. */
export interface Literal {
  readonly text: string
}

/** Keys in the order of the file. */
export type Table = Map<string, Datum>

/** Any part of a document. Dates are strings. */
export type Datum = null | string | Literal | Array<Datum> | Table

/** Why a document cannot be read. The message never quotes the file. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message)
  }
}

/** The most tables and lists inside each other, the top one included. */
export const depthLimit = 100

/** Why a document beyond `depthLimit` is refused. */
export const tooDeep = 'it is nested deeper than the limit of 100 levels'

/** Why a table is refused, as either value might be the one that was meant. */
export const repeatedKey = 'this key is already in the table; remove one of the two'

/** Whether a datum is a number or a boolean. */
export const isLiteral = (datum: Datum): datum is Literal => typeof datum === 'object' && !!datum && 'text' in datum

/** The text of a string, number or boolean. */
export const textOf = (datum: Datum): string | undefined =>
  typeof datum === 'string' ? datum : isLiteral(datum) ? datum.text : undefined
