/** A time zone: how many milliseconds its clocks are ahead of UTC at an instant. */
type Zone = (instant: number) => number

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
