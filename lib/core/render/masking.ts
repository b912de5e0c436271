// The one place that decides what is masked: in errors, warnings, `--explain` and the line that repeats a run.

import { amend } from '../define/amend.js'
import type { ParseError } from '../model/error.js'
import type { Masking } from '../model/hooks.js'
import type { Level, Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { CommandNode } from '../model/node.js'
import type { Origin } from '../model/origin.js'
import type { Inquiry } from '../model/source.js'
import type { Warning } from '../model/warning.js'
import { usesOf } from '../parse/match.js'
import { wordsFound } from '../parse/read.js'
import { concealing } from '../parse/secrets.js'
import { levelsFrom, placesOf } from '../plan/tree.js'
import { variableIn } from '../source/env.js'
import { lacks, perRound } from '../source/inquiry.js'
import { masker } from '../text/masker.js'
import { splitParts } from '../text/parts.js'
import { veil } from '../text/url.js'
import type { Amended } from '../typing/option.js'
import { hintsOf } from '../value/hints.js'
import { writeWord } from '../value/word.js'

/** Texts that are secret although no secret flag has them, such as a password that was filled into a `.env` value. */
export const secretTextsOf = (inquiry: Inquiry): Set<string> => perRound(inquiry, 'secrets', () => new Set())

const hasSecret = ({ params, commands }: CommandNode): boolean =>
  params.some(({ secret }) => secret) || !!commands?.some(hasSecret)

/** Whether a slot is a secret that has words. To mask the `true` or the count of a bare flag would only garble. */
const isSecretText = ({ param }: Slot): boolean => !!param.secret && param.mode !== 'switch' && param.mode !== 'count'

/** The variables that the secrets of any command read. */
export const secretVariablesOf = (inquiry: Inquiry, { chain }: Level): ReadonlySet<string> =>
  perRound(inquiry, 'secret variables', () => {
    const slots = levelsFrom(chain[0] as Level, hasSecret).flatMap((level) => level.slots.filter(isSecretText))
    return new Set(
      slots.flatMap((slot) => [
        ...placesOf(slot).flatMap((place) => (place._tag === 'Env' ? place.name : [])),
        ...slot.sources.flatMap((source) => source.formerVariables?.(slot) ?? []),
      ]),
    )
  })

/**
 * The masking for what has been read so far. It reads no source but the variables of secrets, which may be needs.
 * `suspects` are words that might be secrets.
 */
export const maskingOf = (match: Match, inquiry: Inquiry, suspects: ReadonlyArray<string> = []): Masking => {
  const slots = match.level.chain.flatMap((level) => level.slots)
  const wordsOf = (slot: Slot): Array<string> => [
    ...usesOf(match, slot).flatMap(({ word, items }) => items ?? (typeof word === 'string' ? word : [])),
    ...wordsFound(inquiry, slot),
  ]
  const writtenOf = ({ id, param }: Slot): Array<string> => {
    const typed = inquiry.readings?.[id]?.value ?? param.fallback?.value
    return typed === undefined ? [] : [typed, ...[typed].flat()].map((item) => writeWord(param.value, item) ?? '')
  }
  const secrets = new Set([...secretTextsOf(inquiry), ...suspects])
  for (const name of secretVariablesOf(inquiry, match.level))
    if (!lacks(inquiry, { _tag: 'Variable', name })) secrets.add(`${variableIn(inquiry.world, name) ?? ''}`)
  for (const slot of slots.filter(isSecretText)) {
    const { separator } = slot.param
    const words = wordsOf(slot)
    const items = words.flatMap((word) => (separator ? word.split(separator) : slot.width ? splitParts(word) : []))
    for (const form of [...words, ...items, ...writtenOf(slot)]) secrets.add(form)
  }
  let text = masker(secrets)
  const holdsSecret = (word: string): boolean => text(word) !== word
  const holders = new Set(slots.filter((slot) => slot.param.secret || wordsOf(slot).some(holdsSecret)))
  // A codec may have changed the secret inside a value, as a URL escapes it, and a separator may have cut it.
  for (const slot of holders)
    for (const word of slot.param.secret ? [] : writtenOf(slot)) if (word[3] && !holdsSecret(word)) secrets.add(word)
  text = masker(secrets)
  const byLabel = new Map([...holders].map((slot) => [slot.label, slot]))

  const inFields = <A extends object>(holder: A): A => {
    const masked = ([key, field]: [string, unknown]): unknown => {
      if (key === 'origin') return inFields(field as Origin)
      if (key === 'origins') return (field as Array<Origin>).map(inFields)
      return typeof field === 'string' && /^(actual|next|source|path|message)$/.test(key) ? veil(text(field)) : field
    }
    return Object.fromEntries(Object.entries(holder).map((entry) => [entry[0], masked(entry)])) as A
  }
  let conceal: ReturnType<typeof concealing> | undefined
  const error = (given: ParseError): ParseError => {
    conceal ??= concealing(match)
    const masked = inFields(conceal(given))
    if (masked._tag !== 'InvalidValue' || masked.actual === undefined) return masked
    const { verbatim, ...plain } = masked
    const holder = byLabel.get(masked.label)
    if (!holder) return verbatim ? { ...masked, expected: veil(text(masked.expected)) } : masked
    // The word may be only a piece of the secret, and a codec's own message may repeat it in any form.
    const actual = masked.actual.includes('***') ? masked.actual : '***'
    return {
      ...plain,
      actual,
      expected: verbatim ? hintsOf(holder.param.value).expected : plain.expected,
      suggestions: [],
    }
  }
  const warning = (given: Warning): Warning => ({
    ...inFields(given),
    ...('key' in given && { key: text(given.key) }),
    ...('label' in given && { label: text(given.label) }),
  })
  return { isSecret: (slot) => holders.has(slot), text, error, warning }
}

/** Keeps the value out of all help, errors, warnings and docs, even where it turns up inside another value. */
export const asSecret = <T>(self: T): Amended<T, 'param'> => amend(self, { secret: true, masking: maskingOf })
