import type { AnyCommand } from '../../core/internal.js'
import { type Block, code, type Line, paragraph, prose, type Span, visible } from './block.js'
import { sentence } from './item.js'
import { type DocsOptions, toJson } from './json.js'
import { pageOf } from './page.js'

/** The fragment of each command's heading, by path. */
type Anchors = ReadonlyMap<string | undefined, string>

// An automatic link would keep the backslashes inside it, so the start of one is escaped too. `$` is GitHub's mark
// for mathematics, and braces are code in MDX.
const escaped = (text: string): string => text.replace(/[\\`*_~[\]<>&|#${}@]|:(?=\/\/)|(?<=www)\./gi, '\\$&')

const fence = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least))

const spanOf = (span: Span, anchors: Anchors): string => {
  const { text } = span
  if (span._tag === 'Link') return `[${escaped(text)}](#${anchors.get(span.path)})`
  if (span._tag === 'Text') return escaped(text)
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : ''
  return fence(text, 1) + padding + text + padding + fence(text, 1)
}

// At the start of a line these would begin a list, underline a heading or align a table.
const lineOf = (line: Line, anchors: Anchors): string =>
  line
    .map((span) => spanOf(span, anchors))
    .join('')
    .replace(/^(?=[-+=:])|(?<=^\d{1,9})(?=[.)])/, '\\')

const bullet = (content: string): string => `- ${content.replace(/\n(?!\n)/g, '\n  ')}`

const blockOf = (block: Block, anchors: Anchors): string => {
  const render = (blocks: ReadonlyArray<Block>): string => blocks.map((inner) => blockOf(inner, anchors)).join('\n\n')
  switch (block._tag) {
    case 'Heading':
      return `${'#'.repeat(block.depth)} ${escaped(block.text)}`
    case 'Break':
      return '---'
    case 'Paragraph':
      return block.lines.map((line) => lineOf(line, anchors)).join('\\\n')
    case 'Verbatim': {
      const text = block.lines.join('\n')
      return `${fence(text, 3)}text\n${text}\n${fence(text, 3)}`
    }
    case 'Item': {
      const [first] = block.body
      const joint = !first ? '' : first._tag === 'Paragraph' ? ': ' : ':\n\n'
      return bullet(lineOf([block.term], anchors) + joint + render(block.body))
    }
    case 'Example':
      return bullet(render([...block.body, block.input]))
  }
}

/** The fragments that GitHub gives the headings: punctuation goes, and a repeated one is numbered. */
const anchorsOf = (title: string, blocks: ReadonlyArray<Block>): Anchors => {
  const anchors = new Map<string | undefined, string>()
  const repeats = new Map<string, number>()
  for (const { text, path } of [{ text: title, path: '' }, ...blocks.filter((block) => block._tag === 'Heading')]) {
    const slug = text
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-')
    let anchor = slug
    let count = repeats.get(slug) ?? 0
    while (repeats.has(anchor)) anchor = `${slug}-${++count}`
    repeats.set(slug, count).set(anchor, 0)
    anchors.set(path, anchor)
  }
  return anchors
}

/** One CommonMark page for the whole program, with a final line end. Authors' text is never read as markup. */
export const toMarkdown = (app: AnyCommand, options: DocsOptions = {}): string => {
  const reference = toJson(app, options)
  const { name, version, commands } = reference
  const title = visible(name)
  const blocks = [
    ...prose(commands[0].summary),
    ...paragraph(sentence('Version', version ? [code(version)] : [])),
    ...pageOf(reference),
  ]
  const anchors = anchorsOf(title, blocks)
  return `${[`# ${escaped(title)}`, ...blocks.map((block) => blockOf(block, anchors))].join('\n\n')}\n`
}
