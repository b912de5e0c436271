// Lists the places where a value is looked for, such as variables and config keys, for the result of `toJson`.
import { type Level, type ParamNode, placesOf, type Slot } from '../../core/internal.js'
import type { Place } from '../../index.js'
import { memoized } from './memoized.js'
import type { ParamReference } from './reference.js'

/** The slot as it was under each former name, of its own or of a command above it. */
const formerSlots = (slot: Slot): Array<Slot> => {
  const { param, level } = slot
  const names = level.chain.slice(1).map(({ node }) => node.name)
  const commands = level.chain
    .slice(1)
    .flatMap(
      ({ node }, at) =>
        node.formerNames?.map((former) => names.map((name, step) => (step === at ? former : name)).join(' ')) ?? [],
    )
  return [slot.command, ...commands]
    .flatMap((command) =>
      [param.name, ...(param.formerNames ?? [])].map((name) => ({ ...slot, command, param: { ...param, name } })),
    )
    .slice(1)
}

const byLabel = memoized(({ slots }: Level) => new Map(slots.map((slot) => [slot.label, slot])))

/** The places of a flag or positional, each once. */
export const sourceReferences = (
  slot: Slot,
  isListed: (param: ParamNode) => boolean,
): Pick<ParamReference, 'sources' | 'formerSources'> => {
  const seen = new Set<string>()
  const isNew = (place: Place): boolean => !seen.has(JSON.stringify(place)) && !!seen.add(JSON.stringify(place))
  // The `path` of a file that a flag names is that flag, such as `--config`. Listing it would give a hidden flag away.
  const isShown = (place: Place): boolean => {
    const namer = 'path' in place && slot.level.chain.map((level) => byLabel(level).get(place.path)).findLast(Boolean)
    return !namer || isListed(namer.param)
  }
  const listed = (slots: ReadonlyArray<Slot>): Array<Place> =>
    slots
      .flatMap(placesOf)
      .filter(isShown)
      .filter(isNew)
      .map((place) => ({ ...place }))
  const sources = listed([slot])
  const formerSources = listed(formerSlots(slot))
  return { sources, ...(formerSources.length > 0 && { formerSources }) }
}
