// How the real process hears a signal, and how it dies by one.

import { turn } from '../run/event-loop.js'

/** The code that a shell reports for each signal that interrupts a run. */
export const codes = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143, SIGBREAK: 149 }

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

/** The signal handlers of the process. */
export interface Trap {
  /** The first signal, once it has come. */
  readonly received: () => Name | undefined
  /** Settles when a repeat of that signal would no longer count as the same key press. */
  readonly pressed: () => Promise<unknown> | undefined
  readonly remove: () => void
}

/**
 * Installs handlers for the signals that interrupt a run. The first signal aborts the controller, with an `AbortError`
 * that names it, and a later one ends the process.
 */
export const trapSignals = (controller: AbortController): Trap => {
  const { process } = globalThis
  const names: Array<Name> = ['SIGINT', 'SIGTERM']
  if (process.platform === 'win32') names.push('SIGBREAK')
  // Only Bun goes on ignoring SIGHUP under `nohup`, and a handler would undo that. `nohup` leaves no output on a
  // terminal, so a handler is safe there if either stream is one.
  if (!process.versions.bun || process.stdout.isTTY || process.stderr.isTTY) names.push('SIGHUP')
  let received: Name | undefined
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

  return { received: () => received, pressed: () => press, remove: untrap }
}
