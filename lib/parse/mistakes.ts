// Reports a word that means nothing, then reads on as if the likeliest thing was meant: one mistake, one error.
import { takesWord } from '../define/param.js'
import { suggest } from '../define/suggest.js'
import type { Level, Slot } from './level.js'
import { cut, isAccepted, lexCluster, lexDashed, stopsValue, type Token } from './lex.js'
import { excuse, type Scan } from './scan-state.js'
import { hasHelpCommand, levelsFrom } from './tree.js'

const relatives = new WeakMap<Level, Map<string, Slot>>()

/** The flags of the commands above and below a level, nearest ancestor first. */
const flagsAround = (level: Level): Map<string, Slot> => {
  let flags = relatives.get(level)
  if (!flags) {
    flags = new Map()
    for (const other of [...[...level.chain].reverse(), ...levelsFrom(level, (node) => !node.hidden)])
      for (const [spelling, slot] of other.flags)
        if (!flags.has(spelling) && !slot.param.hidden && spelling !== '--help' && spelling !== '-h')
          flags.set(spelling, slot)
    relatives.set(level, flags)
  }
  return flags
}

const readOnAs = (scan: Scan, slot: Slot | undefined, attached: string | undefined): void => {
  if (slot) excuse(scan, slot.param)
  if (attached !== undefined) return
  if (!slot) {
    scan.doubtful ??= new Set()
    scan.doubtful.add(scan.index + 1)
  } else if (takesWord(slot.param) && !stopsValue(scan.level, scan.argv[scan.index + 1])) scan.index++
}

/** Reports an unknown flag. `meant` is the spelling that it certainly stands for. */
export const unknownFlag = (scan: Scan, actual: string, attached: string | undefined, meant?: string): void => {
  const { level, index } = scan
  const elsewhere = meant ? undefined : flagsAround(level).get(actual)
  const listed = [...level.flags].filter(([, slot]) => !slot.param.hidden).map(([spelling]) => spelling)
  const near = meant
    ? listed.filter((spelling) => spelling === meant)
    : elsewhere
      ? []
      : suggest(actual, listed, level.distance)
  // One flag is suggested once, by its nearest spelling.
  const suggestions = near.filter(
    (one, at) => near.findIndex((other) => level.flags.get(other) === level.flags.get(one)) === at,
  )
  const error = { _tag: 'UnknownFlag', command: level.path, actual, index, suggestions } as const
  scan.errors.push(elsewhere ? { ...error, owner: elsewhere.command } : error)
  readOnAs(scan, elsewhere ?? level.flags.get(meant ?? (suggestions[0] as string)), attached)
}

/** Reports the last of a word's flags, which is the unknown one, and says whether those before it still count. */
export const unknownToken = (scan: Scan, word: string, { spelling, attached }: Token): boolean => {
  const { level } = scan
  const [name, text] = cut(word)
  if (word[1] !== '-' && level.flags.has(`-${name}`)) {
    unknownFlag(scan, name, text, `-${name}`)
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
  const secret =
    param.secret || lexDashed(level, next ?? '')?.some((token) => token.slot?.param.secret && token.attached)
  scan.errors.push(next === undefined || secret ? error : { ...error, next })
  excuse(scan, param)
}
