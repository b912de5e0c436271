import type { Level, Slot } from '../model/level.js'
import { takesWord } from '../model/param.js'
import { defaultOf, enter, hasHelpCommand, isHelp } from '../plan/tree.js'
import { hintsOf } from '../value/hints.js'
import {
  missingValue,
  straighten,
  unexpectedArg,
  unknownCommand,
  unknownFlag,
  unknownKey,
  unknownToken,
} from './diagnosis.js'
import { cut, isAccepted, lexDashed, lexKeyValue, stopsValue, type Token } from './lex.js'
import { give, type Scan, type Step } from './scan-state.js'

const dash = 0x2d

const readFlag = (scan: Scan, slot: Slot, spelling: string, attached: string | undefined): void => {
  const { argv, level, index } = scan
  const { param } = slot
  const negated = !!param.negatable && level.negations.includes(spelling)
  if (isHelp(slot)) scan.help = 'flag'
  else if (scan.lost && !param.scope && !param.action && !param.builtin) return
  else if (param.mode === 'rest' && index + 1 < argv.length)
    while (++scan.index < argv.length) give(scan, slot, { index, word: argv[scan.index] as string })
  // Only a boolean has an opposite, so `--no-decorate=full` means nothing.
  else if (negated && attached !== undefined && hintsOf(param.value).kind !== 'boolean')
    unexpectedArg(scan, argv[index] as string, index)
  else if (attached !== undefined) give(scan, slot, { index, word: attached, negated })
  else if (negated || !takesWord(param)) give(scan, slot, { index, word: !negated })
  else if (stopsValue(level, argv[index + 1])) missingValue(scan, slot)
  else give(scan, slot, { index, word: argv[++scan.index] as string })
}

/** Whether a command, or the default of a group, has a use for a word that is not a flag. */
const hasUseFor = (level: Level | undefined, word: string): boolean =>
  !!level &&
  (level.args.length > 0 ||
    level.commands.has(word) ||
    !!(lexDashed(level, word) ?? lexKeyValue(level, word)) ||
    hasUseFor(defaultOf(level), word))

/** Enters the default command, if there is one, so that the current word is read again there. */
const enterDefault = (scan: Scan): boolean => {
  const level = scan.help || scan.lost ? undefined : defaultOf(scan.level)
  if (level) {
    scan.level = level
    scan.index--
  }
  return !!level
}

/**
 * Whether a flag that a group does not own is still no reason to enter its default command: it asks for advanced help, or
 * it is a mistake either way and a subcommand follows. Looking only a few words ahead keeps the scan linear.
 */
const staysInGroup = ({ argv, index, level }: Scan, word: string): boolean =>
  !stopsValue(level, word) &&
  argv
    .slice(index + 1, index + 9)
    .some((next) => level.commands.has(next) || (word === '--advanced' && level.flags.get(next)?.param.builtin))

/** Reads the flags of a word that the level accepts. Only the last token of a word has text attached. */
const readKnown = (scan: Scan, tokens: ReadonlyArray<Token>): void => {
  for (const { slot, spelling, attached } of tokens) if (slot) readFlag(scan, slot, spelling, attached)
}

/** Reads the letters of a cluster that a group owns, and hands the others to its default command. */
const readAcross = (scan: Scan, tokens: ReadonlyArray<Token>, rest: string): void => {
  readKnown(scan, tokens)
  if (!enterDefault(scan)) return
  scan.index++
  scanWord(scan, rest)
}

const readTokens = (scan: Scan, word: string, tokens: ReadonlyArray<Token>): void => {
  if (isAccepted(tokens)) {
    readKnown(scan, tokens)
    return
  }
  if (scan.lost) return
  const { index, argv, level } = scan
  const owned = tokens.reduce((length, { slot, spelling }) => (slot ? length + spelling.length - 1 : length), 0)
  const rest = `-${word.slice(1 + owned)}`
  // A dash inside a cluster is an unknown letter, and must not become the start of `--name`.
  const hasStrayDash = owned > 0 && rest[1] === '-'
  const isSplit = (owned > 0 || word !== argv[index]) && !scan.help && defaultOf(level) && !staysInGroup(scan, rest)
  if (isSplit && !hasStrayDash) readAcross(scan, tokens, rest)
  else if (hasStrayDash || staysInGroup(scan, word) || !enterDefault(scan)) {
    if (!unknownToken(scan, word, tokens[tokens.length - 1] as Token)) return
    const after = scan.index
    scan.index = index
    readKnown(scan, tokens)
    scan.index = after
  }
}

const hasRoom = ({ level: { args }, positionals }: Scan): boolean =>
  positionals.length < args.length || args.some(({ param }) => param.repeated)

const readPositional = (scan: Scan): void => {
  const { args } = scan.level
  const count = scan.positionals.length
  if (count < args.length && args[count]?.param.mode === 'rest') scan.ended = true
  scan.positionals.push(scan.index)
}

/** Whether a word starts with no kind of dash. The typographic ones come after all of ASCII. */
const isDashless = (word: string): boolean => {
  const first = word.charCodeAt(0)
  return first !== dash && first < 0x80
}

/** Reads a run of words that can be nothing but positionals. A syntax of the command has to see each word. */
const readPlainWords = (scan: Scan): void => {
  const { argv, level } = scan
  readPositional(scan)
  if (level.read) return
  while (scan.index + 1 < argv.length && isDashless(argv[scan.index + 1] as string)) {
    scan.index++
    readPositional(scan)
  }
}

/** Reads a word that has no dash in front. */
const readBare = (scan: Scan, word: string): void => {
  const { level } = scan
  const child = level.isGroup ? enter(level, word) : undefined
  if (child) scan.level = child
  else if (level.args.length > 0 && !level.keyValue && isDashless(word)) readPlainWords(scan)
  else readUnclear(scan, word)
}

const readUnclear = (scan: Scan, word: string): void => {
  const { level } = scan
  const [name, attached] = cut(word)
  const meant = straighten(level, word)
  if (word === 'help' && hasHelpCommand(level)) scan.help ??= 'command'
  else if (word === '?' && level.help && level.args.length === 0) scan.help = 'flag'
  else if (meant) {
    if (level.flags.has(meant) || !enterDefault(scan)) unknownFlag(scan, name, attached, meant)
  } else if (hasUseFor(defaultOf(level), word) && enterDefault(scan)) return
  else if (level.keyValue && name && attached !== undefined && !hasRoom(scan)) {
    if (!enterDefault(scan)) unknownKey(scan, name, attached)
  } else if (!level.isGroup) readPositional(scan)
  else if (!scan.doubtful?.has(scan.index)) unknownCommand(scan, word)
}

const scanWord = (scan: Scan, word: string): void => {
  const { level } = scan
  const dashed = word.charCodeAt(0) === dash
  const exact = dashed ? level.flags.get(word) : undefined
  if (dashed && word === '--advanced') scan.advanced = true
  if (exact) readFlag(scan, exact, word, undefined)
  else if (dashed && word === '--') scan.ended = true
  else {
    const tokens = dashed ? lexDashed(level, word) : lexKeyValue(level, word)
    if (tokens) readTokens(scan, word, tokens)
    else if (!scan.lost) readBare(scan, word)
  }
}

const step: Step = (scan, word) => {
  if (!scan.ended) scanWord(scan, word)
  else if (!enterDefault(scan) && !scan.lost) scan.positionals.push(scan.index)
}

/** Reads the words against a tree: which command they select, and which of them belong to which flag. */
export const scanWords = (root: Level, argv: ReadonlyArray<string>): Scan => {
  const scan: Scan = {
    argv,
    index: 0,
    level: root,
    // Room for most commands, as an array that grows by leaps is slow.
    given: new Array(16),
    positionals: [],
    triggers: [],
    errors: [],
    excused: undefined,
    doubtful: undefined,
    help: undefined,
    advanced: false,
    ended: false,
    lost: false,
  }
  for (; scan.index < argv.length; scan.index++) {
    const { read } = scan.level
    if (read) read(scan, argv[scan.index] as string, step)
    else step(scan, argv[scan.index] as string)
  }
  return scan
}

/** Enters the default commands that the words stopped short of. */
export const enterDefaults = (scan: Scan): void => {
  while (enterDefault(scan));
}
