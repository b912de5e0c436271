/**
 * The zone that `Date` follows in this process, as an IANA name or else an offset. `Intl` cannot be taken at its word:
 * it has no name for `TZ=JST-9`, turns the sign of `GMT+3` round, and names Tokyo for `JST`, which `Date` takes for
 * UTC.
 */
export const localZone = (): string => {
  const { timeZone = 'Etc/Unknown' } = new Intl.DateTimeFormat().resolvedOptions()
  // Four months apart, so that both summer and winter are among them.
  const instants = [0, 1e10, 2e10].map((later) => Date.now() + later)
  const behind = (instant: number): number => new Date(instant).getTimezoneOffset() * 6e4
  const shown = (instant: number, timeZone: string): string => new Date(instant).toLocaleString('en', { timeZone })
  try {
    if (instants.every((instant) => shown(instant, timeZone) === shown(instant - behind(instant), 'UTC')))
      return timeZone
  } catch {
    // `Intl` may report a name that it then refuses as a time zone.
  }
  const offset = behind(Date.now())
  // No single offset can stand for clocks that change. With an unknown zone, `value.time` asks the user for an offset.
  if (instants.some((instant) => behind(instant) !== offset)) return 'Etc/Unknown'
  return (offset > 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16)
}
