// biome-ignore lint/suspicious/noControlCharactersInRegex: a style, or either end of a hyperlink
const escapes = /\x1b\[([\d:;]*)m|\x1b\]8;[^;]*;(.*?)(?:\x07|\x1b\\)/g

/** The width of a text in terminal cells. The tables for all but plain ASCII are set up only when they are used. */
export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text)
    ? text.length
    : (require('fast-string-width') as typeof import('fast-string-width')).default(text.replace(escapes, ''))

// A line breaks at a space, but not the one in `(default: dev)`.
// Chinese and Japanese have no spaces: a line may break before any letter or opening bracket, but not after the bracket.
const breaks = /(?<=[^ ])(?<!\(\w{1,12}:)(?= )|(?<=[^ (<[「『（])(?=[\u3041-\u30fa\u3400-\u9fff「『（])/

const wrapLine = (line: string, width: number): Array<string> => {
  const lines: Array<string> = []
  let current = ''
  let used = 0
  let start = 0
  // The address of a hyperlink is no place to break.
  const masked = line.trimEnd().replace(escapes, (sequence) => '_'.repeat(sequence.length))
  for (const { length } of masked.split(breaks)) {
    const piece = line.slice(start, start + length)
    start += length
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

/** The code that ends what a code of a style starts, or else the code itself. */
const closerOf = (code: number): number =>
  ({ 1: 22, 6: 25, 21: 24, 53: 55, 58: 59 })[code] ??
  (code < 10 ? code + 20 : code > 89 ? closerOf(code - 60) : code > 29 && code < 50 ? code - (code % 10) + 9 : code)

/** Closes styles and hyperlinks at the end of each line and reopens them on the next, so that none covers an indent. */
export const sealed = (lines: ReadonlyArray<string>): Array<string> => {
  const styles = new Map<number, string>()
  let link = ''
  return lines.map((line) => {
    const opening = [...styles.values(), link].join('')
    for (const [sequence, codes, address] of line.matchAll(escapes)) {
      if (codes === undefined) link = address ? sequence : ''
      else
        for (const [style] of codes.matchAll(/[345]8;(?:5|2;\d*;\d*);\d*|(?<![^;])[^;]*/g)) {
          const code = Number.parseInt(`0${style}`, 10)
          const closer = closerOf(code)
          if (!code) styles.clear()
          else if (code === closer) styles.delete(code)
          // Bold and dim add up, where one colour replaces another.
          else styles.set(closer, `${(code < 3 && styles.get(closer)) || ''}\x1b[${style}m`)
        }
    }
    const closing = [...styles.keys()].map((code) => `\x1b[${code}m`).join('')
    return line && opening + line + (link && '\x1b]8;;\x07') + closing
  })
}

/** Breaks a text between words into lines of at most `width` cells. Its own line ends and indented lines are kept. */
export const wrap = (text: string, width: number): Array<string> =>
  sealed(text.split(/\r?\n/).flatMap((line) => (/^\s/.test(line) ? line.trimEnd() : wrapLine(line, width))))
