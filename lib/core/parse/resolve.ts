// Puts the values of one command together, and lets its rules judge them.

import type { Level, Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Reading, Rule, RuleView } from '../model/node.js'
import { hasKey, isRequired, toField } from '../model/param.js'
import type { Inquiry } from '../model/source.js'
import { isTrailing, placesOf } from '../plan/tree.js'

/** Reports a required flag or positional that has no value, once, and says whether its reading can be used. */
export const demand = (inquiry: Inquiry, slot: Slot, reading: Reading = inquiry.read(slot)): boolean => {
  const { param, label } = slot
  const { value, origin, failed } = reading
  const empty = param.repeated && param.presence === 'required' && (value as Array<unknown> | undefined)?.length === 0
  if (failed || (param.action && param._tag === 'Flag') || !(empty || (origin._tag === 'Absent' && isRequired(param))))
    return !failed
  inquiry.errors.push({
    _tag: param._tag === 'Arg' ? 'MissingArg' : 'MissingFlag',
    command: param.scope === 'global' ? inquiry.command : slot.command,
    name: param.name,
    label,
    places: placesOf(slot),
  })
  reading.failed = true
  return false
}

const judge = (inquiry: Inquiry, level: Level, resolved: Level['blank'], complete: boolean): void => {
  const { errors } = inquiry
  const slotOf = (name: string): Slot => level.named.get(name) as Slot
  const values: RuleView = {
    ...resolved,
    command: level.path,
    errors,
    complete,
    read: (name) => inquiry.read(slotOf(name)),
    label: (name) => slotOf(name).label,
    places: (name) => placesOf(slotOf(name)),
    demand: (name) => demand(inquiry, slotOf(name)),
  }
  const rules = level.node.rules ?? []
  // A check is promised the whole input, so variants and structs, which fill it, are judged first. The map still keeps
  // the errors in the order in which the rules were declared.
  const verdicts = new Map<Rule, RuleView['errors']>(rules.map((rule) => [rule, []]))
  const start = errors.length
  const waits = ({ _tag }: Rule): number => +(_tag !== 'Variants' && _tag !== 'Struct')
  for (const rule of [...rules].sort((a, b) => waits(a) - waits(b))) {
    rule.judge(values)
    verdicts.set(rule, errors.splice(start))
  }
  errors.push(...[...verdicts.values()].flat())
}

/**
 * The input of one level, and its origins. Call it for the levels above first, so that errors come in order of
 * declaration.
 */
export const resolveLevel = (
  { given, excused, level: selected }: Match,
  inquiry: Inquiry,
  level: Level,
): Level['blank'] => {
  // A copy of the blank already has every field, even one named `__proto__`, so plain assignment is safe below. All
  // copies also have the same shape, which engines handle fastest.
  const resolved = { input: { ...level.blank.input }, origins: { ...level.blank.origins } }
  const { name, deprecation, rules } = level.node
  if (deprecation !== undefined)
    inquiry.warnings.push({ _tag: 'Deprecated', command: inquiry.command, name, label: name, message: deprecation })
  let complete = true
  for (const slot of level.visible) {
    if (level !== selected && isTrailing(slot) && isRequired(slot.param)) {
      delete resolved.input[slot.key]
      continue
    }
    if (slot.constant && !given[slot.id] && !excused && !inquiry.asker && !selected.readers) continue
    const { param, key } = slot
    const reading = inquiry.read(slot)
    if (param.conditional ? reading.failed : !demand(inquiry, slot, reading)) complete = false
    if (!hasKey(param)) continue
    resolved.input[key] = toField(param, reading)
    resolved.origins[key] = reading.origin
  }
  if (rules && inquiry.needs.length === 0) judge(inquiry, level, resolved, complete)
  return resolved
}
