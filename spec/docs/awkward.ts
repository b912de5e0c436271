// Text that is markup somewhere, and a program that says it in every place where an author can.
import assert from 'node:assert/strict'
import {
  arg,
  type Command,
  command,
  flag,
  source,
  value,
  withArg,
  withCommand,
  withDefault,
  withDeprecation,
  withDescription,
  withExample,
  withFlag,
  withImplicit,
  withPlaceholder,
  withSection,
  withSources,
  withSummary,
  withUsage,
  withVersion,
} from 'clip-ts'
import fc from 'fast-check'

/** What the author wrote, and what the reader is to see. */
type Piece = readonly [written: string, seen: string]

const printable = Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at))
const roff = ['.SH X', "'br", '.\\" x', '\\fB', '\\e', '\\(em', '\\*(Dt', '\\c', '\\&', '..', '--']
const markdown = [
  '**a**',
  '_a_',
  '`a`',
  '```',
  '~~~',
  '~~a~~',
  '<b>',
  '<!--',
  '&amp;',
  '&#35;',
  '[a](b)',
  '![a](b)',
  '[a]: b',
  '[^1]',
  '[x] ',
  '# ',
  '> ',
  '- ',
  '+ ',
  '1. ',
  '2) ',
  '---',
  '===',
  '| a | b |',
  ':-:',
  '-|-',
  'https://example.com/a_b',
  'www.example.com/a_b',
  'a_b@example.com',
]
const foreign = ['é', 'e\u0301', 'ß', '日本語', '🙂', 'עברית', '—', '’']
const spaces = [' ', '  ', '    ', '\t', 'word '.repeat(40), 'x'.repeat(200)]
const controls: ReadonlyArray<Piece> = [
  ['\0', '\\x00'],
  ['\b', '\\x08'],
  ['\x1b[1m', '\\x1b[1m'],
  ['\x7f', '\\x7f'],
  ['\x85', '\\x85'],
  ['a\rb', 'a\\rb'],
  ['\u202e', '\\u202e'],
  ['\ud800', '\\ud800'],
  ['\uffff', '\\uffff'],
]

const among = (texts: ReadonlyArray<string>): fc.Arbitrary<Piece> =>
  fc.constantFrom(...texts.map((text): Piece => [text, text]))

const awkward = fc
  .array(
    fc.oneof(
      ...[printable, roff, markdown, markdown, foreign, spaces, ['\n'], ['\n', '\n\n', '\n  ']].map(among),
      fc.constantFrom(...controls),
    ),
    { minLength: 1, maxLength: 12 },
  )
  .map((pieces): Piece => [pieces.map(([written]) => written).join(''), pieces.map(([, seen]) => seen).join('')])
  .filter(([written]) => /\S/.test(written))

/** A program with `prose` where lines may break, `line` where they may not, and `word` where a shell would read it. */
const saying = (prose: string, line: string, word: string): Command =>
  command.new(
    'app',
    withSummary(prose),
    withDescription(prose),
    withVersion(line),
    withFlag(flag.boolean('top', withSection(`${line}!`))),
    withCommand(
      command.new(
        'sub',
        withSummary(prose),
        withDescription(prose),
        withDeprecation(`a${prose}`),
        withUsage(`a${prose}`),
        withArg(arg.string('arg', withPlaceholder(line), withDescription(prose))),
        withFlag(
          flag.new('choice', value.oneOf(word), withDefault(word), withImplicit(word), withSection(`${line}!`)),
          flag.string('variable', withSummary(prose), withSources(source.env(`A${line}`))),
        ),
        withExample([`${prose} `], prose),
      ),
    ),
  )

const squeezed = (text: string): string => text.replace(/\s/g, '')

/**
 * Checks that any text reads as it was written. Spaces aside, the page must be the one for three plain markers, with
 * that text in their places. `read` renders a program and gives what a reader sees.
 */
export const assertTextStaysText = (read: (app: Command) => string, numRuns: number): void => {
  const plain = squeezed(read(saying('PROSE', 'LINE ', 'WORD ')))
  for (const marker of ['PROSE', "'PROSE'", 'LINE', "'WORD'"]) assert.ok(plain.includes(marker), marker)
  const law = fc.property(awkward, ([written, seen]) => {
    const oneLine = (text: string): string => text.replaceAll('\n', '\\n').replaceAll('\t', '\\t')
    const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`
    const line = oneLine(seen)
    const texts: Record<string, string> = {
      "'PROSE'": quoted(seen),
      PROSE: seen,
      "'LINE'": quoted(line),
      "'ALINE'": quoted(`A${line}`),
      'LINE!': `${oneLine(seen.trimStart())}!`,
      LINE: line,
      "'WORD'": quoted(line),
    }
    const expected = plain.replace(/'PROSE'|PROSE|'A?LINE'|LINE!?|'WORD'/g, (marker) => texts[marker] ?? marker)
    assert.equal(squeezed(read(saying(written, `${written} `, `${written} `))), squeezed(expected))
  })
  fc.assert(law, { seed: 5, numRuns })
}
