// Finds the `${…}` in the value of a `.env` file.

/** `${NAME}`, or a form such as `${NAME:-text}`. */
export interface Substitution {
  readonly name: string
  /** `-` gives the text for an unset variable, `+` gives it for a set one, and `?` makes an unset one an error. */
  readonly operator: string | undefined
  /** Whether a colon stands before the operator, which makes an empty variable count as unset. */
  readonly colon: boolean
  /** The text after the operator. */
  readonly pieces: ReadonlyArray<Piece>
  /** The same text as it is written. */
  readonly written: string
}

/** Plain text, or a reference. */
export type Piece = string | Substitution

/** A reference whose closing brace is still to come. */
interface Unclosed extends Pick<Substitution, 'name' | 'operator' | 'colon'> {
  readonly start: number
  /** The pieces that it is one of. */
  readonly around: Array<Piece>
}

const marks = /\\\$\{|\$\{(?:(\w+)(?:\}|(:?)([-+?])))?|\}/g

/** The pieces of a value, with `\${` read as `${`. It is undefined if some other `${` starts no reference. */
export const piecesOf = (text: string): ReadonlyArray<Piece> | undefined => {
  const open: Array<Unclosed> = []
  let pieces: Array<Piece> = []
  let end = 0
  for (const { 0: mark, 1: name, 2: colon, 3: operator, index } of text.matchAll(marks)) {
    // Inside a reference, nothing would tell whether the next brace belongs to a `\${`.
    if (mark === '${' || (mark[0] === '\\' && open.length > 0)) return undefined
    const closed = mark === '}' ? open.pop() : undefined
    if (mark === '}' && !closed) continue
    if (index > end) pieces.push(text.slice(end, index))
    end = index + mark.length
    if (closed) {
      const { around, start, ...head } = closed
      around.push({ ...head, pieces, written: text.slice(start, index) })
      pieces = around
    } else if (!name) pieces.push('${')
    else if (!operator) pieces.push({ name, operator, colon: false, pieces: [], written: '' })
    else {
      open.push({ name, operator, colon: !!colon, start: end, around: pieces })
      pieces = []
    }
  }
  return open.length > 0 ? undefined : [...pieces, text.slice(end)]
}
