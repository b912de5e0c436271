import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../model/data.js'
import type { ParseError } from '../model/error.js'
import type { Grammar, Level } from '../model/level.js'
import { sizeLimit } from '../model/limits.js'
import type { Origin } from '../model/origin.js'
import type { Inquiry } from '../model/source.js'
import { openNeeds, startInquiry } from '../parse/inquiry.js'
import { startMatch } from '../parse/match.js'
import { failing, type ParseResult, parseWords } from '../parse/parse.js'
import { concealing } from '../parse/secrets.js'
import { matchStart } from '../parse/words.js'
import { addressOf } from '../source/address.js'
import { readAddress } from '../source/content.js'
import { fail, perRun } from '../source/inquiry.js'
import { splitWords } from '../text/shell.js'
import { isUrl, redact } from '../text/url.js'
import type { Amended } from '../typing/option.js'
import { isWindows } from '../value/path.js'
import { addSyntax } from './syntax.js'

const deepest = 10
const cure = 'to pass a word that starts with @, attach it with = or put -- before it'

// Quoted and escaped text, then a comment. On Windows a backslash belongs to a path, and escapes nothing.
const posixPieces = /\\[\s\S]#?|'[^']*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|(?<![^ \t\n])#.*/g
const windowsPieces = /\\|'[^']*'|"[^"]*"|(?<![^ \t\n])#.*/g

const wordsIn = (text: string, onWindows: boolean): Either<string, ReadonlyArray<string>> =>
  splitWords(
    text.replace(/\r\n?/g, '\n').replace(onWindows ? windowsPieces : posixPieces, (piece) => {
      if (piece[0] === '#') return ''
      return onWindows && piece[0] !== "'" ? piece.replaceAll('\\', '\\\\') : piece
    }),
  )

/** The words in the file that `@path` names, and its address. Without them, the inquiry has an error or a need. */
const readWords = (
  inquiry: Inquiry,
  path: string,
  around: ReadonlyArray<string>,
): { address: string; words: ReadonlyArray<string> } | 'failed' => {
  if (isUrl(path)) return fail(inquiry, redact(path), 'a response file is named by a path, not a URL')
  const address = addressOf(path, inquiry.world)
  if (address === undefined) return fail(inquiry, path, 'the home or working folder that it counts from is unknown')
  if (around.includes(address)) return fail(inquiry, address, 'this response file includes itself')
  if (around.length === deepest)
    return fail(inquiry, address, `response files are nested deeper than the limit of ${deepest}`)
  const content = readAddress(inquiry, address, address)
  if (content === 'failed') return content
  if (!content) return fail(inquiry, address, `no such file; ${cure}`)
  const words = perRun(inquiry, `words ${address}`, () => wordsIn(content.text, isWindows(address)))
  return words._tag === 'Left' ? fail(inquiry, address, words.left) : { address, words: words.right }
}

interface Expansion {
  readonly words: Array<string>
  /** For each of them, the index of the word that it came from. */
  readonly indexes: Array<number>
  /** For each error, the place in `words` of the `@path` that it is about. */
  readonly culprits: Map<ParseError, number>
}

/** The words that a command line stands for. A file that cannot be read stands for its own name. */
const expand = (inquiry: Inquiry, argv: ReadonlyArray<string>): Expansion => {
  const { words, indexes, culprits }: Expansion = { words: [], indexes: [], culprits: new Map() }
  let ended = false
  let room = sizeLimit
  const add = (word: string, index: number, around: ReadonlyArray<string>): void => {
    ended ||= word === '--'
    const before = inquiry.errors.length
    const file = ended || !/^@./s.test(word) ? undefined : readWords(inquiry, word.slice(1), around)
    if (!file || file === 'failed') {
      if (inquiry.errors.length > before) culprits.set(inquiry.errors[before] as ParseError, words.length)
      words.push(word)
      indexes.push(index)
      return
    }
    const within = [...around, file.address]
    for (const inner of file.words) {
      // Files that name each other many times over could stand for any number of words. Opening one costs as a long word.
      room -= inner.length + (inner[0] === '@' ? 256 : 1)
      if (room < 0) return void fail(inquiry, within[0] as string, 'it stands for more than the limit of 16 MiB')
      add(inner, index, within)
    }
  }
  for (const [index, word] of argv.entries()) add(word, index, [])
  return { words, indexes, culprits }
}

/** Takes the path out of an error if it may be a secret that starts with `@`. */
const concealingPaths = (root: Level, { words, culprits }: Expansion): ((error: ParseError) => ParseError) => {
  const match = matchStart(root, words)
  const conceal = concealing(match)
  return (error) => {
    const index = culprits.get(error)
    if (index === undefined) return error
    const { command } = error
    const echo = conceal({ _tag: 'UnexpectedArg', command, actual: words[index] as string, index })
    // Which flags of a lazy command are secret is not known yet.
    const isSecret =
      ('actual' in echo && echo.actual === '***') || (match.level.node.load && words[index - 1]?.[0] === '-')
    return isSecret ? { _tag: 'SourceFailed', command, source: '@***', message: `it cannot be read; ${cure}` } : error
  }
}

/** A result whose indexes count in the words that were typed. */
const reindexed = (result: ParseResult, indexes: ReadonlyArray<number>): ParseResult => {
  const at = <Placed extends ParseError | Origin>(item: Placed): Placed => ({
    ...item,
    ...('index' in item && { index: indexes[item.index] }),
    ...('origin' in item && { origin: at(item.origin) }),
    ...('origins' in item && { origins: item.origins.map(at) }),
  })
  if (result._tag === 'Left') return left(result.left.map(at) as never)
  const run = result.right
  if (run._tag !== 'Run') return result
  const origins = Object.entries<Origin>(run.origins).map(([key, origin]) => [key, at(origin)])
  return right({ ...run, origins: Object.fromEntries(origins) })
}

const parseExpanded: Grammar['parse'] = (root, argv, world, progress) => {
  const inquiry = startInquiry(startMatch(root, []), world, progress)
  const expansion = expand(inquiry, argv)
  const { words, indexes } = expansion
  if (inquiry.needs.length > 0) return openNeeds(inquiry)
  if (inquiry.errors.length > 0) return failing(inquiry.errors.map(concealingPaths(root, expansion)), inquiry.warnings)
  const result = parseWords(root, words, world, progress, inquiry.warnings)
  return Array.isArray(result) ? result : reindexed(result, indexes)
}

const plan = ({ parent, problems, grammar }: Level): void => {
  if (parent) problems.push('withResponseFiles belongs on the root command')
  grammar.parse = parseExpanded
}

/** Before `--`, `@path` stands for the words in that file, quoted as in a shell and with `#` comments. For the root. */
export const withResponseFiles = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, { _tag: 'ResponseFiles', on: 'command', text: '@<file> stands for the words in that file', plan })
