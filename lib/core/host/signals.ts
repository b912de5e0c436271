// How the real process hears a signal, and how it dies by one.

import { briefly, turn } from './output.js'

/** The code that a shell reports for each signal that interrupts a run. */
const codes = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143, SIGBREAK: 149 }

type Name = keyof typeof codes

/**
 * Listens to an event of the process, and gives the function that stops listening. If `yields` is set, `act` is called
 * only when the event has no other listener.
 */
export const listen = (event: string, yields: boolean, act: (value: unknown) => void): (() => void) => {
  const process: NodeJS.EventEmitter = globalThis.process
  const add = (): unknown => process.prependListener(event, listener)
  const remove = (): unknown => process.off(event, listener)
  const listener = (value: unknown): void => {
    if (yields && process.listenerCount(event) > 1) {
      // The other listener may also act only when it is alone, so this one steps aside while that one runs.
      remove()
      queueMicrotask(add)
    } else act(value)
  }
  add()
  return remove
}

/**
 * Ends the process by sending it the signal. A program that has its own handler for the signal lives on, and for that
 * case it returns the exit code that stands for the signal.
 */
export const dieBy = (name: Name): number => {
  const { process } = globalThis
  // Windows cannot raise a signal, and the first process of a container is immune to one that it does not handle.
  if (process.platform === 'win32' || (process.pid === 1 && !process.listenerCount(name))) process.exit(codes[name])
  process.kill(process.pid, name)
  return codes[name]
}

/** The signal handlers of one run. */
export interface Trap {
  /** Aborts on the first signal, with an `AbortError` that names it. */
  readonly signal: AbortSignal
  /** Keeps the process from dying by a signal that has come. */
  readonly absorb: () => void
  /**
   * Removes the handlers, and gives the signal to die by, if there is one. Before that, pending output gets a moment to
   * go out.
   */
  readonly close: (flush: () => Promise<void>) => Promise<Name | undefined>
}

/**
 * Installs handlers for the signals that interrupt a run. The first signal aborts, and a later one ends the process.
 */
export const trapSignals = (): Trap => {
  const { process } = globalThis
  const controller = new AbortController()
  const names: Array<Name> = ['SIGINT', 'SIGTERM']
  if (process.platform === 'win32') names.push('SIGBREAK')
  // Only Bun goes on ignoring SIGHUP under `nohup`, and a handler would undo that. `nohup` leaves no output on a
  // terminal, so a handler is safe there if either stream is one.
  if (!process.versions.bun || process.stdout.isTTY || process.stderr.isTTY) names.push('SIGHUP')
  let received: Name | undefined
  let absorbed = false
  /**
   * Pending for half a second after the first signal. A repeat in that time counts as the same key press, since a
   * launcher may forward a signal that the process has also received itself.
   */
  let press: Promise<unknown> | undefined

  const untrap = (): void => {
    for (const remove of removers) remove()
  }
  const onSignal = (name: Name): void => {
    if (!received) {
      received = name
      // One more turn of the event loop lets in a repeat that came in time, but had to wait for synchronous work.
      press = new Promise((resolve) => setTimeout(resolve, 500)).then(turn).then(() => {
        press = undefined
      })
      controller.abort(Object.assign(new DOMException(`interrupted by ${name}`, 'AbortError'), { signal: name }))
      // A terminal that closes may send SIGHUP several times, so a repeat of that is no demand to end at once.
    } else if (name !== 'SIGHUP' && !(press && name === received)) {
      untrap()
      dieBy(name)
    }
  }
  // A program may have its own use for SIGHUP or SIGBREAK, such as reloading, so those yield to its handlers.
  const removers = names.map((name) => listen(name, name !== 'SIGINT' && name !== 'SIGTERM', () => onSignal(name)))

  return {
    signal: controller.signal,
    absorb: () => {
      absorbed = !!received
    },
    close: async (flush) => {
      // A signal that came during synchronous work is heard only after the event loop has polled.
      await turn().then(turn)
      if (received) await (absorbed ? press : briefly(flush()))
      untrap()
      return absorbed ? undefined : received
    },
  }
}
