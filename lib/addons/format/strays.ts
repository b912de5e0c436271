// Finds the strays in a config file: keys that nothing reads, although they seem to be meant for the program.

import * as E from 'fp-ts/lib/Either.js'
import { boolean, type Inquiry, type Lookup, readWord } from '../../core/internal.js'
import { type Datum, type Table, textOf } from './datum.js'
import { fold, isSubcommand } from './keys.js'
import { type KeyPart, knownKeys, listedBelow, step, usesOf } from './known-keys.js'
import { type Misnomer, misnomersOf, squash } from './misnomers.js'
import { isSlip } from './slips.js'
import { type Speller, speller } from './speller.js'
import { type Survey, surveyOf, type UnreadKey } from './unread.js'

/** A key that no flag reads, with the nearest ones that are read. */
export interface Stray {
  readonly key: string
  readonly suggestions: ReadonlyArray<string>
}

/** A file with more strays than this was not written for this program. */
export const mostStrays = 20

/** A key that looks like a stray. It is cleared if the file has the suggested keys too. */
interface Suspect extends Stray {
  /** Text to put after each suggested key, such as `: false` to suggest `color: false` for `no-color: true`. */
  readonly value?: string
  /** What happens instead if the file has the suggested keys: it is a stray without them, or with them all the same. */
  readonly despite?: 'omit' | 'suggest'
  /** The suggestions only show that it is a stray, and are not told. */
  readonly isBare?: boolean
}

/** All that the keys of one file are judged by. */
interface Evidence extends Survey {
  readonly inquiry: Inquiry
  readonly flat: boolean
  readonly assign: string
  readonly limit: number
  /** Whether the file has enough unknown keys at its top to be for other programs too. */
  readonly isShared: boolean
  /** Whether every key at its top is meant for this program. */
  readonly isSole: boolean
  readonly misnomers: ReadonlyMap<string, ReadonlyArray<Misnomer>>
  readonly spellers: Map<KeyPart | undefined, Speller>
}

/** One reason to take a key for a stray. It gives nothing if it does not apply. */
type Suspicion = (unread: UnreadKey, evidence: Evidence) => Suspect | ReadonlyArray<Suspect>

const keyOf = ({ section, rest }: UnreadKey): string => [...section.trail, ...rest].join('.')

/** The key with another name in place of the first that the program does not know. */
const renamed = ({ section, rest }: UnreadKey, name: string): string =>
  [...section.trail, name, ...rest.slice(1)].join('.')

const negation = /^(?:[nN][oO][-_]|[nN]o(?=[A-Z]|[a-z]{3}))/

/** The value that means for a boolean what this one means for its opposite. */
export const negated = (datum: Datum): boolean => /^(false|no|off|0)$/i.test(textOf(datum) ?? '')

/** Whether a value could be meant for a boolean, as that of `NO_PROXY=localhost` is not. */
export const isBoolean = (datum: Datum): boolean => E.isRight(readWord(boolean, textOf(datum) ?? '', {}))

/** A plain value where a table belongs, as YAML makes of `retries:3` without its space. */
const notATable: Suspicion = (unread, { flat }) => {
  const names = listedBelow(unread.section.parts).map(({ name }) => name)
  // A list is fine there if the program reads its items by index.
  if (flat || (Array.isArray(unread.datum) && names.some((name) => /^\d+$/.test(name)))) return []
  return { key: keyOf(unread), suggestions: names.map((name) => renamed(unread, name)) }
}

/** The opposite of a boolean: `no-color` for `color`, and `cache` for `no-cache`. */
const opposite: Suspicion = (unread, { assign, misnomers, flat }) => {
  const { trail, parts } = unread.section
  const [word = '', ...more] = unread.rest
  if (more.length > 0 || (flat && !isBoolean(unread.datum))) return []
  const plain = negation.test(word) ? word.replace(negation, '') : undefined
  const known = plain ? step(parts, plain) : step(parts, `no-${word}`).filter(({ name }) => /^no[-_]/i.test(name))
  const aliased = plain && known.length === 0 ? misnomers.get(squash([...trail, plain])) : undefined
  const suggestions = [
    ...known.flatMap(({ name, listed, isSwitch }) => (listed && isSwitch ? renamed(unread, name) : [])),
    ...(aliased ?? []).flatMap(({ meant, kind, isSwitch }) => (kind === 'alias' && isSwitch ? meant : [])),
  ]
  return { key: keyOf(unread), suggestions, value: assign + negated(unread.datum) }
}

/** The most tables that a key is followed into, to see whether it is a nested way to write another. */
const mostNesting = 3

const misnomersAt = (names: ReadonlyArray<string>, datum: Datum, depth: number, evidence: Evidence): Array<Suspect> => {
  const { misnomers, isShared } = evidence
  const found = (misnomers.get(squash(names)) ?? []).filter(
    ({ kind }) => datum !== null && (kind === 'command' ? datum instanceof Map : kind !== 'guess' || !isShared),
  )
  if (found.length > 0) {
    const isSure = !isShared && found.some(({ kind }) => kind === 'alias' || kind === 'command')
    return [
      { key: names.join('.'), suggestions: found.map(({ meant }) => meant), ...(isSure && { despite: 'suggest' }) },
    ]
  }
  if (!(datum instanceof Map) || depth >= mostNesting) return []
  return [...datum].flatMap(([key, item]) => misnomersAt([...names, key], item, depth + 1, evidence))
}

/** A name that the program knows but does not read as a key, or the words of a key in another nesting. */
const misnamed: Suspicion = ({ section: { trail }, rest, datum, isInValue }, evidence) => {
  if (isInValue) return []
  const whole = misnomersAt([...trail, ...rest], datum, 0, evidence)
  // In `d.retries`, the first name alone may be the alias of a command.
  return whole.length > 0 || rest.length < 2
    ? whole
    : misnomersAt([...trail, ...rest.slice(0, 1)], new Map(), 0, evidence)
}

const mistyped: Suspicion = (unread, { spellers, limit, flat }) => {
  const { parts } = unread.section
  const names = (): Array<string> => listedBelow(parts).map(({ name }) => name)
  const spell = spellers.get(parts[0]) ?? speller(names(), limit, flat ? isSlip : undefined)
  spellers.set(parts[0], spell)
  return { key: keyOf(unread), suggestions: spell(unread.rest[0] ?? '').map((name) => renamed(unread, name)) }
}

/** A key that was put under a command although a parent declares its flag. */
const misplaced: Suspicion = (unread, { top, inquiry }) => {
  const { trail } = unread.section
  if (trail.length === 0 || !isSubcommand(trail, inquiry)) return []
  const suggestions = trail.flatMap((_, length) => {
    const path = trail.slice(0, length)
    const parts = [...path, unread.rest[0] ?? ''].reduce<ReadonlyArray<KeyPart>>(step, top.parts)
    return parts.flatMap(({ name, listed, below }) => (listed && below.size === 0 ? [...path, name].join('.') : []))
  })
  return { key: keyOf(unread), suggestions, despite: 'omit' }
}

/** Whether one name starts or ends with the other, as `hostname` does with `host`. */
const isAkin = (one: string, other: string): boolean => {
  const [short, long] = one.length < other.length ? [one, other] : [other, one]
  return short.length > 2 && (long.startsWith(short) || long.endsWith(short))
}

/** A key in a table of the program's own, while that table lacks a key which is read. */
const foreign: Suspicion = (unread, { flat, isSole }) => {
  const { section, rest, datum, isInValue } = unread
  const { trail, parts, known, unknown } = section
  const [word = ''] = rest
  // Names such as `$schema`, `//` and `x-defaults` are for editors, comments and anchors.
  if (flat || isInValue || trail.length === 0 || datum === null || !/^(?!x-)\p{L}/u.test(word)) return []
  if (unknown.size > mostStrays) return []
  const isTable = datum instanceof Map || rest.length > 1
  const absent = listedBelow(parts).filter(({ name }) => !known.has(fold(name)))
  const fitting = absent.filter(({ below, read }) => (isTable ? below.size > 0 : read))
  const akin = fitting.filter(({ name }) => isAkin(fold(name), fold(word)))
  // A program spells out its keys where the layout is somebody else's.
  const isOwn = isSole && parts.some(({ exact }) => !exact)
  // Where the unknown keys outnumber those that they could stand for, the table is for another program too.
  const isGuessable = isOwn && akin.length === 0 && unknown.size <= absent.length
  const meant = isGuessable ? fitting : isOwn || unknown.size <= absent.length + known.size ? akin : []
  // Nothing says that `password` stands for the `port` that the table lacks, so that is not suggested.
  return { key: keyOf(unread), suggestions: meant.map(({ name }) => renamed(unread, name)), isBare: isGuessable }
}

const suspectsFor = (unread: UnreadKey, evidence: Evidence): ReadonlyArray<Suspect> => {
  for (const suspicion of unread.rest.length > 0 ? [opposite, misnamed, mistyped, misplaced, foreign] : [notATable]) {
    const suspects = [suspicion(unread, evidence)].flat().filter(({ suggestions }) => suggestions.length > 0)
    if (suspects.length > 0) return suspects
  }
  return []
}

/** The largest edit distance of a suggestion under the selected command. Below 0, no key is warned of. */
export const distanceIn = (inquiry: Inquiry): number =>
  inquiry.levels().find(({ path }) => path === inquiry.command)?.distance ?? 0

/** The keys of a document that no flag in the whole tree reads, and that seem to be meant for one. */
export const strayKeys = (file: Table, document: Lookup, assign: string, inquiry: Inquiry): Array<Stray> => {
  const uses = usesOf(document, inquiry)
  const survey = surveyOf(file, knownKeys(document, uses), inquiry)
  const { top, unread, present } = survey
  const { flat } = document
  const limit = distanceIn(inquiry)
  if (unread.length === 0 || limit < 0) return []
  const misnomers = misnomersOf(uses)
  const others = [...top.unknown].filter((name) => /^\p{L}/u.test(name) && !misnomers.has(squash([name])))
  const isShared = flat || others.length > Math.max(1, top.known.size / 2)
  const isSole = others.length === 0
  const evidence: Evidence = {
    ...survey,
    inquiry,
    flat,
    assign,
    limit,
    isShared,
    isSole,
    misnomers,
    spellers: new Map(),
  }
  const strays = new Map<string, Stray>()
  for (const one of unread) {
    for (const { key, suggestions, value = '', despite, isBare } of suspectsFor(one, evidence)) {
      // A key beside the one that it resembles is another program's, as `posts` is beside `ports`.
      const shown = suggestions.filter((meant) => despite === 'suggest' || !present.has(fold(meant))).slice(0, 3)
      if (shown.length > 0 || despite)
        strays.set(key, { key, suggestions: isBare ? [] : shown.map((meant) => meant + value) })
    }
    if (strays.size >= mostStrays) break
  }
  return [...strays.values()].slice(0, mostStrays)
}
