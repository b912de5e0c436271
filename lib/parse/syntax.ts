// Options for the grammars that well-known programs add to the usual one. Only a program that uses one bundles it.
import { amend, extend } from '../define/amend.js'
import type { Level, Slot } from '../model/level.js'
import type { CommandNode, Syntax } from '../model/node.js'
import { takesWord } from '../model/param.js'
import { argsOf } from '../plan/tree.js'
import type { Amended } from '../typing/option.js'
import { missingValue, unexpectedArg, unknownFlag } from './diagnosis.js'
import { lexKeyValue, stopsValue } from './lex.js'
import { excuse, give, type Scan, type Step } from './scan-state.js'

/** Whether a command has a syntax. */
export const hasSyntax = ({ node }: Pick<Level, 'node'>, tag: Syntax['_tag']): boolean =>
  !!node?.syntaxes?.some(({ _tag }) => _tag === tag)

/** The positional that takes the words after `--`, if there is one. */
export const afterDashesOf = ({ slots }: Level): Slot | undefined =>
  slots.find(({ param }) => param.syntax?._tag === 'AfterDashes')

const addSyntax = (self: unknown, syntax: Syntax): never =>
  extend(self, 'syntaxes', hasSyntax({ node: self as CommandNode }, syntax._tag) ? [] : [Object.freeze(syntax)])

/** Puts a reader around those that the level has. */
const intercept = (level: Level, read: NonNullable<Level['read']>): void => {
  const inner = level.read
  level.read = inner ? (scan, word, usual) => read(scan, word, (_, passed) => inner(scan, passed, usual)) : read
}

const installNumberShorthand = (level: Level, slot: Slot): void => {
  const { flags, numbered, problems } = level
  const rival = numbered?.label ?? [...flags.keys()].find((spelling) => /^-\d$/.test(spelling))
  if (slot.param._tag !== 'Flag' || slot.param.mode !== 'word')
    problems.push(`${slot.label} is not a flag that takes a word, so it has no number shorthand`)
  else if (rival) problems.push(`the number shorthand of ${slot.label} clashes with ${rival}`)
  level.numbered = slot
}

/** Lets a dash and a number set this flag, as in `head -5`. Such a word is then never a positional. */
export const asNumberShorthand = <T>(self: T): Amended<T, 'param'> =>
  amend(self, {
    syntax: Object.freeze<Syntax>({ _tag: 'NumberShorthand', text: '-<number>, ', install: installNumberShorthand }),
  })

const installAfterDashes = (level: Level, slot: Slot): void => {
  const { args, problems, isGroup } = level
  if (argsOf(level).at(-1) !== slot) problems.push(`${slot.label} comes after --, so it must be the last positional`)
  else if (args.some(({ param }) => param.mode === 'rest'))
    problems.push(`${slot.label} cannot come after --, as a positional takes all the rest`)
  // Left among the others, it is reported as standing beside subcommands.
  if (!isGroup && args.includes(slot)) args.splice(args.indexOf(slot), 1)
  intercept(level, (scan, word, usual) => {
    const { index, ended, given } = scan
    if (!ended) usual(scan, word)
    else if (slot.param.repeated || !given[slot.id]) give(scan, slot, { index, word })
    else unexpectedArg(scan, word, index)
  })
}

/** Gives the last positional the words after `--` and no others, as the paths in `git log main -- src`. */
export const asAfterDashes = <T>(self: T): Amended<T, 'afterDashes'> =>
  amend(self, { syntax: Object.freeze<Syntax>({ _tag: 'AfterDashes', text: '-- ', install: installAfterDashes }) })

const installFlagsFirst = (level: Level): void => {
  if (level.args.length === 0 || afterDashesOf(level))
    level.problems.push('withFlagsFirst needs positionals, and none that comes after --')
  intercept(level, (scan, word, usual) => {
    usual(scan, word)
    if (scan.positionals.length > 0) scan.ended = true
  })
}

/** Ends this command's flags at its first positional, so that `docker run node --version` passes the flag on. */
export const withFlagsFirst = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, { _tag: 'FlagsFirst', text: 'Options go before the first argument', install: installFlagsFirst })

/** Reads each letter as a flag. Those that need a value take the following words, in turn. */
const readLetters = (scan: Scan, word: string, usual: Step): void => {
  const { argv, level, index } = scan
  const spellings = [...word].map((letter) => `-${letter}`)
  const unknown = spellings.find((spelling) => !level.flags.has(spelling))
  if (unknown) unknownFlag(scan, unknown, '')
  let last = index
  for (const spelling of spellings) {
    const slot = level.flags.get(spelling)
    if (!slot) continue
    const value = takesWord(slot.param) && !stopsValue(level, argv[last + 1]) ? argv[++last] : undefined
    const isMissing = takesWord(slot.param) && value === undefined
    scan.index = isMissing ? last : index
    // With an unknown letter, the word may not be meant as flags at all.
    if (unknown) excuse(scan, slot.param)
    else if (isMissing) missingValue(scan, slot)
    else usual(scan, value === undefined ? spelling : `${spelling}=${value}`)
  }
  scan.index = last
}

const installDashlessFlags = (level: Level): void => {
  if (level.isGroup) level.problems.push('a command takes dashless flags or subcommands, not both')
  const begun = new WeakSet<Scan>()
  intercept(level, (scan, word, usual) => {
    const isLetters = !begun.has(scan) && !scan.ended && /^[^-–—]/.test(word) && !lexKeyValue(level, word)
    begun.add(scan)
    if (isLetters) readLetters(scan, word, usual)
    else usual(scan, word)
  })
}

/** Reads this command's first word as one-letter flags if it has no dash, as in `tar xzf site.tgz`. */
export const withDashlessFlags = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, {
    _tag: 'DashlessFlags',
    text: 'A first word without a dash is read as option letters',
    install: installDashlessFlags,
  })
