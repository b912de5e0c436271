// The TOML parser gives 1.1 for `1.10`, and keeps no source text. So a second copy of the document is parsed, in which
// each number, boolean and date is replaced by its index in a list of the original texts. This file only finds those
// literals. Whether they are valid is for the parser to say.
import { depthLimit, tooDeep, Unreadable } from '../datum.js'

/** A document whose bare values are indexes into `literals`. */
export interface Numbered {
  readonly text: string
  readonly literals: ReadonlyArray<string>
  /** Where each literal starts in the original. */
  readonly offsets: ReadonlyArray<number>
}

const tokens = /"""|'''|#[^\n]*|(?:\d{4}-\d\d-\d\d (?=\d))?[^\s"'#[\]{}=,]+|[^ \t]/g
const closers = new Map([
  ['"', /\\.|"/gs],
  ['"""', /\\.|"{3,5}/gs],
  ["'", /'/g],
  ["'''", /'{3,5}/g],
])

const endOfString = (text: string, start: number, closer: RegExp): number => {
  closer.lastIndex = start
  for (let found = closer.exec(text); found; found = closer.exec(text))
    if (found[0][0] !== '\\') return closer.lastIndex
  return text.length
}

/**
 * Replaces each bare value of a document by its index. It also throws for a dotted key with too many parts, which the
 * parser's `maxDepth` does not limit.
 */
export const numberLiterals = (text: string): Numbered => {
  const literals: Array<string> = []
  const offsets: Array<number> = []
  const open: Array<string> = []
  let numbered = ''
  let copied = 0
  let inValue = false
  let dots = 0
  tokens.lastIndex = 0
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const [token] = found
    const closer = closers.get(token)
    if (closer) tokens.lastIndex = endOfString(text, tokens.lastIndex, closer)
    else if (token === '=') inValue = true
    else if (token === '[' || token === '{') {
      // Anywhere else a bracket starts the header of a table.
      if (inValue) open.push(token)
      inValue &&= token === '['
    } else if (token === ']' || token === '}') open.pop()
    else if (token === ',' || token === '\n') {
      if (token === ',' || open.length === 0) inValue = open.at(-1) === '['
      dots = 0
    } else if (token[0] === '#') continue
    else if (inValue) {
      numbered += text.slice(copied, found.index) + literals.length
      copied = tokens.lastIndex
      literals.push(token)
      offsets.push(found.index)
    } else {
      dots += token.split('.', depthLimit + 2).length - 1
      if (dots > depthLimit) throw new Unreadable(tooDeep, text.slice(0, found.index).split('\n').length)
    }
  }
  return { text: numbered + text.slice(copied), literals, offsets }
}
