// Works out, purely, why each value of a command line is what it is.

import {
  canRun,
  type Inquiry,
  isTrailing,
  type Match,
  resolveLevel,
  type Slot,
  toJsonText,
  trailOf,
  writeWord,
} from '../../core/internal.js'
import type { Origin, ParseError, Warning } from '../../index.js'
import { masked, maskingOf, withoutCredentials } from './masking.js'

/** One flag or positional. */
export interface Setting {
  readonly label: string
  /**
   * Its value as words, with secrets masked. A repeated flag may have any number of them, and an invalid value has
   * none.
   */
  readonly words: ReadonlyArray<string>
  readonly origin: Origin
  readonly failed: boolean
}

/** What `--explain` tells. It holds no secret. */
export interface Explanation {
  readonly settings: ReadonlyArray<Setting>
  /** Each file that was looked for, and what became of it. */
  readonly files: ReadonlyArray<readonly [string, string]>
  readonly warnings: ReadonlyArray<Warning>
  readonly errors: ReadonlyArray<ParseError>
}

const wordOf = ({ param }: Slot, item: unknown): string => {
  try {
    return writeWord(param.value, item) ?? (typeof item === 'string' ? item : toJsonText(item))
  } catch {
    return '(cannot be shown)'
  }
}

/** Reads every value on the selected path, as a run would, and goes on past any error. */
export const explain = (match: Match, inquiry: Inquiry): Explanation => {
  // The words after a built-in command with a task, such as `mcp`, are those of its parent.
  const selected = (match.level.node.task && match.level.parent) || match.level
  const { chain } = selected
  const slots = chain
    .flatMap((level) => level.slots.filter((slot) => level === selected || !isTrailing(slot)))
    .filter(({ param }) => !param.action && !param.builtin)
  const wordsOf = (slot: Slot): Array<string> => {
    const { value, failed } = inquiry.read(slot)
    const items = failed || value === undefined ? [] : slot.param.repeated ? (value as ReadonlyArray<unknown>) : [value]
    return items.map((item) => wordOf(slot, item))
  }
  // Reading them all first puts their errors in the order of declaration.
  for (const slot of slots) inquiry.read(slot)
  const { isSecret, conceal } = maskingOf(match, slots, inquiry)
  const settings = slots.flatMap((slot) => {
    const { origin, failed } = inquiry.read(slot)
    if (slot.param.hidden && !failed && (origin._tag === 'Default' || origin._tag === 'Absent')) return []
    const all = wordsOf(slot)
    const words = isSecret(slot) ? all.slice(0, 1).map(() => masked) : all.map(withoutCredentials)
    const owner = selected.named.get(slot.param.name) === slot ? '' : ` (of ${slot.level.node.name})`
    return { label: slot.label + owner, words, origin, failed }
  })
  if (!match.lost && canRun(selected)) for (const level of chain) resolveLevel(match, inquiry, level)
  const secrets = slots.filter(isSecret).flatMap(wordsOf)
  const errors = [...match.errors, ...inquiry.errors].map((error) => conceal(error, secrets))
  return { settings, files: [...trailOf(inquiry)], warnings: inquiry.warnings, errors }
}
