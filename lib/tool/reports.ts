// What `check`, `diff` and `docs` have to say about a program.
import { type Command, joinWords, type ParseError, renderErrors } from 'clip-ts'
import { type CheckOptions, checkLines, diff } from 'clip-ts/check'
import { type Reference, toConfigSchema, toJson, toMan, toMarkdown } from 'clip-ts/docs'
import { readText } from './files.js'

/** What to print, and whether it holds a finding. */
export interface Report {
  readonly text: string
  readonly failed: boolean
}

interface Options {
  readonly name: string
  readonly json: boolean
}

const jsonOf = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`

const formatOf = (file: string): CheckOptions['format'] => {
  if (/\.(md|mdx|markdown)$/i.test(file)) return 'markdown'
  if (/\.(ya?ml|json)$/i.test(file)) return 'yaml'
  return /\.(sh|bash|zsh)$/i.test(file) ? 'script' : undefined
}

/** An error and its hints on one line, without the usage. */
const messageOf = (app: Command, error: ParseError, name: string): string => {
  const [, text = ''] = /^Error: (.*?)(?:\n\n|\n?$(?!\n))/ms.exec(renderErrors(app, [error], { name })) ?? []
  return text.replace(/[.?]?\n\s*/g, (end) => (end.startsWith('?') ? '? ' : '. '))
}

/** The calls of a program in these files that do not parse. */
export const checkReport = (app: Command, files: ReadonlyArray<string>, { name, json }: Options): Report => {
  const found = files.flatMap((file) =>
    checkLines(app, readText(file), { name, format: formatOf(file) }).map(({ line, words, errors }) => ({
      file,
      line,
      words,
      messages: errors.map((error) => messageOf(app, error, name)),
    })),
  )
  const lines = found.flatMap(({ file, line, messages }) => messages.map((message) => `${file}:${line}: ${message}\n`))
  return { text: json ? jsonOf(found) : lines.join(''), failed: found.length > 0 }
}

const referenceIn = (file: string): Reference => {
  const text = readText(file)
  try {
    const data = JSON.parse(text)
    if (data.formatVersion && data.commands) return data
  } catch {
    // The error below says more than the place of a bad character would.
  }
  throw new Error(`${file} is no description of a program. Write one with: clip-ts docs APP --format json`)
}

/** The changes from a stored description to a program. Only a breaking one is a finding. */
export const diffReport = (old: string, app: Command, { name, json }: Options): Report => {
  const before = referenceIn(old)
  const changes = diff(before, toJson(app, { name, hidden: true }))
  const lines = changes.map(({ breaking, command, message, words }) => {
    const line = words ? `, as in: ${joinWords([before.name, ...words])}` : ''
    return `${breaking ? 'breaking' : 'safe'}: ${`${before.name} ${command}`.trim()}: ${message}${line}\n`
  })
  return { text: json ? jsonOf(changes) : lines.join(''), failed: changes.some(({ breaking }) => breaking) }
}

/** The writer of each format of `docs`. */
export const writers = {
  man: toMan,
  markdown: toMarkdown,
  json: (app, options) => jsonOf(toJson(app, options)),
  schema: (app, options) => jsonOf(toConfigSchema(app, options)),
} satisfies Record<string, typeof toMarkdown>
