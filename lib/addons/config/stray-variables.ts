// Finds the names in a `.env` file that no source reads, although they seem to be meant for the program.

import { type Inquiry, type Slot, variableName } from '../../core/internal.js'
import { fold } from '../format/keys.js'
import { namesIn } from '../format/misnomers.js'
import type { Sheet } from '../format/sheet.js'
import { isSlip } from '../format/slips.js'
import { speller } from '../format/speller.js'
import { distanceIn, isBoolean, mostStrays, negated, type Stray } from '../format/strays.js'

/** The variable that a misnamed one stands for, and whether the two are opposites. */
interface Meant {
  readonly name: string
  readonly isOpposite: boolean
}

/**
 * The variables that a slot would read if it went by its other names, as `SHIP_IGNORE` for `SHIP_EXCLUDE`. There are
 * none unless the variable ends in one of the slot's names.
 */
const misnomersFor = (variable: string, { param }: Slot, names: ReadonlyArray<string>): Array<[string, Meant]> => {
  const { name, path = [name], mode } = param
  const [field, ...others] = [path.join('-'), ...names].map((other) => variableName(other)) as [
    string,
    ...Array<string>,
  ]
  const own = [variableName(name), field].find((ending) => `_${variable}`.endsWith(`_${ending}`))
  if (!own) return []
  const prefix = variable.slice(0, -own.length)
  // Without a prefix, an alias such as `USER` may be anybody's.
  const same = prefix ? [field, ...others] : [field, own]
  const opposites = mode === 'switch' ? same.map((other) => (/^NO_/.test(other) ? other.slice(3) : `NO_${other}`)) : []
  return [...opposites, ...same].map((other, at) => [
    fold(prefix + other),
    { name: variable, isOpposite: at < opposites.length },
  ])
}

/** The strays of a `.env` file: mistyped names, and other names of a flag whose own variable the file lacks. */
export const strayVariables = ({ top, text }: Sheet, inquiry: Inquiry): Array<Stray> => {
  const levels = inquiry.levels()
  const limit = distanceIn(inquiry)
  // A command that is not loaded may read any name.
  if (limit < 0 || levels.some(({ node }) => node.load)) return []
  const known = new Set<string>()
  const listed: Array<string> = []
  const misnomers = new Map<string, Meant>()
  for (const level of levels) {
    const names = namesIn(level)
    for (const slot of level.slots)
      for (const source of slot.sources) {
        for (const name of source.formerVariables?.(slot) ?? []) known.add(name)
        for (const place of source.places(slot)) {
          // The same file may also be read through `source.config`, so those keys count as known too.
          const name = place._tag === 'Env' ? place.name : place._tag === 'Config' ? place.key : ''
          known.add(name)
          if (place._tag !== 'Env' || slot.param.hidden || level.node.hidden || top.has(name)) continue
          listed.push(name)
          for (const [other, meant] of misnomersFor(name, slot, names.get(slot) ?? [])) misnomers.set(other, meant)
        }
      }
  }
  for (const [, name = ''] of text.matchAll(/\$\{(\w+)/g)) known.add(name)
  const spell = speller(listed, limit, isSlip)
  const strays: Array<Stray> = []
  for (const [key, datum] of top) {
    if (known.has(key)) continue
    const meant = misnomers.get(fold(key))
    if (meant?.isOpposite && !isBoolean(datum)) continue
    const suggestions = meant ? [meant.isOpposite ? `${meant.name}=${negated(datum)}` : meant.name] : spell(key)
    if (suggestions.length > 0 && strays.push({ key, suggestions }) >= mostStrays) break
  }
  return strays
}
