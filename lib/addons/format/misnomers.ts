// The names that a program knows for a setting but does not read as its key, such as the alias of a flag.

import { type Level, type Slot, variableName } from '../../core/internal.js'
import { keyPathsFor } from './keys.js'
import type { KeyUse } from './known-keys.js'

/** What a key that nothing reads stands for. */
export interface Misnomer {
  /** The dotted key that is read. */
  readonly meant: string
  /**
   * `spelling` has the words of the key that is read. `alias` is another name of the flag, and `command` is one of a
   * command. `guess` is a name of a flag whose key the program spelled out, or a single letter.
   */
  readonly kind: 'spelling' | 'alias' | 'command' | 'guess'
  readonly isSwitch: boolean
}

type KeyNames = ReadonlyArray<string>

/** What all ways to write a key have in common, however its words are joined or nested. */
export const squash = (names: KeyNames): string =>
  names
    .join('')
    .replace(/[-_.:/+\s]/g, '')
    .toLowerCase()

/** For each slot of a level, its name, aliases, letters and other spellings, without their dashes. */
export const namesIn = ({ named, flags, negations }: Level): Map<Slot, Array<string>> => {
  const names = new Map([...named.values()].map((slot) => [slot, new Set([slot.param.name])]))
  const negated = new Set(negations)
  for (const [spelling, slot] of flags) if (!negated.has(spelling)) names.get(slot)?.add(spelling.replace(/^\W+/, ''))
  return new Map([...names].map(([slot, all]) => [slot, [...all].filter(Boolean)]))
}

/** Notes that a key, as it might be written, stands for one that is read. */
type NoteMisnomer = (written: KeyNames, key: KeyNames, kind: Misnomer['kind']) => void

/** Other programs share a file of variables, so a single letter or a name beside a given key proves nothing there. */
const noteVariables = ({ slot, lookup }: KeyUse, others: KeyNames, note: NoteMisnomer): void => {
  const { name, path = [name] } = slot.param
  for (const other of lookup.key === undefined ? [...others, path.join('-')] : [])
    if (other.length > 1) note([other], [variableName(name)], 'alias')
}

const noteKeys = ({ level, slot, lookup }: KeyUse, others: KeyNames, note: NoteMisnomer): void => {
  const { name, path = [name] } = slot.param
  const [program = '', ...commands] = level.chain.map(({ node }) => node.name)
  const kindOf = (other: string): Misnomer['kind'] => (lookup.key === undefined && other.length > 1 ? 'alias' : 'guess')
  for (const { segments } of keyPathsFor(lookup, slot, level.path).filter(({ current }) => !current)) {
    note(segments, segments, 'spelling')
    // People put the program's name before a key, as they do in a variable and in `package.json`.
    note([program, ...segments], segments, 'spelling')
    for (const other of others) note([...segments.slice(0, -1), other], segments, kindOf(other))
  }
  if (lookup.key !== undefined) return
  for (const [depth, { node }] of level.chain.entries()) {
    const table = commands.slice(0, depth)
    for (const other of [...others, path.join('.')]) note([...table, other], [...table, name], kindOf(other))
    if (depth > 0) for (const alias of node.aliases ?? []) note([...table.slice(0, -1), alias], table, 'command')
  }
}

/** The misnomers of a document by their squashed keys. */
export const misnomersOf = (uses: ReadonlyArray<KeyUse>): Map<string, Array<Misnomer>> => {
  const misnomers = new Map<string, Array<Misnomer>>()
  const names = new Map<Level, ReturnType<typeof namesIn>>()
  for (const use of uses.filter(({ listed }) => listed)) {
    const { level, slot, lookup } = use
    const note: NoteMisnomer = (written, key, kind) => {
      const [id, meant] = [squash(written), key.join('.')]
      const others = misnomers.get(id) ?? []
      if (!others.some((other) => other.meant === meant))
        misnomers.set(id, [...others, { meant, kind, isSwitch: slot.param.mode === 'switch' }])
    }
    const own = names.get(level) ?? namesIn(level)
    names.set(level, own)
    const noteAll = lookup.flat ? noteVariables : noteKeys
    noteAll(use, own.get(slot) ?? [], note)
  }
  return misnomers
}
