// Puts the values of a command line together, level by level, and lets the rules judge them.
import type { Scene } from '../define/node.js'
import { toField } from '../define/param.js'
import type { Level, Resolved, Slot } from './level.js'
import { demand, type Reader, readSlot } from './read.js'

const judge = (reader: Reader, level: Level, { input, origins }: Resolved, complete: boolean): void => {
  const slotOf = (name: string): Slot => level.named.get(name) as Slot
  const scene: Scene = {
    command: level.path,
    input,
    origins,
    errors: reader.errors,
    complete,
    read: (name) => readSlot(reader, slotOf(name)),
    label: (name) => slotOf(name).label,
    demand: (name) => demand(reader, slotOf(name)),
  }
  const rules = level.node.rules ?? []
  // A check is promised the whole input, so those that are declared early still wait for the rules that fill it.
  const verdicts = new Map(rules.map((rule) => [rule, [] as Scene['errors']]))
  const start = reader.errors.length
  for (const rule of [...rules].sort((a, b) => +!a.keys - +!b.keys)) {
    rule.judge(scene)
    verdicts.set(rule, reader.errors.splice(start))
  }
  reader.errors.push(...[...verdicts.values()].flat())
}

/** Resolves one level. The levels above it come first, so that errors are in order of declaration. */
export const resolveLevel = (reader: Reader, level: Level): Resolved => {
  // Copies of one blank object have their fields, `__proto__` too, and share a shape.
  const resolved: Resolved = { input: { ...level.blank.input }, origins: { ...level.blank.origins } }
  const { name, deprecation, rules } = level.node
  if (deprecation !== undefined)
    reader.warnings.push({ _tag: 'Deprecated', command: reader.command, name, label: name, message: deprecation })
  const { given, excused } = reader.scan
  let complete = true
  for (const slot of level.visible) {
    if (slot.constant && !given[slot.id] && !excused) continue
    const { param, key } = slot
    const reading = readSlot(reader, slot)
    if (param.conditional ? reading.failed : !demand(reader, slot, reading)) complete = false
    if (param.path || param.action) continue
    resolved.input[key] = toField(param, reading)
    resolved.origins[key] = reading.origin
  }
  if (rules && !reader.loading?.pending.length) judge(reader, level, resolved, complete)
  return resolved
}
