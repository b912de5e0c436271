// Draws what the README's program really prints. `node scripts/picture.mjs > docs/screens.svg` renews the picture.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const calls = ['hello --help', 'hello --luod --times 9 Bruse']
const columns = 52
// In pixels. A cell is a little wider than that of the common monospace fonts, so that the text fits in any of them.
const [fontSize, cell, lineHeight, padding, gap] = [13, 8, 18, 14, 10]
const panelWidth = columns * cell + 2 * padding

// Each panel has its own background, so these hold on a dark and a light page.
const [background, border, foreground] = ['#161b22', '#484f58', '#e6edf3']
const colours = { 31: '#ff7b72', 32: '#56d364', 33: '#e3b341', 36: '#56d4dd' }
const effects = {
  ...Object.fromEntries(Object.entries(colours).map(([code, fill]) => [code, { fill }])),
  1: { 'font-weight': 'bold' },
  2: { 'fill-opacity': '.65' },
  22: { 'font-weight': undefined, 'fill-opacity': undefined },
  39: { fill: undefined },
}

const root = new URL('..', import.meta.url)
const [, program] = /^```ts\n(.*?)^```$/ms.exec(readFileSync(new URL('README.md', root), 'utf8'))

const screenOf = (call) => {
  const words = ['--input-type=module', '--eval', program, '--', ...call.split(' ')]
  const env = { FORCE_COLOR: '1', COLUMNS: `${columns}` }
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: root, env, encoding: 'utf8' })
  if (status !== 0 && status !== 2) throw new Error(`greet ${call} failed: ${stderr}`)
  return `$ greet ${call}\n${stdout}${stderr}`.trimEnd().split('\n')
}

const spansOf = (line) => {
  const style = {}
  const parts = line.split('\x1b').map((part, index) => {
    const [, code, text] = index === 0 ? [part, undefined, part] : /^\[(\d+)m(.*)/.exec(part)
    if (code && !effects[code]) throw new Error(`no look for the escape code ${code}`)
    Object.assign(style, effects[code])
    const attributes = Object.entries(style).flatMap(([name, value]) => (value ? `${name}="${value}"` : []))
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
    return text && attributes.length > 0 ? `<tspan ${attributes.join(' ')}>${escaped}</tspan>` : escaped
  })
  return parts.join('')
}

const screens = calls.map(screenOf)
const width = screens.length * (panelWidth + gap) - gap
const height = Math.max(...screens.map((lines) => lines.length)) * lineHeight + 2 * padding

const panelOf = (lines, index) => [
  `<g transform="translate(${index * (panelWidth + gap)})">`,
  `<rect x=".5" y=".5" width="${panelWidth - 1}" height="${height - 1}" rx="8" fill="${background}" stroke="${border}"/>`,
  ...lines.flatMap((line, row) =>
    line ? `<text x="${padding}" y="${padding + fontSize + row * lineHeight}">${spansOf(line)}</text>` : [],
  ),
  '</g>',
]

const font = `font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="${fontSize}"`
console.log(
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${font} fill="${foreground}" xml:space="preserve">`,
    '<title>A help screen and an error screen</title>',
    '<style>text{white-space:pre}</style>',
    ...screens.flatMap(panelOf),
    '</svg>',
  ].join('\n'),
)
