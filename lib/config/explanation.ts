// Works out, purely, why each value of a command line is what it is.
import type { ParseError } from '../model/error.js'
import type { Slot } from '../model/level.js'
import type { Origin } from '../model/origin.js'
import type { Inquiry } from '../model/source.js'
import type { Warning } from '../model/warning.js'
import type { Match } from '../parse/match.js'
import { resolveLevel } from '../parse/resolve.js'
import { canRun } from '../plan/tree.js'
import { trailOf } from '../source/inquiry.js'
import { toJsonText } from '../text/json.js'
import { redact } from '../text/url.js'
import { writeWord } from '../value/word.js'

/** One flag or positional. */
export interface Setting {
  readonly label: string
  /** Its value, with secrets masked. A repeated one may have any number, and a refused one has none. */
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

const masked = '***'

const wordOf = ({ param }: Slot, item: unknown): string => {
  try {
    return redact(writeWord(param.value, item) ?? (typeof item === 'string' ? item : toJsonText(item)))
  } catch {
    return '(cannot be shown)'
  }
}

/** Reads every value on the selected path, as a run would, and goes on past any error. */
export const explain = (match: Match, inquiry: Inquiry): Explanation => {
  const { chain } = match.level
  const slots = chain.flatMap((level) => level.slots).filter(({ param }) => !param.action && !param.builtin)
  // A secret that misses its flag ends up as a positional or in an error.
  const mayStray =
    match.errors.length > 0 && inquiry.levels().some((level) => level.slots.some(({ param }) => param.secret))
  const isSecret = ({ param }: Slot): boolean => !!param.secret || (mayStray && param._tag === 'Arg')
  const settings = slots.flatMap((slot) => {
    const { value, origin, failed } = inquiry.read(slot)
    const { hidden, repeated } = slot.param
    if (hidden && !failed && (origin._tag === 'Default' || origin._tag === 'Absent')) return []
    const items = failed || value === undefined ? [] : repeated ? (value as ReadonlyArray<unknown>) : [value]
    const words = isSecret(slot) ? items.slice(0, 1).map(() => masked) : items.map((item) => wordOf(slot, item))
    const owner = match.level.named.get(slot.param.name) === slot ? '' : ` (of ${slot.level.node.name})`
    return { label: slot.label + owner, words, origin, failed }
  })
  if (!match.lost && canRun(match.level)) for (const level of chain) resolveLevel(match, inquiry, level)
  const conceal = (error: ParseError): ParseError => {
    if (!('actual' in error) || !error.actual) return error
    const isSafe = error._tag === 'InvalidValue' ? error.label[0] !== '<' || !mayStray : !mayStray
    if (isSafe) return { ...error, actual: redact(error.actual) }
    const name = error._tag === 'UnknownFlag' && /^(--[\w-]*|-\w$)/.exec(error.actual)?.[0]
    return { ...error, actual: name || masked, ...('verbatim' in error && { expected: masked }) }
  }
  const errors = [...match.errors, ...inquiry.errors].map(conceal)
  return { settings, files: [...trailOf(inquiry)], warnings: inquiry.warnings, errors }
}
