// The one place that decides what is masked: in errors, warnings, `--explain` and the line that repeats a run.

import { amend } from '../define/amend.js'
import type { ParseError } from '../model/error.js'
import type { Masking } from '../model/hooks.js'
import type { Level, Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import { remember } from '../model/memory.js'
import type { CommandNode } from '../model/node.js'
import type { Origin } from '../model/origin.js'
import type { Inquiry } from '../model/source.js'
import type { Warning } from '../model/warning.js'
import { usesOf } from '../parse/match.js'
import { foundFor } from '../parse/read.js'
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

const secretVariables = /* @__PURE__ */ new WeakMap<Level, ReadonlySet<string>>()

/** The variables that the secrets of any command read. */
export const secretVariablesOf = ({ chain }: Level): ReadonlySet<string> =>
  remember(secretVariables, chain[0] as Level, () => {
    const slots = levelsFrom(chain[0] as Level, hasSecret).flatMap((level) => level.slots.filter(isSecretText))
    return new Set(
      slots.flatMap((slot) => [
        ...placesOf(slot).flatMap((place) => (place._tag === 'Env' ? place.name : [])),
        ...slot.sources.flatMap((source) => source.formerVariables?.(slot) ?? []),
      ]),
    )
  })

/** The ways in which a secret turns up: as it is, trimmed, escaped for JSON or a URL, or cut where a URL is masked. */
const formsOf = (secret: string): Array<string> => [
  secret,
  secret.trim(),
  JSON.stringify(secret).slice(1, -1),
  new URLSearchParams({ '': secret }).toString().slice(1).replaceAll('+', '%20'),
  ...secret.split(/[&#]/).filter((piece) => piece.length > 3),
]

/**
 * The masking for what has been read so far. It reads no source but the variables of secrets, which may be needs.
 * `suspects` are words of the line that might be secrets, and are masked in all but paths.
 */
export const maskingOf = (match: Match, inquiry: Inquiry, suspects: ReadonlyArray<string> = []): Masking => {
  const slots = match.level.chain.flatMap((level) => level.slots)
  const wordsOf = (slot: Slot): Array<string> => [
    ...usesOf(match, slot).flatMap(({ word, items }) => items ?? (typeof word === 'string' ? word : [])),
    ...(foundFor(inquiry, slot)?.words ?? []),
  ]
  /** Its value as it would be written. A short one, such as a default of 0, would be found in any text. */
  const writtenOf = ({ id, param }: Slot): Array<string> => {
    const typed = inquiry.readings?.[id]?.value ?? param.fallback?.value
    const words = typed === undefined ? [] : [typed, ...[typed].flat()].map((item) => writeWord(param.value, item))
    return words.filter((word): word is string => !!word?.[3])
  }
  const own = slots.filter(isSecretText).flatMap((slot) => {
    const { separator } = slot.param
    const words = wordsOf(slot)
    const items = words.flatMap((word) => (separator ? word.split(separator) : slot.width ? splitParts(word) : []))
    return [...words, ...items, ...writtenOf(slot)]
  })
  const variables = [...secretVariablesOf(match.level)].map((name) =>
    lacks(inquiry, { _tag: 'Variable', name }) ? '' : `${variableIn(inquiry.world, name) ?? ''}`,
  )
  const secrets = [...own, ...variables, ...secretTextsOf(inquiry)].flatMap(formsOf)
  const plainly = masker(secrets)
  const holdsSecret = (word: string): boolean => plainly(word) !== word
  const holders = slots.filter((slot) => !slot.param.secret && wordsOf(slot).some(holdsSecret))
  // A codec may have changed the secret inside a value, and a separator may have cut it.
  const changed = holders.flatMap(writtenOf).filter((word) => !holdsSecret(word))
  const text = masker([...secrets, ...changed])
  const warily = masker([...secrets, ...changed, ...suspects])
  const suspected = new Set(suspects)
  const isDoubtful = (slot: Slot): boolean =>
    !!foundFor(inquiry, slot)?.mayBeSecret?.() ||
    (slot.param._tag === 'Arg' && wordsOf(slot).some((word) => suspected.has(word)))
  const closed = new Set([...holders, ...slots.filter((slot) => slot.param.secret || isDoubtful(slot))])
  const byLabel = new Map([...closed].map((slot) => [slot.label, slot]))

  const inFields = <A extends object>(holder: A): A => {
    const masked = ([key, field]: [string, unknown]): unknown => {
      if (key === 'origin') return inFields(field as Origin)
      if (key === 'origins') return (field as Array<Origin>).map(inFields)
      if (typeof field !== 'string') return field
      return /^(source|path)$/.test(key)
        ? text(field)
        : /^(actual|next|message)$/.test(key)
          ? veil(warily(field))
          : field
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
    if (!holder) return verbatim ? { ...masked, expected: veil(warily(masked.expected)) } : masked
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
    // Only the place that follows a name can hold a secret.
    ...('label' in given && { label: given.label.replace(/ .*/s, text) }),
  })
  return { isSecret: (slot) => closed.has(slot), text, error, warning }
}

/** Keeps the value out of all help, errors, warnings and docs, even where it turns up inside another value. */
export const asSecret = <T>(self: T): Amended<T, 'param'> => amend(self, { secret: true, masking: maskingOf })
