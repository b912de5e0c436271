/** A time zone: how many milliseconds its clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number

/** The milliseconds in a day of UTC. */
export const day = 864e5

/** The milliseconds in so many hours, minutes and seconds, or NaN where no clock shows them. */
export const clockTime = (hours = '0', minutes = '0', seconds = '0'): number =>
  +hours < 24 && +minutes < 60 && +seconds < 60 ? ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 : Number.NaN

/** The offset that `Z`, `GMT`, `+01:00`, `-0500` or one of the American names in RFC 2822 stands for, else NaN. */
export const offsetOf = (text: string): number => {
  const [named, region = '', season] = /^([ECMP])([SD])T$/.exec(text) ?? []
  if (named) return ((season === 'D' ? -4 : -5) - 'ECMP'.indexOf(region)) * 36e5
  const [matched, sign, ...parts] = /^(?:Z|GMT|UTC?)?(?:([+-])(\d\d)(?::?(\d\d)(?::(\d\d))?)?)?$/.exec(text) ?? []
  return matched ? (sign === '-' ? -1 : 1) * clockTime(...parts) : Number.NaN
}

// The other abbreviations in the time zone database, in hours. One that has several meanings is there with each.
const abbreviations =
  'ACDT10.5 ACST9.5 ADT-3 AEDT11 AEST10 AKDT-8 AKST-9 AST-4 AST3 AWST8 BST1 BST6 CAT2 CDT-4 CEST2 CET1 CHST10 CST-5 CST8 EAT3 EEST3 EET2 HDT-9 HKT8 HST-10 IDT3 IST1 IST2 IST5.5 JST9 KST9 MEST2 MET1 MSK3 MSK4 NDT-2.5 NST-3.5 NZDT13 NZST12 PKT5 PST8 SAST2 SST-11 SST8 WAT1 WEST1 WET0 WIB7 WIT9 WITA8'

/** Each offset that an abbreviation such as `CEST` or `IST` may stand for, besides the one that `offsetOf` gives. */
export const meaningsOf = (name: string): ReadonlyArray<number> =>
  [...abbreviations.matchAll(/([A-Z]+)(\S+)/g)].flatMap(([, known, hours]) =>
    known === name ? Number(hours) * 36e5 : [],
  )

/** The zone with this offset or IANA name, if there is one. Only a name costs the loading of `Intl`. */
export const zoneOf = (name: string): Zone | undefined => {
  const fixed = offsetOf(name)
  if (name && !Number.isNaN(fixed)) return () => fixed
  try {
    const { format } = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' })
    return (instant) => offsetOf(format(instant).replace(/.*GMT/, 'GMT'))
  } catch {
    return undefined
  }
}

/** The first instant at which the zone's clocks show `wall` (counted as if in UTC), unless they skip it. */
export const instantOf = (wall: number, zone: Zone): number | undefined =>
  [wall - zone(wall - day), wall - zone(wall + day)].find((instant) => instant + zone(instant) === wall)
