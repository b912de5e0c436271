import { right } from '../model/data.js'
import type { Decoded, Surroundings, ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { refuse } from './refusal.js'
import { clockTime, day, instantOf, offsetOf, zoneOf } from './zone.js'

const months = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC'
const weekdays = 'SUNMONTUEWEDTHUFRISAT'

const isoDate = /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](.+))?$/
const mailDate = /^(?:([A-Z]{3}), *)?(\d\d?) +([A-Z]{3}) +(\d{4})(?: +(\d[^(]*)(?:\([^(]*\))?)?$/
const clock = /^(\d\d|\d(?=:))(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)? *([A-Z+-].*)?$/

const isDate = (input: unknown): boolean => input instanceof Date && !Number.isNaN(input.getTime())

/** Midnight UTC of a day, or NaN where the calendar has no such day. */
const midnightOf = (year: number, month: number, date: number): number => {
  const midnight = new Date(0)
  // `Date.UTC` would take the years below 100 for 19xx.
  midnight.setUTCFullYear(year, month - 1, date)
  return midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === date ? midnight.getTime() : Number.NaN
}

/** Reads a time of day, with its zone if it has one. No `midnight` means today; no `text`, the start of the day. */
const readClock = (
  midnight: number | undefined,
  text: string | undefined,
  { now, timeZone = 'UTC' }: Surroundings,
): Decoded<Date> | undefined => {
  const [matched, hours, , minutes, seconds, fraction = '', offset] = clock.exec(text ?? '0000') ?? []
  if (!matched || (offset && Number.isNaN(offsetOf(offset)))) return undefined
  const elapsed = clockTime(hours, minutes, seconds) + Number(fraction.slice(0, 3).padEnd(3, '0'))
  if (Number.isNaN(elapsed + (midnight ?? 0))) return refuse('a date and time that exists')
  const zone = zoneOf(offset ?? timeZone)
  if (!zone) return refuse(`a time with an offset, as the time zone ${timeZone} is unknown`)
  const start = midnight ?? (now === undefined ? now : Math.floor((now + zone(now)) / day) * day)
  if (start === undefined) return refuse('a time with a date, as the current date is unknown')
  const wall = start + elapsed
  // Where the clocks skip midnight, the day starts at the jump, unless they skip all of it.
  const instant =
    instantOf(wall, zone) ??
    (text === undefined && instantOf(wall + day - 1, zone) !== undefined ? wall - zone(wall - day) : undefined)
  if (instant === undefined) return refuse(`a time that daylight saving does not skip in ${timeZone}`)
  const typed = new Date(instant)
  return isDate(typed) ? right(typed) : undefined
}

const readTime = (word: string, surroundings: Surroundings): Decoded<Date> | undefined => {
  const text = word.toUpperCase()
  const iso = isoDate.exec(text)
  if (iso) return readClock(midnightOf(Number(iso[1]), Number(iso[3]), Number(iso[4])), iso[5], surroundings)
  const [mail, weekday, date, month = '', year, rest] = mailDate.exec(text) ?? []
  if (mail) {
    const midnight = midnightOf(Number(year), months.indexOf(month) / 3 + 1, Number(date))
    if (weekday && !Number.isNaN(midnight) && weekdays.indexOf(weekday) / 3 !== new Date(midnight).getUTCDay())
      return refuse('a date that falls on the weekday it names')
    return readClock(midnight, rest?.trimEnd(), surroundings)
  }
  if (/^\d\d?:/.test(text)) return readClock(undefined, text, surroundings)
  return /^\d\d?[/.-]\d\d?[/.-]\d\d/.test(text)
    ? refuse('written as YYYY-MM-DD, as the order of day and month is ambiguous')
    : undefined
}

/** An instant: ISO 8601, RFC 2822, or `11:56` for today. One without a zone is read in the World's `timeZone`. */
export const time: ValueCodec<Date> = /* @__PURE__ */ codec(
  'time',
  { expected: 'a date or time such as 2025-01-31 or 2025-01-31T09:30', placeholder: 'time' },
  isDate,
  readTime,
  (typed) => typed.toISOString(),
)
