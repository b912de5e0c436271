// The first four laws of docs/running.md, as checks on the notes of one run.
import assert from 'node:assert/strict'
import type { Note } from './program.js'

const isCleanUp = ({ role }: Note) => role === 'release' || role === 'after'
const isWork = (note: Note) => !isCleanUp(note) && note.role !== 'recovery'

/** The questions that the laws ask of the notes. */
const readingOf = (notes: Array<Note>, grace: number) => {
  const all = (is: Note['is']) => notes.filter((note) => note.is === is)
  const placeOf = (note?: Note) => (note ? notes.indexOf(note) : Infinity)
  const isBefore = (one?: Note, other?: Note) => placeOf(one) < placeOf(other)
  const [starts, ends, returns] = [all('start'), all('end'), all('return')]
  const [[signal], [finish], [death]] = [all('signal'), all('finish'), all('death')]
  // A signal that is first read after the run asks nothing of the host.
  const listen = all('listen').find((note) => isBefore(note, finish))
  const endOf = (id?: number) => ends.find((end) => end.id === id)

  /** When a wrap ended without this call of `next`, which it had made before and which went on. */
  const abandonedAt = (call: number) => {
    const made = all('call').find(({ id }) => id === call)
    const end = endOf(made?.of)
    const returned = returns.find(({ id }) => id === call)
    return end && isBefore(made, end) && end.at < (returned?.at ?? Infinity) ? end.at : Infinity
  }
  /** Whether a call of `next` came after its wrap had ended. The next stage or wrap to end outside it then stops it. */
  const isDetached = (call: number) => {
    const made = all('call').find(({ id }) => id === call)
    return isBefore(endOf(made?.of), made)
  }
  const stoppedAt = ({ calls = [] }: Note) =>
    Math.min(signal && listen ? Math.max(signal.at, listen.at) : Infinity, ...calls.map(abandonedAt))
  /** Whether a step may have been given up on before it ended. */
  const isLate = (start: Note) => {
    const end = endOf(start.id)
    const since = start.calls?.some(isDetached) ? start.at : Math.max(start.at, stoppedAt(start))
    return !end || end.at >= since + grace
  }
  const unsettled = starts.filter(({ id }) => !endOf(id))
  const facts = { starts, ends, returns, listen, signal, finish, death, unsettled }
  return { ...facts, all, isBefore, endOf, abandonedAt, isDetached, stoppedAt, isLate }
}

type Reading = ReturnType<typeof readingOf>

const released = ({ starts, endOf, isLate, isBefore, unsettled, death, isDetached }: Reading, canStall: boolean) => {
  const acquired = starts.filter(({ id, releases }) => releases && endOf(id) && !endOf(id)?.failure)
  const releasesOf = (provider?: number) => starts.filter(({ role, of }) => role === 'release' && of === provider)
  const isHeldUp = !canStall && unsettled.some(isCleanUp)
  for (const provider of acquired) {
    const [release, again] = releasesOf(provider.id)
    assert.equal(again, undefined, `#${provider.id} is released twice`)
    // What starts after the run has nobody to keep the process alive for it, or to time it.
    const isOutside = provider.calls?.some(isDetached) && (death || unsettled.length > 0)
    if (!isHeldUp && !isOutside) assert.ok(release, `#${provider.id} is never released`)
    if (isLate(provider)) continue
    for (const [outer] of (provider.holds ?? []).map(releasesOf).filter(([outer]) => outer)) {
      assert.ok(isBefore(release, outer), `#${outer?.of} is released before #${provider.id} inside it`)
      const end = endOf(release?.id)
      assert.ok(end ? isBefore(end, outer) : canStall, `#${outer?.of} is released during #${provider.id} inside it`)
    }
  }
  for (const { id, owes = 0, calls = [] } of isHeldUp ? [] : starts.filter(({ calls }) => !calls?.some(isDetached))) {
    const afters = starts.filter((one) => one.role === 'after' && `${one.calls}` === `${calls}`)
    assert.ok(afters.length >= owes, `the after-hooks beside #${id} do not run`)
  }
  for (const start of starts.filter(isWork))
    for (const [release] of (start.holds ?? []).map(releasesOf))
      assert.ok(isBefore(start, release), `#${start.id} starts when #${release?.of} has been released`)
  for (const { of } of starts.filter(({ role }) => role === 'release'))
    assert.ok(
      acquired.some(({ id }) => id === of),
      `#${of} is released, but was not acquired`,
    )
}

const told = (reading: Reading, isJson: boolean, instant: number) => {
  const { starts, ends, returns, all, endOf, isBefore, isLate, finish, signal, unsettled, isDetached } = reading
  if (!finish) return
  const messages = all('stderr').filter(({ text }) => text !== 'working\n')
  const isError = ({ text = '' }: Note) => !text.startsWith('Warning:')
  for (const { id, failure = '' } of ends.filter(({ id, failure }) => id !== undefined && failure?.includes('#'))) {
    const start = starts.find((one) => one.id === id) as Note
    const printed = messages.filter(({ text }) => text?.includes(failure))
    // The runner learns of the end of a wrap a few promises later. Until then, the wrap still drops what `next` gives.
    const isInTime = (given: Note) =>
      isBefore(given, endOf(given.of)) || (!isCleanUp(start) && given.at - Number(endOf(given.of)?.at) <= instant)
    const takers = [
      ...starts.filter((one) => one.role === 'recovery' && one.failure === failure).map(({ id }) => id),
      ...returns.filter((one) => one.failure === failure && isInTime(one)).map(({ of }) => of),
    ]
    // A wrap that calls `next` again has dealt with what it was given before, and one that has ended deals with all.
    const isRetried = returns.some(
      (one) =>
        one.failure === failure &&
        (isDetached(one.id as number) || all('call').some((call) => call.of === one.of && isBefore(one, call))),
    )
    const isHandedOn = (taker) => ends.some((end) => end.of === taker && end.failure === failure)
    const isRecovered = isRetried || takers.some((taker) => endOf(taker) && !isHandedOn(taker))
    const isOutside = start.calls?.some(isDetached) && (reading.death || unsettled.length > 0)
    assert.ok(printed.length > 0 || isRecovered || isOutside, `"${failure}" is neither printed nor recovered`)
    assert.ok(new Set(printed.map(({ text }) => text)).size <= 1 && (isJson || printed.length <= 1), `${failure} twice`)
    // Only work that was given up on may fail with no more than a warning.
    if (!printed.every(isError) && takers.length === 0)
      assert.ok(!isCleanUp(start) && (start.calls?.length || isLate(start)), `"${failure}" is only a warning`)
  }
  for (const { failure } of starts.filter(({ role }) => role === 'recovery'))
    assert.match(`${failure}`, /^fails #/, 'a recovery is given what is no typed error')

  const errors = messages.filter((note) => isError(note) && isBefore(note, finish) && note.text !== 'done\n')
  for (const { text } of errors) assert.match(`${text}`, /#\d|cannot finish/, 'an echo is printed')
  const codes = errors.map(({ text = '' }) => (/throws #/.test(text) ? 3 : 1))
  // The failure of a release that comes late is printed at once, whatever else is to be told.
  const isStrayed = starts.some((one) => (one.releases && isLate(one)) || one.calls?.some(isDetached))
  const json = errors.find(({ text }) => text?.startsWith('{'))
  if (json) assert.equal(messages.at(-1)?.text, json.text, 'the JSON line is not the last')
  if (errors.length === 0) assert.ok(finish.code === 0 || (finish.code === 130 && signal), `exit code ${finish.code}`)
  else
    assert.ok(
      finish.code === codes[json ? errors.indexOf(json) : 0] ||
        (isStrayed && finish.code) ||
        (finish.code === 130 && signal),
      `exit code ${finish.code}`,
    )
}

const stopped = (reading: Reading, isTimed: boolean) => {
  const { starts, signal, listen, finish, isBefore, abandonedAt, all, endOf, isDetached } = reading
  for (const { id, at } of isTimed ? all('heed') : []) {
    const start = starts.find((one) => one.id === id) as Note
    const calls = isCleanUp(start) ? [] : (start.calls ?? [])
    const due = Math.max(
      at,
      Math.min(signal && isBefore(signal, finish) ? signal.at : Infinity, ...calls.map(abandonedAt)),
    )
    if (due < Infinity && !start.calls?.some(isDetached) && isBefore(start, finish))
      assert.ok(Number(endOf(id)?.at) <= due, `the signal of #${id} does not abort`)
  }
  for (const start of starts.filter(isWork)) {
    assert.ok(!start.aborted, `#${start.id} starts with an aborted signal`)
    assert.ok(!(isBefore(signal, start) && isBefore(listen, start)), `#${start.id} starts after the signal`)
    if (isTimed)
      for (const call of start.calls ?? [])
        assert.ok(start.at <= abandonedAt(call), `#${start.id} starts after a wrap gave up on it`)
  }
}

const ended = ({ finish, death, listen, signal, unsettled, isBefore }: Reading, canStall: boolean) => {
  // Without clean-up or a reader of the signal, a process dies at once, and another host's signal is not followed.
  const isUnheard = canStall ? death && !isBefore(listen, signal) : !listen && unsettled.length > 0
  assert.ok(finish || isUnheard || (!canStall && unsettled.some(isCleanUp)), 'the run does not end')
}

interface Setting {
  readonly grace: number
  readonly isJson: boolean
  /** Whether the host can tell that a step will never end. */
  readonly canStall: boolean
}

/** Checks the notes of a run that has been left until nothing more happens. */
export const judge = (notes: Array<Note>, { grace, isJson, canStall }: Setting): void => {
  const reading = readingOf(notes, grace)
  try {
    released(reading, canStall)
    told(reading, isJson, grace < Infinity ? 0 : Infinity)
    stopped(reading, grace < Infinity)
    ended(reading, canStall)
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${notes.map((note) => JSON.stringify(note)).join('\n')}`)
  }
}
