// The parts of a page, before they are written as Markdown or man. Their constructors escape every control character,
// except for the tabs of verbatim lines.
import { tame } from '../../core/internal.js'

/** A piece of a line: plain, typed by the user, or the name of the command at a path. */
export type Span =
  | { readonly _tag: 'Text' | 'Code'; readonly text: string }
  | { readonly _tag: 'Link'; readonly text: string; readonly path: string }

/** Spans that read as one line, however they are wrapped. */
export type Line = ReadonlyArray<Span>

/** Text that fills the width, or that is shown line for line. */
export type Paragraph =
  | { readonly _tag: 'Paragraph'; readonly lines: ReadonlyArray<Line> }
  | { readonly _tag: 'Verbatim'; readonly lines: ReadonlyArray<string> }

/**
 * A part of a page. A heading of depth 2 is one of the library's own titles. A heading with a `path` starts the part
 * about that command.
 */
export type Block =
  | Paragraph
  | { readonly _tag: 'Heading'; readonly depth: 2 | 3 | 4; readonly text: string; readonly path?: string | undefined }
  | { readonly _tag: 'Break' }
  | { readonly _tag: 'Item'; readonly term: Span; readonly body: ReadonlyArray<Paragraph> }
  | { readonly _tag: 'Example'; readonly input: Paragraph; readonly body: ReadonlyArray<Paragraph> }

/** Text on one line, with an escape such as `\x1b` for whatever would not be seen or is no character. */
export const visible = (raw: string): string =>
  tame(raw, Infinity).replace(/[\p{Cs}\ufffe\uffff]/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`)

/** Plain text. */
export const text = (raw: string): Span => ({ _tag: 'Text', text: visible(raw) })

/** Something that the user types. */
export const code = (raw: string): Span => ({ _tag: 'Code', text: visible(raw) })

/** A name that leads to a command's part of the page. */
export const link = (raw: string, path: string): Span => ({ _tag: 'Link', text: visible(raw), path })

/** A title. */
export const heading = (depth: 2 | 3 | 4, raw: string, path?: string): Block => ({
  _tag: 'Heading',
  depth,
  text: visible(raw.trim()),
  path,
})

/** A paragraph of the lines that are not empty, if there are any. */
export const paragraph = (...lines: ReadonlyArray<Line>): Array<Paragraph> => {
  const filled = lines.filter((line) => line.length > 0)
  return filled.length > 0 ? [{ _tag: 'Paragraph', lines: filled }] : []
}

/** Lines that keep their spaces and tabs. */
export const verbatim = (raw: string): Paragraph => ({
  _tag: 'Verbatim',
  lines: raw.split('\n').map((line) => line.split('\t').map(visible).join('\t')),
})

/** An author's text. Blank lines part paragraphs, line ends stay, and a line with an indent or a tab is verbatim. */
export const prose = (raw: string | null): Array<Paragraph> => {
  const runs: Array<{ isVerbatim: boolean; lines: Array<string> }> = []
  let blanks = 0
  for (const line of (raw ?? '').split('\n').map((whole) => whole.trimEnd())) {
    const last = runs.at(-1)
    const isVerbatim = /^\s|\t/.test(line)
    if (line && last?.isVerbatim === isVerbatim && (isVerbatim || blanks === 0))
      last.lines.push('\n'.repeat(blanks) + line)
    else if (line) runs.push({ isVerbatim, lines: [line] })
    blanks = line ? 0 : blanks + 1
  }
  return runs.map(({ isVerbatim, lines }) =>
    isVerbatim ? verbatim(lines.join('\n')) : { _tag: 'Paragraph', lines: lines.map((line) => [text(line)]) },
  )
}
