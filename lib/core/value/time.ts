import * as E from 'fp-ts/lib/Either.js'
import type { Decoded, Surroundings, ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { refuse } from './refusal.js'
import { clockTime, day, instantOf, meaningsOf, offsetOf, type Zone, zoneOf } from './zone.js'

const months = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'
const weekdays = 'SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY'

const isoDate = /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](.+))?$/
const yearFirst = /^(\d{4})([/.-])(\d\d?)\2(\d\d?)(?:(?:T|,? )(.+))?$/
// `date` and `git log` put the time before the year.
const namedMonth =
  /^(?:([A-Z]{3,9})(, ?| ))?(?:(\d\d?)(?:ST|ND|RD|TH)?[ -]([A-Z]{3,9})\.?|([A-Z]{3,9})\.? (\d\d?)(?:ST|ND|RD|TH)?),?(?:(?: (\d\d?:[^(]{2,40}?))? |-)(\d{4})(?:,?(?: AT)? ([^(]+)(?:\([^(]*\))?)?$/
const clock =
  /^(\d\d|\d(?=:| ?[AP]\.?M))(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)? ?(?:([AP])\.?M\b\.? ?)?([A-Z+-].*)?$/

const isDate = (input: unknown): boolean => input instanceof Date && !Number.isNaN(input.getTime())

/** Midnight UTC of a day, or NaN where the calendar has no such day. */
const midnightOf = (year: number, month: number, date: number): number => {
  const midnight = new Date(0)
  // `Date.UTC` would take the years below 100 for 19xx.
  midnight.setUTCFullYear(year, month - 1, date)
  return midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === date ? midnight.getTime() : Number.NaN
}

/** The place of a name, or of its start, among `names`; else −1. */
const placeOf = (name: string, names: string): number => names.split(' ').findIndex((full) => full.startsWith(name))

/**
 * The zone that an offset or abbreviation names. If an abbreviation has several meanings, the World's time zone decides
 * between them. The names in RFC 2822, such as `CST`, keep their American meaning, unless the text has the form that
 * `date` prints (`isPrinted`): there `CST` may just as well be China's.
 */
const zoneNamed = (name: string, wall: number, isPrinted: boolean, surroundings: Surroundings): Zone | undefined => {
  const standard = offsetOf(name)
  const isStandard = !Number.isNaN(standard)
  const meanings = isStandard && !isPrinted ? [] : meaningsOf(name)
  const isSure = meanings.length + Number(isStandard) === 1
  const local = isSure ? undefined : zoneOf(surroundings.timeZone ?? 'UTC')
  const offset = meanings.find((one) => isSure || local?.(wall - one) === one) ?? standard
  return Number.isNaN(offset) ? undefined : () => offset
}

/** Reads a time of day, with its zone if it has one. No `midnight` means today; no `text`, the start of the day. */
const readClock = (
  midnight: number | undefined,
  text: string | undefined,
  surroundings: Surroundings,
  isPrinted = false,
): Decoded<Date> | undefined => {
  const [, hours, , minutes, seconds, fraction = '', half, name] = clock.exec(text ?? '0000') ?? []
  if (!(minutes ?? half) || (name && Number.isNaN(offsetOf(name)) && meaningsOf(name).length === 0)) return undefined
  const hour = half ? String((Number(hours) % 12) + (half === 'P' ? 12 : 0)) : hours
  const elapsed = clockTime(hour, minutes, seconds) + Number(fraction.slice(0, 3).padEnd(3, '0'))
  if (Number.isNaN(elapsed + (midnight ?? 0)) || (half && !/^(?:0?[1-9]|1[0-2])$/.test(`${hours}`)))
    return refuse('a date and time that exists')
  // Each fact is touched only if it is needed, because `load` asks the host for it.
  const now = midnight === undefined ? surroundings.now : undefined
  const timeZone = name ?? surroundings.timeZone ?? 'UTC'
  const near = midnight === undefined ? (now ?? 0) : midnight + elapsed
  const zone = name ? zoneNamed(name, near, isPrinted, surroundings) : zoneOf(timeZone)
  if (!zone)
    return refuse(
      `a time with an offset, as the time zone ${name ? 'it names is ambiguous' : `${timeZone} is unknown`}`,
    )
  const start = midnight ?? (now === undefined ? now : Math.floor((now + zone(now)) / day) * day)
  if (start === undefined) return refuse('a time with a date, as the current date is unknown')
  const wall = start + elapsed
  // Where the clocks skip midnight, the day starts at the jump, unless they skip all of it.
  const instant =
    instantOf(wall, zone) ??
    (text === undefined && instantOf(wall + day - 1, zone) !== undefined ? wall - zone(wall - day) : undefined)
  if (instant === undefined) return refuse(`a time that daylight saving does not skip in ${timeZone}`)
  const typed = new Date(instant)
  return isDate(typed) ? E.right(typed) : undefined
}

const readTime = (word: string, surroundings: Surroundings): Decoded<Date> | undefined => {
  // `date` pads the day with a space, and `Intl` puts a narrow one before PM.
  const text = word.toUpperCase().replace(/[ \u00a0\u202f]+/g, ' ')
  const iso = isoDate.exec(text) ?? yearFirst.exec(text)
  if (iso) return readClock(midnightOf(Number(iso[1]), Number(iso[3]), Number(iso[4])), iso[5], surroundings)
  const named = namedMonth.exec(text)
  if (named) {
    const [, weekday, gap, dateBefore, monthAfter, month = monthAfter, date = dateBefore, early, year, late] = named
    const midnight = midnightOf(Number(year), placeOf(`${month}`, months) + 1, Number(date))
    if (weekday && !Number.isNaN(midnight) && placeOf(weekday, weekdays) !== new Date(midnight).getUTCDay())
      return refuse('a date that falls on the weekday it names')
    // After a time, only a zone may follow the year.
    if (early && /^\d/.test(late ?? '')) return undefined
    const rest = early && late ? `${early} ${late}` : (early ?? late)
    return readClock(midnight, rest?.trimEnd(), surroundings, gap === ' ')
  }
  if (/^\d\d?(?::| ?[AP]\.?M)/.test(text)) return readClock(undefined, text, surroundings)
  return /^\d\d?[/.-]\d\d?[/.-]\d\d/.test(text)
    ? refuse('written as YYYY-MM-DD, as the order of day and month is ambiguous')
    : undefined
}

/**
 * An instant: ISO 8601, RFC 2822, `June 11 2012`, or `3pm` for today. One without a zone is read in the World's
 * `timeZone`.
 */
export const time: ValueCodec<Date> = /* @__PURE__ */ codec(
  'time',
  { expected: 'a date or time such as 2025-01-31 or 2025-01-31T09:30', placeholder: 'time' },
  isDate,
  readTime,
  (typed) => typed.toISOString(),
)
