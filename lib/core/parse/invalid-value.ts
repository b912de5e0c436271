// The error for a word that the value of a flag or positional refuses.

import type { ParseError } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import type { Origin } from '../model/origin.js'
import type { Refusal } from '../model/value.js'
import { choicesOf } from '../plan/shown.js'
import { suggest } from '../text/suggest.js'
import { hintsOf } from '../value/hints.js'

export const invalidValue = (
  level: Level,
  { param, label }: Slot,
  actual: string,
  origin: Origin,
  refusal: Refusal,
): ParseError => {
  const hints = hintsOf(param.value)
  const { expected, choices, parts } = hints
  const error = { _tag: 'InvalidValue', command: level.path, name: param.name, label, origin } as const
  // The error for a secret must not give it away. A codec's own message may repeat the word, and a list of choices or a
  // suggestion would show the right one.
  const discreet =
    choices || parts?.some((part) => part.choices) ? 'a valid choice' : refusal.verbatim ? expected : refusal.expected
  if (param.secret) return { ...error, expected: discreet, suggestions: [] }
  return {
    ...error,
    actual,
    ...refusal,
    suggestions: suggest(
      refusal.actual ?? actual,
      choicesOf(parts?.find((part) => part.expected === refusal.expected) ?? hints) ?? [],
      level.distance,
    ),
  }
}
