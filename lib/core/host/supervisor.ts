// What all runs on the real process share: its output streams, its signal handlers, and the moment at which it dies.
import type { Guard, Pending } from '../model/host.js'
import { briefly, newVigil, turn } from '../run/event-loop.js'
import { type CrashWatch, watchCrashes } from './crashes.js'
import { newOutlet, type Outlet } from './outlet.js'
import { outputTo, type ProcessStream } from './output.js'
import { codes, dieBy, type Trap, trapSignals } from './signals.js'
import { watchStalls } from './stalls.js'

/** The real process, for any number of hosts. */
export interface Supervisor {
  readonly stdout: ProcessStream
  readonly stderr: ProcessStream
  /** The outlet for a new host. What an earlier run has met does not count once all runs have ended. */
  readonly outlet: (tell: (error: unknown) => unknown) => Outlet
  /** The signal for a host. If the host is given, signals are handled until it finishes. */
  readonly signal: (host?: object) => AbortSignal
  readonly onStall: (stall: (error: Error) => void) => () => void
  readonly guard: () => Guard
  /**
   * Waits for the output. If no other run needs the process, it removes the handlers and lets a signal or a crash take
   * its course. It gives the exit code for either of those.
   */
  readonly finish: (host: object) => Promise<number | undefined>
}

/** One run, and what it has asked of the process. */
interface Ward {
  /** How many runs began before it. */
  readonly number: number
  readonly ended: Promise<void>
  /** A run that begins after a signal or a crash may have this in place of the process's own, which has aborted. */
  readonly shelter: AbortController | undefined
  readonly steps: Set<Pending>
  /** The process does not die by a signal while a run follows it, nor crash while a run catches that. */
  follows?: boolean
  catches?: boolean
  releases?: boolean
  /** Whether it has put an exit code of its own in the place of the signal. */
  absorbs?: boolean
}

const supervise = (): Supervisor => {
  const [stdout, stderr] = [outputTo('stdout'), outputTo('stderr')]
  const flush = (): Promise<void> => stdout.flush().then(stderr.flush)
  const watchForStall = watchStalls()
  const vigil = newVigil()
  const wards = new Set<Ward>()
  /** The hosts whose signal the program has read. It then has its own use for signals, until that host finishes. */
  const hosts = new Set<object>()
  let outlet: Outlet | undefined
  let controller: AbortController | undefined
  let trap: Trap | undefined
  let crashes: CrashWatch | undefined
  /** The run that has ended last. Its host finishes next. */
  let last: Ward | undefined
  let count = 0
  let polling = Promise.resolve()

  /**
   * A signal that came during synchronous work is heard only after the event loop has polled. Callers take turns, as the
   * work of one may be what the next has to look past.
   */
  const polled = (): Promise<void> => {
    polling = polling.then(turn).then(turn)
    return polling
  }
  const any = (holds: (ward: Ward) => unknown): boolean => [...wards].some(holds)
  const stopReason = (): unknown => controller?.signal.reason ?? crashes?.signal.reason
  /**
   * Whether a run that begins now is meant to, although the process is stopping. It is if it may come from a step that
   * knows of that, or from the program outside any run.
   */
  const isMeant = (): boolean =>
    !!stopReason() &&
    (wards.size === 0 || any(({ shelter, steps }) => !shelter && [...steps].some(({ isAware }) => isAware?.())))
  const signalOf = (handles: boolean, shelter: AbortController | undefined): AbortSignal => {
    controller ??= new AbortController()
    if (handles) trap ??= trapSignals(controller)
    return (shelter ?? controller).signal
  }
  const newShelter = (): AbortController | undefined => (isMeant() ? new AbortController() : undefined)

  const guard = (): Guard => {
    let end = (): void => {}
    const shelter = newShelter()
    const ward: Ward = { ended: new Promise((resolve) => (end = resolve)), number: count++, shelter, steps: new Set() }
    wards.add(ward)
    return {
      signal: () => {
        ward.follows = true
        return signalOf(true, shelter)
      },
      crashed: (releases) => {
        Object.assign(ward, { catches: true, releases })
        crashes ??= watchCrashes()
        return (shelter ?? crashes).signal
      },
      poll: () => trap && polled().then(() => (shelter ?? controller)?.signal.reason),
      expect: (step) => {
        const first = count
        const remove = watchForStall(step)
        ward.steps.add(step)
        return {
          done: () => {
            remove()
            ward.steps.delete(step)
            if (!shelter && stopReason() && !isMeant()) for (const one of wards) one.shelter?.abort(stopReason())
          },
          nested: () => {
            // After a crash nothing is waited for but a release, which may need what the outer run provides.
            const inner = [...wards].filter(
              (one) => stopReason() && one.number >= first && (crashes?.signal.aborted ? one.releases : one.follows),
            )
            for (const one of inner) one.shelter?.abort(stopReason())
            return Promise.all(inner.map(({ ended }) => ended))
          },
        }
      },
      vigil,
      absorb: () => {
        ward.absorbs = !!trap?.received()
      },
      fail: (code) => {
        globalThis.process.exitCode ||= code
      },
      close: () => {
        wards.delete(ward)
        last = ward
        end()
      },
    }
  }

  const finish = async (host: object): Promise<number | undefined> => {
    hosts.delete(host)
    // Another run may finish during the waits, and take these away.
    const [trapped, watched] = [trap, crashes]
    const { absorbs, shelter } = last ?? {}
    const isLast = (): boolean => !any(({ follows }) => follows)
    if (trapped) await polled()
    const signal = trapped?.received()
    if (signal && absorbs) await trapped?.pressed()
    if (stopReason() && (isLast() || !signal)) await briefly(flush())
    const dies = isLast() && hosts.size === 0 && trapped === trap
    if (isLast() && (signal || hosts.size === 0)) {
      trap?.remove()
      trap = undefined
      if (signal) controller = undefined
      hosts.clear()
    }
    if (!any(({ catches }) => catches)) {
      const closing = crashes?.close()
      crashes = undefined
      await closing
    }
    if (signal && dies && !absorbs && !watched?.signal.aborted) return dieBy(signal)
    if (!shelter && watched?.signal.aborted) return 1
    if (!shelter && signal && !absorbs) return codes[signal]
    await flush()
    return undefined
  }

  // Standard error gets no such handler: there is nowhere to report its failure, and the work itself may be fine.
  stdout.onError = (error) => outlet?.onError(error)
  return {
    stdout,
    stderr,
    outlet: (tell) => {
      if (!outlet || (wards.size === 0 && outlet.isClosed())) outlet = newOutlet(tell)
      return outlet
    },
    signal: (host) => {
      if (host) hosts.add(host)
      return signalOf(!!host, newShelter())
    },
    onStall: (stall) => watchForStall({ isPatient: () => false, stall }),
    guard,
    finish,
  }
}

/**
 * The supervisor of this process. It is kept on the process, where a second copy of the package finds it too. A release
 * that changes its members has to change the number in the key.
 */
export const sharedSupervisor = (): Supervisor => {
  const key = Symbol.for('clip-ts.supervisor.1')
  const process: object & { readonly [key: symbol]: Supervisor } = Object(globalThis.process)
  if (!process[key]) Object.defineProperty(process, key, { value: supervise() })
  return process[key] as Supervisor
}
