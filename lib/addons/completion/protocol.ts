// What a script asks and the program answers. Installed scripts outlive releases, so version 1 can never change.

import type { Command, World } from '../../index.js'
import { escapeIn, finishIn, readLine, tailOf } from './bash-line.js'
import { type Offer, offer } from './complete.js'
import { unquote } from './nushell-word.js'

/** The name of the hidden flag that starts a request, and the first line of an answer. */
export const requestName = 'clip-complete'

/** A line of an answer: its kind, then its fields. */
type Row = ReadonlyArray<string>

type Ask = (words: ReadonlyArray<string>) => Promise<Offer>

const controls = /\p{Cc}+/gu

// A control character would break the answer's lines, or act on the terminal.
const isPrintable = (text: string): boolean => text.search(controls) < 0

/**
 * The kind of row for a candidate. The shell puts a space after a `word`, but not after a `part`: more is likely to
 * follow a folder, a `key=` or a spelling such as `--define:`.
 */
const kindOf = (value: string): string => (/[/=]$|^[-+][^=]*[:.,]$/.test(value) ? 'part' : 'word')

const rowsOf = ({ candidates, lead, files }: Offer, filesRow: Row): Array<Row> => {
  const rows = candidates.map(({ value, summary = '' }) => [
    kindOf(value),
    value.slice(lead.length),
    summary.replace(controls, ' ').trim(),
  ])
  return isPrintable(lead) ? [['lead', lead], ...rows, ...(files ? [filesRow] : [])] : []
}

const answerWords = async (ask: Ask, words: ReadonlyArray<string>): Promise<Array<Row>> =>
  rowsOf(await ask(words), ['files'])

const answerNushell = async (ask: Ask, spans: ReadonlyArray<string>): Promise<Array<Row>> => {
  const words = spans.map(unquote)
  const found = await ask(words)
  const path = (words.at(-1) ?? '').slice(found.lead.length)
  const cut = path.lastIndexOf('/') + 1
  return rowsOf(found, ['files', path.slice(0, cut), path.slice(cut)])
}

/** The longest text that all of these start with. */
const sharedStart = (texts: ReadonlyArray<string>): string => {
  const letters = [...(texts[0] ?? '')]
  for (const text of texts) while (!text.startsWith(letters.join(''))) letters.pop()
  return letters.join('')
}

// The COMP_TYPE of a first Tab, which lists nothing and inserts what all candidates share.
const firstTab = '9'

// The values of COMP_TYPE with which bash only lists the candidates, or inserts whole ones.
const wholeTabs = ['37', '42', '63']

const answerBash = async (ask: Ask, request: ReadonlyArray<string>): Promise<Array<Row>> => {
  const [line = '', passed = '', type = '', wordBreaks] = request
  const tail = tailOf(line, passed, wordBreaks)
  const { words, redirected } = readLine(line)
  if (redirected) return [['files']]
  const head = readLine(line.slice(0, line.length - tail.length))
  if (words.length < 2 || head.words.length !== words.length) return []
  const { quote } = head
  const kept = head.words.at(-1) as string
  const word = words.at(-1) as string
  const { candidates, lead, files } = await ask(words.slice(1))
  const values = candidates.map(({ value }) => value).filter(isPrintable)
  const ends = values.map((value) => value.slice(kept.length))
  const rows = values.map((value) => [kindOf(value), finishIn(quote, value.slice(kept.length))])
  // Bash inserts the start that all rows share, which could end in half an escape. An extra row limits it to a whole
  // one.
  const shared = escapeIn(quote, sharedStart(ends))
  const isCut = !wholeTabs.includes(type) && shared !== sharedStart(rows.map(([, text]) => text as string))
  if (ends.length > 1 && (type === firstTab || isCut)) rows.push(['word', shared])
  if (!files) return rows
  // Readline's own completion of files sees only the tail, and only steps in when there is no candidate.
  if (kept === lead && rows.length === 0) return [['files']]
  return quote ? rows : [...rows, ['glob', escapeIn('', word.slice(kept.length)), word.slice(lead.length)]]
}

const formats = /* @__PURE__ */ new Map([
  ['words', answerWords],
  ['bash', answerBash],
  ['nushell', answerNushell],
])

/** The answer to the words after the request's flag, or undefined if they are not a request that it knows. */
export const answer = async (
  app: Command,
  [version, dashes, format, ...rest]: ReadonlyArray<string>,
  world: World,
): Promise<string | undefined> => {
  const respond = formats.get(format ?? '')
  if (version !== '1' || dashes !== '--' || !respond) return undefined
  const rows = await respond((words) => offer(app, words, world), rest)
  const lines = rows.filter((row) => row.every(isPrintable)).map((row) => row.join('\t'))
  // The answer starts with a line end, in case the program or a completer has printed an unfinished line.
  return ['', requestName, ...lines, 'end', ''].join('\n')
}
