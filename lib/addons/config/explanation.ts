// Works out, purely, why each value of a command line is what it is.

import {
  canRun,
  type Inquiry,
  isTrailing,
  type Match,
  maskingOf,
  type Reading,
  resolveLevel,
  type Slot,
  toJsonText,
  trailOf,
  veil,
  writeWord,
} from '../../core/internal.js'
import type { Origin, ParseError, Warning } from '../../index.js'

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

/**
 * The words that might be secrets, which matters here since people pass this screen on. On a line with errors, such as
 * a mistyped `--tokn abc`, a secret may end up in a positional or in an error.
 */
const suspectsOf = ({ errors, argv, given, level }: Match, inquiry: Inquiry): Array<string> => {
  if (errors.length === 0 || !inquiry.levels().some(({ slots }) => slots.some(({ param }) => param.secret))) return []
  // The occurrence of a positional is the index of its word.
  const placed = level.chain.flatMap(({ slots }) => slots.flatMap(({ id }) => given[id] ?? []))
  return [
    ...placed.flatMap((index) => (typeof index === 'number' && argv[index]) || []),
    ...errors.flatMap((error) => ('actual' in error && error.actual?.replace(/^(--[\w-]*|-\w$)/, '')) || []),
  ]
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
    const { value, failed } = readings.get(slot) as Reading
    const items = failed || value === undefined ? [] : slot.param.repeated ? (value as ReadonlyArray<unknown>) : [value]
    return items.map((item) => wordOf(slot, item))
  }
  // Reading them all first puts their errors in the order of declaration.
  // They are copied, as a rule marks a missing value as failed.
  const readings = new Map(slots.map((slot) => [slot, { ...inquiry.read(slot) }]))
  if (!match.lost && canRun(selected)) for (const level of chain) resolveLevel(match, inquiry, level)
  const masking = maskingOf(match, inquiry, suspectsOf(match, inquiry))
  const settings = slots.flatMap((slot) => {
    const { origin, failed } = readings.get(slot) as Reading
    if (slot.param.hidden && !failed && (origin._tag === 'Default' || origin._tag === 'Absent')) return []
    const all = wordsOf(slot)
    const words = masking.isSecret(slot)
      ? all.slice(0, 1).map(() => '***')
      : all.map((word) => veil(masking.text(word)))
    const owner = selected.named.get(slot.param.name) === slot ? '' : ` (of ${slot.level.node.name})`
    return {
      label: slot.label + owner,
      words,
      origin: 'path' in origin ? { ...origin, path: masking.text(origin.path) } : origin,
      failed,
    }
  })
  return {
    settings,
    files: [...trailOf(inquiry)].map(([path, outcome]) => [masking.text(path), masking.text(outcome)]),
    warnings: inquiry.warnings.map(masking.warning),
    errors: [...match.errors, ...inquiry.errors].map(masking.error),
  }
}
