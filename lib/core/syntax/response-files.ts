import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { amend } from '../define/amend.js'
import type { ParseError } from '../model/error.js'
import type { Expansion, Hooks } from '../model/hooks.js'
import type { Level } from '../model/level.js'
import { sizeLimit } from '../model/limits.js'
import type { Origin } from '../model/origin.js'
import { type AnyRun, homeIn, notingHome } from '../model/result.js'
import type { Inquiry } from '../model/source.js'
import { maskingFor } from '../parse/secrets.js'
import { matchStart } from '../parse/words.js'
import { addressOf } from '../source/address.js'
import { readAddress } from '../source/content.js'
import { fail, perLoad } from '../source/inquiry.js'
import { splitWords } from '../text/shell.js'
import { isUrl, redact } from '../text/url.js'
import type { Amended } from '../typing/option.js'
import { isWindows } from '../value/path.js'
import { addSyntax } from './syntax.js'

/** Whether a word stands for a file, if it comes before `--` in a program with response files. */
export const namesFile = (word: string): boolean => /^@./s.test(word)

const deepest = 10
const cure = 'to pass a word that starts with @, attach it with = or put -- before it'

// These match a `#` comment, and also quoted and escaped text, so that a `#` inside that starts no comment. On Windows
// a backslash belongs to a path, and escapes nothing. Elsewhere, a double quote ends at the first one after an even
// number of backslashes: a group that is repeated for each escape would overflow the stack.
const posixPieces = /\\[\s\S]#?|'[^']*'|"[\s\S]*?(?<!\\)(?:\\\\)*"|(?<![^ \t\n])#.*/g
const windowsPieces = /\\|'[^']*'|"[^"]*"|(?<![^ \t\n])#.*/g

const wordsIn = (text: string, onWindows: boolean): Either<string, ReadonlyArray<string>> =>
  splitWords(
    text.replace(/\r\n?/g, '\n').replace(onWindows ? windowsPieces : posixPieces, (piece) => {
      if (piece[0] === '#') return ''
      return onWindows && piece[0] !== "'" ? piece.replaceAll('\\', '\\\\') : piece
    }),
  )

/**
 * The words in the file that `@path` names, and its address. `around` holds the addresses of the files that include it.
 * `failed` means that the inquiry has an error or a need.
 */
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
  const words = perLoad(inquiry, `words ${address}`, () => wordsIn(content.text, isWindows(address)))
  return E.isLeft(words) ? fail(inquiry, address, words.left) : { address, words: words.right }
}

interface Flattened {
  readonly words: Array<string>
  /** For each of the `words`, the index in argv of the word that it came from. */
  readonly indexes: Array<number>
  /** For each error, the place in `words` of the `@path` that it is about. */
  readonly culprits: Map<ParseError, number>
}

/** Replaces each `@path` in argv with the words in that file. One whose file cannot be read stays as it is. */
const flatten = (inquiry: Inquiry, argv: ReadonlyArray<string>): Flattened => {
  const { words, indexes, culprits }: Flattened = { words: [], indexes: [], culprits: new Map() }
  let ended = false
  let room = sizeLimit
  const add = (word: string, index: number, around: ReadonlyArray<string>): void => {
    ended ||= word === '--'
    const before = inquiry.errors.length
    const file = ended || !namesFile(word) ? undefined : readWords(inquiry, word.slice(1), around)
    if (!file || file === 'failed') {
      if (inquiry.errors.length > before) culprits.set(inquiry.errors[before] as ParseError, words.length)
      words.push(word)
      indexes.push(index)
      return
    }
    const within = [...around, file.address]
    for (const inner of file.words) {
      // Files that include each other many times over could make any number of words, so their total size is limited.
      // Each `@path` counts as a long word, to limit how many files are opened.
      room -= inner.length + (inner[0] === '@' ? 256 : 1)
      if (room < 0) return void fail(inquiry, within[0] as string, 'it stands for more than the limit of 16 MiB')
      add(inner, index, within)
    }
  }
  for (const [index, word] of argv.entries()) add(word, index, [])
  return { words, indexes, culprits }
}

/** Takes the path out of an error if it may be a secret that starts with `@`. */
const concealingPaths = (
  root: Level,
  { words, culprits }: Flattened,
  inquiry: Inquiry,
): ((error: ParseError) => ParseError) => {
  const match = matchStart(root, words)
  const conceal = maskingFor(match, inquiry).error
  return (error) => {
    const index = culprits.get(error)
    if (index === undefined) return conceal(error)
    const { command } = error
    const echo = conceal({ _tag: 'UnexpectedArg', command, actual: words[index] as string, index })
    // Which flags of a lazy command are secret is not known yet.
    const isSecret =
      ('actual' in echo && echo.actual === '***') || (match.level.node.load && words[index - 1]?.[0] === '-')
    return isSecret
      ? { _tag: 'SourceFailed', command, source: '@***', message: `it cannot be read; ${cure}` }
      : conceal(error)
  }
}

/** Makes the indexes of a result count in the words that were typed. */
const reindexing = (indexes: ReadonlyArray<number>): Expansion['restore'] => {
  const at = <Placed extends ParseError | Origin>(item: Placed): Placed => ({
    ...item,
    ...('index' in item && { index: indexes[item.index] }),
    ...('origin' in item && { origin: at(item.origin) }),
    ...('origins' in item && { origins: item.origins.map(at) }),
  })
  const inRun = (run: AnyRun): AnyRun => ({
    ...run,
    origins: notingHome(
      Object.fromEntries(Object.entries(run.origins).map(([key, origin]) => [key, at(origin)])),
      homeIn(run.origins),
    ),
  })
  return E.bimap(
    ([first, ...others]) => [at(first as ParseError), ...others.map(at)] as const,
    (parsed) => (parsed._tag === 'Run' ? inRun(parsed) : parsed),
  )
}

const expand: Hooks['expand'] = (root, argv, inquiry) => {
  const { errors, needs } = inquiry
  const flattened = flatten(inquiry, argv)
  if (errors.length > 0 && needs.length === 0)
    Object.assign(errors, errors.map(concealingPaths(root, flattened, inquiry)))
  return { words: flattened.words, restore: reindexing(flattened.indexes) }
}

const plan = ({ parent, problems }: Level): void => {
  if (parent) problems.push('withResponseFiles belongs on the root command')
}

/** Before `--`, `@path` stands for the words in that file, quoted as in a shell and with `#` comments. For the root. */
export const withResponseFiles = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(amend(self, { expand }), {
    _tag: 'ResponseFiles',
    on: 'command',
    text: '@<file> stands for the words in that file',
    plan,
  })
