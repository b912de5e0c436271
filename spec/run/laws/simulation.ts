// Runs programs on a fake clock, on a host of plain data or on the real host over a fake process.
import { EventEmitter, getEventListeners } from 'node:events'
import { install } from '@sinonjs/fake-timers'
import { type Host, processHost } from 'clip-ts'
import type { Note } from './program.js'

const { process: real, setImmediate } = globalThis
const settled = () => new Promise((resolve) => setImmediate(resolve))
const toFake = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'setImmediate'] as const

/** What the programs of one case run on. */
export interface Machine {
  readonly host: () => Partial<Host>
  readonly signal: () => void
  /** Starts the notes of one more run. They also get what happens to the whole machine. */
  readonly notebook: () => { readonly notes: Array<Note>; readonly note: (note: Omit<Note, 'at'>) => void }
}

/** No step takes this long, so a timer that does only keeps the process alive. */
const ages = 1e8

/**
 * Starts some runs, and moves the clock until nothing is left to happen. A run that is still waiting then gets a signal.
 * It gives the number of listeners that are left, and of the times that the process was told to die.
 */
export const simulate = async (
  kind: 'embedded' | 'process',
  signalAt: number | undefined,
  start: (machine: Machine) => Promise<unknown>,
) => {
  const clock = install({ toFake: [...toFake] })
  const books: Array<Array<Note>> = []
  const controller = new AbortController()
  let [isSent, isOnItsWay, isDone, deaths] = [false, false, false, 0]
  const noteAll = (is: Note['is']) => {
    for (const notes of deaths ? [] : books) notes.push({ is, at: clock.now })
  }
  const stream = () => Object.assign(new EventEmitter(), { write: () => true })
  const fake = Object.assign(new EventEmitter(), {
    ...{ stdout: stream(), stderr: stream(), env: {}, versions: {}, platform: 'linux', pid: 2 },
    kill: () => {
      noteAll('death')
      deaths++
    },
  })
  const signal = () => {
    if (isSent) return
    isSent = true
    noteAll('signal')
    if (kind === 'embedded') controller.abort()
    // A process hears a signal only when its event loop turns, and dies at once if it has no handler.
    else if (fake.listenerCount('SIGINT') > 0) isOnItsWay = true
    else fake.kill()
  }
  const notebook = () => {
    const notes: Array<Note> = []
    books.push(notes)
    return { notes, note: (note) => void (deaths || notes.push({ ...note, at: clock.now })) }
  }
  globalThis.process = fake as never
  try {
    if (signalAt !== undefined) setTimeout(signal, signalAt)
    const host = () => (kind === 'process' ? processHost() : { signal: controller.signal })
    start({ host, signal, notebook }).then(() => {
      isDone = true
    })
    for (await settled(); !deaths; await settled()) {
      if (isOnItsWay) {
        isOnItsWay = false
        if (!fake.emit('SIGINT')) fake.kill()
        continue
      }
      if (clock.countTimers() === 0) fake.emit('beforeExit')
      const { now } = clock
      const isIdle = clock.countTimers() === 0 || clock.next() - now > ages
      if (isIdle && (isSent || isDone)) break
      if (isIdle) signal()
    }
  } finally {
    globalThis.process = real
    clock.uninstall()
  }
  return { deaths, listeners: fake.eventNames().length + getEventListeners(controller.signal, 'abort').length }
}
