// Puts the values of a command line together, level by level, and lets the rules judge them.

import type { Level, Resolved, Slot } from '../model/level.js'
import type { Rule, Values } from '../model/node.js'
import { hasKey, toField } from '../model/param.js'
import { placesOf } from '../plan/tree.js'
import { demand, type Pass, readSlot } from './read.js'

const judge = (pass: Pass, level: Level, { input, origins }: Resolved, complete: boolean): void => {
  const slotOf = (name: string): Slot => level.named.get(name) as Slot
  const values: Values = {
    command: level.path,
    input,
    origins,
    errors: pass.errors,
    complete,
    read: (name) => readSlot(pass, slotOf(name)),
    label: (name) => slotOf(name).label,
    places: (name) => placesOf(slotOf(name)),
    demand: (name) => demand(pass, slotOf(name)),
  }
  const rules = level.node.rules ?? []
  // A check is promised the whole input, so those that are declared early still wait for the rules that fill it.
  // The map keeps their errors in order of declaration all the same.
  const verdicts = new Map<Rule, Values['errors']>(rules.map((rule) => [rule, []]))
  const start = pass.errors.length
  for (const rule of [...rules].sort((a, b) => +!a.keys - +!b.keys)) {
    rule.judge(values)
    verdicts.set(rule, pass.errors.splice(start))
  }
  pass.errors.push(...[...verdicts.values()].flat())
}

/** Resolves one level. The levels above it come first, so that errors are in order of declaration. */
export const resolveLevel = (pass: Pass, level: Level): Resolved => {
  // Copies of one blank object have their fields, `__proto__` too, and share a shape.
  const resolved: Resolved = { input: { ...level.blank.input }, origins: { ...level.blank.origins } }
  const { name, deprecation, rules } = level.node
  if (deprecation !== undefined)
    pass.warnings.push({ _tag: 'Deprecated', command: pass.command, name, label: name, message: deprecation })
  const { given, excused } = pass.scan
  let complete = true
  for (const slot of level.visible) {
    if (slot.constant && !given[slot.id] && !excused) continue
    const { param, key } = slot
    const reading = readSlot(pass, slot)
    if (param.conditional ? reading.failed : !demand(pass, slot, reading)) complete = false
    if (!hasKey(param)) continue
    resolved.input[key] = toField(param, reading)
    resolved.origins[key] = reading.origin
  }
  if (rules && !pass.loading?.pending.length) judge(pass, level, resolved, complete)
  return resolved
}
