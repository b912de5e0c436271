// Puts the values of a command line together, level by level, and lets the rules judge them.
import type { Input, Reading, Scene } from '../define/node.js'
import { put, toField } from '../define/param.js'
import type { Origin } from '../source/origin.js'
import type { Level, Slot } from './level.js'
import { demand, type Reader, readSlot } from './read.js'

/** The input of one command, and where each of its values came from. */
export interface Resolved {
  readonly input: Input
  readonly origins: Record<string, Origin>
}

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
  const resolved: Resolved = { input: {}, origins: {} }
  const { name, deprecation, rules } = level.node
  if (deprecation !== undefined)
    reader.warnings.push({ _tag: 'Deprecated', command: reader.command, name, label: name, message: deprecation })
  let complete = true
  for (const slot of level.visible) {
    const { param, key } = slot
    const usable = param.conditional ? !readSlot(reader, slot).failed : demand(reader, slot)
    complete &&= usable
    if (param.path || param.action) continue
    const reading = reader.readings[slot.id] as Reading
    put(resolved.input, key, toField(param, reading))
    put(resolved.origins, key, reading.origin)
  }
  if (rules && !reader.loading?.pending.length) judge(reader, level, resolved, complete)
  return resolved
}
