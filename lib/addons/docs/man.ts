import type { AnyCommand } from '../../core/internal.js'
import { type Block, type Line, type Paragraph, visible } from './block.js'
import { type DocsOptions, toJson } from './json.js'
import { pageOf } from './page.js'

/** How to write a man page. */
export interface ManOptions extends DocsOptions {
  /** The section of the manual: 1 by default. */
  readonly section?: number | string | undefined
  /** The date in the footer: `2025-01-31`, or a `Date` for its day in UTC. */
  readonly date?: string | Date | undefined
}

// Left bare, these would be markup, or be typeset as something that cannot be pasted into a shell.
const glyphs: Readonly<Record<string, string>> = {
  '\\': '\\(rs',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
}

const escaped = (text: string): string =>
  text.replace(
    /[\\'"`^~-]|[^\t -~]/gu,
    (character) => glyphs[character] ?? `\\[u${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
  )

// The indexer behind `apropos` and `whatis` reads neither numbered glyphs nor `\(rs`.
const indexed = (text: string): string =>
  visible(text).replace(/[ -~]/g, (character) => (character === '\\' ? '\\e' : escaped(character)))

// The empty glyph `\&` keeps a leading dot from being read as a request, and a final space from being lost. It also
// tells mandoc that a long line is intended.
const textLine = (roff: string): string =>
  (/^\.|^.{80}|[^\t -~]/.test(roff) ? '\\&' : '') + roff + (/[ \t]$/.test(roff) ? '\\&' : '')

const bold = (text: string): string => `\\fB${escaped(text)}\\fR`

// A literal that ends in a dot or comma is put in quotes if the sentence adds another. Bold alone would not set the two
// apart: it hardly shows on a dot, and is lost in a pipe.
const literal = (text: string, next = ''): string =>
  /[.,]$/.test(text) && /^[.,]/.test(next) ? `\\(lq${bold(text)}\\(rq` : bold(text)

const lineOf = (line: Line): string =>
  textLine(
    line.map(({ _tag, text }, at) => (_tag === 'Text' ? escaped(text) : literal(text, line[at + 1]?.text))).join(''),
  )

const paragraphOf = (piece: Paragraph): string =>
  piece._tag === 'Paragraph'
    ? piece.lines.map(lineOf).join('\n.br\n')
    : ['.EX', ...piece.lines.map((line) => textLine(escaped(line))), '.EE'].join('\n')

const blockOf = (block: Block, before: Block | undefined): Array<string> => {
  const opening = before?._tag === 'Heading' && before.depth < 4 ? [] : ['.PP']
  switch (block._tag) {
    case 'Heading':
      if (block.depth === 4) return [...opening, `\\fI${escaped(block.text)}\\fR`]
      return [block.depth === 2 ? `.SH "${block.text.toUpperCase()}"` : `.SS "${escaped(block.text)}"`]
    case 'Break':
      return ['.sp']
    case 'Item':
      return [
        '.TP',
        bold(block.term.text),
        ...(block.body.length > 0 ? [block.body.map(paragraphOf).join('\n.IP\n')] : []),
      ]
    case 'Example':
      return [
        ...opening,
        paragraphOf(block.input),
        ...(block.body.length > 0 ? ['.RS', block.body.map(paragraphOf).join('\n.PP\n'), '.RE'] : []),
      ]
    default:
      return [...opening, paragraphOf(block)]
  }
}

// The formatter parses the date, so its hyphens must not be escaped.
const dateOf = (date: string | Date): string =>
  escaped(visible(typeof date === 'string' ? date : (date.toJSON()?.slice(0, 10) ?? String(date)))).replaceAll(
    '\\-',
    '-',
  )

// mandoc warns about a page without a date, but takes this keyword for the day of reading. groff, which alone sets the
// register `.x`, would print the keyword, so it gets no date.
const undated = ['.ds Dt $Mdocdate$', '.if \\n(.x .ds Dt']

// Hyphenation and justification would garble flags. groff restores both from `HY` and `AD` at each paragraph.
const ragged = ['.nr HY 0', '.ds AD l', '.nh', '.ad l']

/** One page in the `man` macros for the whole program. Authors' text is never read as markup. */
export const toMan = (app: AnyCommand, options: ManOptions = {}): string => {
  const { section = 1, date } = options
  const reference = toJson(app, options)
  const { name, version, commands } = reference
  const field = (text: string): string => escaped(visible(text))
  const summary = (commands[0].summary ?? '').trim().replace(/\s*[\t\n]\s*/g, ' ')
  const nameLine = indexed(summary ? `${name} - ${summary}` : name)
  const title = [
    field(name.toUpperCase()),
    field(String(section)),
    date ? dateOf(date) : '\\*(Dt',
    field(version ? `${name} ${version}` : name),
  ]
  const lines = [
    ...(/[^ -~]/.test(nameLine) ? ['.\\" -*- coding: UTF-8 -*-'] : []),
    ...(date ? [] : undated),
    `.TH ${title.map((part) => `"${part}"`).join(' ')}`,
    ...ragged,
    '.SH "NAME"',
    textLine(nameLine),
    ...pageOf(reference).flatMap((block, at, blocks) => blockOf(block, blocks[at - 1])),
  ]
  return `${lines.join('\n')}\n`
}
