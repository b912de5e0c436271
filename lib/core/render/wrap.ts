// biome-ignore lint/suspicious/noControlCharactersInRegex: a style, or either end of a hyperlink
const escapes = /\x1b\[([\d:;]*)m|\x1b\]8;[^;]*;(.*?)(?:\x07|\x1b\\)/g

/** The width of a text in terminal cells. The tables for all but plain ASCII are set up only when they are used. */
export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text)
    ? text.length
    : (require('fast-string-width') as typeof import('fast-string-width')).default(text.replace(escapes, ''))

// A line breaks at a space, but not the one in `(default: dev)`. Chinese and Japanese have no spaces: a line may break
// before any letter or opening bracket, but not after the bracket.
const breaks =
  /(?<=[^ ])(?<!\(\w{1,12}:)(?= )|(?<=[^ (<[\u300c\u300e\uff08])(?=[\u3041-\u30fa\u3400-\u9fff\u300c\u300e\uff08])/

/**
 * Splits a text into the pieces between which a line may break. A short aside in brackets stays one piece, if it fits
 * on a line.
 */
const piecesOf = (text: string, width: number): Array<string> => {
  const pieces: Array<string> = []
  const all = text.split(breaks)
  for (let at = 0; at < all.length; ) {
    const ahead = all.slice(at, at + 5)
    const count = /^ *\([^)]*$/.test(all[at] as string) ? ahead.findIndex((piece) => piece.includes(')')) + 1 : 0
    const aside = ahead.slice(0, count).join('')
    const isWhole = count > 0 && widthOf(aside) <= Math.min(width, 32)
    pieces.push(isWhole ? aside : (all[at] as string))
    at += isWhole ? count : 1
  }
  return pieces
}

const wrapLine = (line: string, width: number): Array<string> => {
  // The breaks are found in the bare text, so that no style can move one.
  const marks = new Map<number, string>()
  let removed = 0
  const bare = line.replace(escapes, (sequence, _, __, index: number) => {
    marks.set(index - removed, (marks.get(index - removed) ?? '') + sequence)
    removed += sequence.length
    return ''
  })
  const text = bare.trimEnd()
  const lines: Array<string> = []
  let current = ''
  let used = 0
  let at = 0
  const take = (length: number, kept: boolean): void => {
    for (const end = at + length; at < end; at++) current += (marks.get(at) ?? '') + (kept ? bare[at] : '')
  }
  for (let piece of /^\s/.test(text) ? [text] : piecesOf(text, width)) {
    if (at && used + widthOf(piece) > width) {
      take(piece.length - piece.trimStart().length, false)
      lines.push(current)
      current = ''
      used = 0
      piece = piece.trimStart()
    }
    take(piece.length, true)
    used += widthOf(piece)
  }
  take(bare.length + 1 - at, false)
  return [...lines, current]
}

/**
 * The ANSI code that turns off the style which this code turns on: 22 for 1, which is bold. For a code that turns
 * nothing on, it is that code itself.
 */
const closerOf = (code: number): number =>
  ({ 1: 22, 6: 25, 21: 24, 53: 55, 58: 59 })[code] ??
  (code < 10 ? code + 20 : code > 89 ? closerOf(code - 60) : code > 29 && code < 50 ? code - (code % 10) + 9 : code)

/** Closes styles and hyperlinks at the end of each line and reopens them on the next, so that none covers an indent. */
export const sealed = (lines: ReadonlyArray<string>): Array<string> => {
  if (!lines.some((line) => line.includes('\x1b'))) return [...lines]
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
  // Most texts are one short plain line, and a program may list hundreds.
  text.length <= width && /^[ -~]*$/.test(text)
    ? [text.trimEnd()]
    : sealed(text.split(/\r?\n/).flatMap((line) => wrapLine(line, width)))

/** Indents each line that is not empty. */
export const indent = (lines: ReadonlyArray<string>, cells: number): Array<string> =>
  lines.map((line) => line && ' '.repeat(cells) + line)
