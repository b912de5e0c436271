import assert from 'node:assert/strict'
import { command, flag, renderHelp, withFlag, withSection, withSummary, withUsage } from 'clip-ts'
import { test } from 'uvu'

const first = 'one two three four five'
const second = 'six seven eight'
const sgr = (codes: string): string => `\x1b[${codes}m`

/** The lines of a flag's summary, in a column of 25 cells. */
const linesOf = (summary: string): Array<string> => {
  const lines = renderHelp(command.new('app', withFlag(flag.boolean('x', withSummary(summary)))), '', { columns: 50 })
    .split('Options:\n')[1]
    ?.split('\n')
  return (
    lines
      ?.slice(
        0,
        lines.findIndex((line) => line.includes('--help')),
      )
      .map((line) => line.slice(25)) ?? []
  )
}

const styles: ReadonlyArray<[open: string, close: string]> = [
  ['1', '22'],
  ['4', '24'],
  ['4:3', '24'],
  ['31', '39'],
  ['91', '39'],
  ['104', '49'],
  ['38;5;1', '39'],
  ['48;2;0;1;4', '49'],
]
for (const [open, close] of styles)
  test(`the style ${open} is closed at the end of a line and reopened after the indent`, () =>
    assert.deepEqual(
      linesOf(`${sgr(open)}${first} ${second}${sgr(close)}`),
      [first, second].map((line) => sgr(open) + line + sgr(close)),
    ))

test('only the styles that are still on are reopened', () => {
  const start = `${sgr('1;31')}${sgr('2')}${sgr('4')}${sgr('32')}${first}${sgr('24')}`
  assert.deepEqual(linesOf(`${start} ${second}${sgr('0')}`), [
    start + sgr('22') + sgr('39'),
    sgr('1') + sgr('2') + sgr('32') + second + sgr('0'),
  ])
})

test('a style that ends on its line adds nothing', () => {
  for (const end of ['39', '0', '', '1;']) {
    const styled = sgr('31') + first + sgr(end)
    assert.deepEqual(linesOf(`${styled} ${second}`), [styled, second])
  }
})

test("a style is closed at the author's own line ends, and where the author forgot to", () => {
  assert.deepEqual(linesOf(`${sgr('4')}a\n\nb`), [`${sgr('4')}a${sgr('24')}`, '', `${sgr('4')}b${sgr('24')}`])
  const help = renderHelp(command.new('app', withUsage(`${sgr('4')}a\nb${sgr('24')}`)))
  assert.ok(help.includes(`a${sgr('24')}\n  ${sgr('4')}b`), help)
})

for (const end of ['\x07', '\x1b\\'])
  test(`a hyperlink that ends in ${JSON.stringify(end)} is reopened, and its address is never broken`, () => {
    const open = `\x1b]8;id=1;https://example.com/日本語/a long name that would not fit${end}`
    assert.deepEqual(linesOf(`${open}${first} ${second}\x1b]8;;${end}\nplain`), [
      `${open}${first}\x1b]8;;\x07`,
      `${open}${second}\x1b]8;;${end}`,
      'plain',
    ])
  })

for (const title of ['', ' '])
  test(`the section ${JSON.stringify(title)} is a block with no title`, () => {
    const help = renderHelp(command.new('app', withFlag(flag.boolean('x', withSection(title), withSummary('Apart')))))
    assert.match(help, /--help +Print[^\n]*\n\n {2}-x +Apart\n$/)
  })

test.run()
