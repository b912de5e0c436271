/** The width of a text in terminal cells. The tables for all but plain ASCII are set up only when they are used. */
export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text)
    ? text.length
    : (require('fast-string-width') as typeof import('fast-string-width')).default(text)

// A line breaks at a space, but not the one in `(default: dev)`.
// Chinese and Japanese have no spaces: a line may break before any letter or opening bracket, but not after the bracket.
const breaks = /(?<=[^ ])(?<!\(\w{1,12}:)(?= )|(?<=[^ (<[「『（])(?=[\u3041-\u30fa\u3400-\u9fff「『（])/

const wrapLine = (line: string, width: number): Array<string> => {
  const lines: Array<string> = []
  let current = ''
  let used = 0
  for (const piece of line.trimEnd().split(breaks)) {
    if (current && used + widthOf(piece) > width) {
      lines.push(current)
      current = piece.trimStart()
      used = widthOf(current)
    } else {
      current += piece
      used += widthOf(piece)
    }
  }
  return [...lines, current]
}

/** Breaks a text between words into lines of at most `width` cells. Its own line ends and indented lines are kept. */
export const wrap = (text: string, width: number): Array<string> =>
  text.split(/\r?\n/).flatMap((line) => (/^\s/.test(line) ? line.trimEnd() : wrapLine(line, width)))
