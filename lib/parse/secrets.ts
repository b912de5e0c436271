// A secret that misses its flag ends up in some other error, as in `password=x` or `-- --password x`.
import { type ParseError, positionOf } from '../model/error.js'
import type { Level } from '../model/level.js'
import { levelsFrom } from '../plan/tree.js'
import { suggest } from '../text/suggest.js'
import { redact } from '../text/url.js'
import { dealPositionals } from './positionals.js'
import { enterDefaults, scanWords } from './scan.js'
import { indexOf, type Scan, wordOf } from './scan-state.js'

/** Puts `***` for whatever an error echoes after the name of a secret flag, even a mistyped one, and cleans URLs. */
export const concealing = ({ level, argv }: Scan): ((error: ParseError) => ParseError) => {
  const secrets = [...level.chain, ...levelsFrom(level)].flatMap(({ flags }) =>
    [...flags.keys()].filter((spelling) => flags.get(spelling)?.param.secret),
  )
  const isSecret = (name: string): boolean =>
    level.flags.has(name) ? secrets.includes(name) : suggest(name.replace(/^[-–—]+/, ''), secrets, 2).length > 0
  /** The start of a word that may be shown, given the word before it. */
  const shownPart = (word: string, before: string): string => {
    if (/^[-–—][^=]*$/.test(before) && isSecret(before)) return ''
    const name = secrets.includes(word.slice(0, 2)) ? word.slice(0, 2) : /^[^=:\s]*./s.exec(word)?.[0]
    return name && isSecret(name.replace(/[=:\s]$/, '')) ? name : word
  }
  return (error) => {
    if (!('actual' in error) || !error.actual) return error
    const { actual } = error
    const position = positionOf(error)
    const before = error._tag !== 'UnknownFlag' && argv[position] === actual ? (argv[position - 1] ?? '') : ''
    const shown = secrets.length > 0 ? shownPart(actual, before) : actual
    return shown === actual
      ? { ...error, actual: redact(actual) }
      : { ...error, actual: `${shown}***`, ...('suggestions' in error && { suggestions: [] }) }
  }
}

/** The words that follow a command's name, with `***` for the value of each secret. */
export const maskSecrets = (level: Level, argv: ReadonlyArray<string>): Array<string> => {
  const scan = scanWords(level, argv)
  enterDefaults(scan)
  dealPositionals(scan)
  const masked = [...argv]
  for (const { id, param } of scan.level.chain.flatMap(({ slots }) => slots))
    for (const one of (param.secret && scan.given[id]) || []) {
      const index = indexOf(one)
      const word = wordOf(scan, one)
      if (typeof word !== 'string' || word === '') continue
      const own = argv[index] as string
      const isApart = param._tag === 'Flag' && (!own.endsWith(word) || scan.level.flags.has(own))
      const at = isApart ? argv.indexOf(word, index + 1) : index
      masked[at] = `${argv[at]?.slice(0, -word.length)}***`
    }
  return masked
}
