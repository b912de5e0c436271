// How the real process hears a signal, and how it dies by one.

import { briefly, turn } from './output.js'

/** The code that a shell reports for each signal that interrupts a run. */
const codes = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143, SIGBREAK: 149 }

type Name = keyof typeof codes

/** Hears an event of the process, and gives the way to stop. If it `yields`, it leaves the event to any other handler. */
export const listen = (event: string, yields: boolean, act: (value: unknown) => void): (() => void) => {
  const process: NodeJS.EventEmitter = globalThis.process
  const add = (): unknown => process.prependListener(event, listener)
  const remove = (): unknown => process.off(event, listener)
  const listener = (value: unknown): void => {
    if (yields && process.listenerCount(event) > 1) {
      // The other may be like this one, and act only if it finds itself alone.
      remove()
      queueMicrotask(add)
    } else act(value)
  }
  add()
  return remove
}

/** Ends the process as the signal does. A program with a handler of its own is still there, and gets the exit code. */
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
  /** Removes the handlers, and gives the signal to die by, if any, once the output has had its time. */
  readonly close: (flush: () => Promise<void>) => Promise<Name | undefined>
}

/** Installs the handlers. */
export const trapSignals = (): Trap => {
  const { process } = globalThis
  const controller = new AbortController()
  const names: Array<Name> = ['SIGINT', 'SIGTERM']
  if (process.platform === 'win32') names.push('SIGBREAK')
  // Only Bun obeys `nohup`, which leaves no output on a terminal, and a handler would undo that.
  if (!process.versions.bun || process.stdout.isTTY || process.stderr.isTTY) names.push('SIGHUP')
  let received: Name | undefined
  let absorbed = false
  /** Pending while a repeat of the signal is the same press, which a launcher has forwarded. */
  let press: Promise<unknown> | undefined

  const untrap = (): void => {
    for (const remove of removers) remove()
  }
  const onSignal = (name: Name): void => {
    if (!received) {
      received = name
      // The turn lets in a repeat that came in time, but had to wait for synchronous work.
      press = new Promise((resolve) => setTimeout(resolve, 500)).then(turn).then(() => {
        press = undefined
      })
      controller.abort(Object.assign(new DOMException(`interrupted by ${name}`, 'AbortError'), { signal: name }))
      // A terminal that closes may send several hang-ups, and none of them is a person's impatience.
    } else if (name !== 'SIGHUP' && !(press && name === received)) {
      untrap()
      dieBy(name)
    }
  }
  // A program may have its own use for the others, such as reloading.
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
