// Reports a word that means nothing, then reads on as if the likeliest thing was meant: one mistake, one error.

import type { Level, Slot } from '../model/level.js'
import { spell, takesWord } from '../model/param.js'
import { defaultOf, hasHelpCommand, isHelp, levelsFrom } from '../plan/tree.js'
import { suggest } from '../text/suggest.js'
import { cut, isAccepted, lexCluster, lexDashed, stopsValue, type Token } from './lex.js'
import { excuse, type Scan } from './scan-state.js'

const relatives = new WeakMap<Level, Map<string, Slot>>()

/** The listed flags of a level, then of the commands above it, nearest first, then of those below. */
const flagsAround = (level: Level): Map<string, Slot> => {
  let flags = relatives.get(level)
  if (!flags) {
    flags = new Map()
    for (const other of [...[...level.chain].reverse(), ...levelsFrom(level, (node) => !node.hidden)])
      for (const [spelling, slot] of other.flags)
        if (!flags.has(spelling) && !slot.param.hidden && !isHelp(slot)) flags.set(spelling, slot)
    relatives.set(level, flags)
  }
  return flags
}

/** The declared spelling that a word would be with plain dashes for its en or em dashes. */
export const straighten = (level: Level, word: string): string | undefined => {
  const name = /^-?[–—][-–—]?([^=]+)/.exec(word)?.[1]
  return name && (level.flags.has(spell(name)) || flagsAround(level).has(spell(name))) ? spell(name) : undefined
}

const readOnAs = (scan: Scan, slot: Slot | undefined, attached: string | undefined): void => {
  if (slot) excuse(scan, slot.param)
  if (attached !== undefined) return
  if (!slot) {
    scan.doubtful ??= new Set()
    scan.doubtful.add(scan.index + 1)
  } else if (takesWord(slot.param) && !stopsValue(scan.level, scan.argv[scan.index + 1])) scan.index++
}

/** Reports a `name=value` that sets no flag here. It may be that of a parent or a subcommand. */
export const unknownKey = (scan: Scan, name: string, attached: string): void =>
  unknownFlag(scan, name, attached, flagsAround(scan.level).has(spell(name)) ? spell(name) : undefined)

/** Reports an unknown flag. `meant` is the spelling that it certainly stands for. */
export const unknownFlag = (scan: Scan, actual: string, attached: string | undefined, meant?: string): void => {
  const { level, index } = scan
  const elsewhere = level.flags.has(meant ?? actual) ? undefined : flagsAround(level).get(meant ?? actual)
  const listed = [...level.flags].filter(([, slot]) => !slot.param.hidden).map(([spelling]) => spelling)
  let near: Array<string> = []
  if (meant) near = level.flags.get(meant)?.param.hidden ? [] : [meant]
  else if (!elsewhere) near = suggest(actual, listed, level.distance)
  // One flag is suggested once, by its nearest spelling.
  const suggestions = near.filter(
    (one, at) => near.findIndex((other) => level.flags.get(other) === level.flags.get(one)) === at,
  )
  const error = { _tag: 'UnknownFlag', command: level.path, actual, index, suggestions } as const
  scan.errors.push(elsewhere ? { ...error, owner: elsewhere.command } : error)
  readOnAs(scan, elsewhere ?? level.flags.get(meant ?? (suggestions[0] as string)), attached)
}

/** Several commands may have a misplaced flag. Once all words are read, the one that was selected is its owner. */
export const settleOwners = (scan: Scan): void => {
  for (const [at, error] of scan.errors.entries()) {
    if (error._tag !== 'UnknownFlag' || error.owner === undefined) continue
    const slot = flagsAround(scan.level).get(error.suggestions[0] ?? error.actual)
    if (!slot) continue
    scan.errors[at] = { ...error, owner: slot.command }
    excuse(scan, slot.param)
  }
}

/** Reports the last of a word's flags, which is the unknown one, and says whether those before it still count. */
export const unknownToken = (scan: Scan, word: string, { spelling, attached }: Token): boolean => {
  const { level } = scan
  const [name, text] = cut(word)
  const meant = word[1] !== '-' && level.flags.has(`-${name}`) ? `-${name}` : straighten(level, word)
  if (meant) {
    unknownFlag(scan, name, text, meant)
    return false
  }
  // What follows an unknown letter is its value, unless all of it is flags.
  const others = word[1] !== '-' && attached && text === undefined ? lexCluster(level, attached, 0) : undefined
  unknownFlag(scan, spelling, attached)
  if (isAccepted(others))
    for (const other of others ?? []) if (!other.slot?.param.builtin) readOnAs(scan, other.slot, other.attached)
  return true
}

/** Reports a word that names no subcommand. */
export const unknownCommand = (scan: Scan, actual: string): void => {
  const { level, index } = scan
  const names = [...level.commands].filter(([, node]) => !node.hidden).map(([name]) => name)
  const suggestions = suggest(actual, hasHelpCommand(level) ? [...names, 'help'] : names, level.distance)
  scan.errors.push({ _tag: 'UnknownCommand', command: level.path, actual, index, suggestions })
  scan.lost = true
}

/** Reports a flag without its value. The word that it did not take is left out if it could be a secret. */
export const missingValue = (scan: Scan, { param, label }: Slot): void => {
  const { level, index } = scan
  const next = scan.argv[index + 1]
  const error = { _tag: 'MissingValue', command: level.path, name: param.name, label, index } as const
  let owner: Level | undefined = level
  while (owner && next !== '--' && !isAccepted(lexDashed(owner, next ?? ''))) owner = defaultOf(owner)
  const secret =
    param.secret ||
    lexDashed(owner ?? level, next ?? '')?.some(({ slot, attached }) => attached && (!slot || slot.param.secret))
  scan.errors.push(next === undefined || secret ? error : { ...error, next })
  excuse(scan, param)
}

/** Reports a word that nothing takes. */
export const unexpectedArg = ({ errors, level }: Scan, actual: string, index: number): void => {
  errors.push({ _tag: 'UnexpectedArg', command: level.path, actual, index })
}
