import type { Level } from '../model/level.js'
import type { Amended } from '../typing/option.js'
import { addSyntax, unlist } from './syntax.js'

const plan = (level: Level): void => {
  const { flags, negations, grammar, problems } = level
  grammar.singleDash = true
  for (const slot of level.slots) slot.label = slot.label.replace(/^--/, '-')
  for (const [spelling, slot] of [...flags]) {
    if (!/^--?[^-]/.test(spelling)) continue
    const isLong = spelling[1] === '-'
    const twin = isLong ? spelling.slice(1) : `-${spelling}`
    const holder = flags.get(twin) ?? slot
    if (holder !== slot && !holder.param.builtin) {
      if (isLong && !slot.param.builtin)
        problems.push(`under withSingleDash, '${twin}' is a spelling of both ${holder.label} and ${slot.label}`)
      continue
    }
    flags.set(twin, slot)
    if (negations.includes(spelling)) negations.push(twin)
    const former = grammar.unlisted?.get(spelling)
    if (former)
      for (const label of [spelling, twin])
        unlist(level, label, { ...former, label, message: former.message.replace('--', '-') })
    else unlist(level, isLong ? spelling : twin)
  }
}

/**
 * Go's grammar, here and below: every name takes one dash or two, and letters are never joined. Help shows one dash.
 */
export const withSingleDash = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, { _tag: 'SingleDash', on: 'command', inherited: true, plan })
