// The one file that touches the real process. Each part of it is reached on first use, as most cost milliseconds.
import { messageOf } from '../value/data.js'
import { type Host, type HostStream, isClosedPipe } from './host.js'

const signals = ['SIGINT', 'SIGTERM'] as const

/** The words after the program's name. */
export const processArgv = (): ReadonlyArray<string> => globalThis.process.argv.slice(2)

/** Sets the code that the process ends with. Success leaves alone what an action may have set. */
export const setExitCode = (code: number): void => {
  if (code !== 0) globalThis.process.exitCode = code
}

interface Output extends HostStream {
  /** Settles when all that was written has gone out or failed. */
  readonly flushed: () => Promise<void> | undefined
  /** Starts to listen for errors, also for those of writes that go around this object. */
  readonly open: () => NodeJS.WriteStream
}

const outputTo = (name: 'stdout' | 'stderr', onError: (error: unknown) => void): Output => {
  let stream: NodeJS.WriteStream | undefined
  let last: Promise<void> | undefined
  let writes = 0
  const open = (): NodeJS.WriteStream => {
    stream ??= globalThis.process[name].on('error', onError)
    return stream
  }
  return {
    open,
    flushed: () => last,
    get isTTY() {
      return open().isTTY
    },
    get columns() {
      return open().columns
    },
    write: (text) => {
      const target = open()
      last = new Promise((resolve) => {
        // Writes to a file or terminal never wait, so a loop of them would keep a signal from being heard.
        const turn = ++writes % 256 === 0
        target.write(text, (error) => {
          if (error) onError(error)
          if (turn) setImmediate(resolve)
          else resolve()
        })
      })
      if (target.errored) onError(target.errored)
      return last
    },
  }
}

/** The real process as a host, for one run. */
export const processHost = (): Host => {
  const { process } = globalThis
  let controller: AbortController | undefined
  let writeError: unknown
  let received: NodeJS.Signals | undefined
  let keepAlive: ReturnType<typeof setInterval> | undefined
  let finished = false

  const onError = (error: unknown): void => {
    writeError ??= error
    controller?.abort(error)
  }
  const stdout = outputTo('stdout', onError)
  // Nothing can be said about a broken standard error, and the work itself may be fine.
  const stderr = outputTo('stderr', () => {})
  const untrap = (): void => {
    clearInterval(keepAlive)
    for (const name of signals) process.off(name, onSignal)
  }
  const raise = (name: NodeJS.Signals): void => {
    untrap()
    process.kill(process.pid, name)
  }
  const onSignal = (name: NodeJS.Signals): void => {
    // The second signal ends the process at once. So does the first, if a closed pipe has already asked it to stop.
    if (controller?.signal.aborted) raise(name)
    received = name
    controller?.abort()
  }

  return {
    stdout,
    stderr,
    env: process.env,
    now: Date.now,
    get stdin() {
      return process.stdin
    },
    get cwd() {
      return process.cwd()
    },
    get home() {
      return process.getBuiltinModule('node:os').homedir()
    },
    get timeZone() {
      return new Intl.DateTimeFormat().resolvedOptions().timeZone
    },
    get signal() {
      if (!controller) {
        controller = new AbortController()
        stdout.open()
        if (writeError) controller.abort(writeError)
        if (!finished) {
          for (const name of signals) process.on(name, onSignal)
          // A handler does not hold the process open, yet an action may be waiting for nothing but the signal.
          keepAlive = setInterval(() => {}, 2 ** 30)
        }
      }
      return controller.signal
    },
    finish: async (code) => {
      finished = true
      if (controller) untrap()
      // An interrupted program does not wait long for a reader that has stopped reading.
      const patience = received ? [new Promise((resolve) => setTimeout(resolve, 1000))] : []
      await Promise.race([Promise.all([stdout.flushed(), stderr.flushed()]), ...patience])
      if (received) raise(received)
      if (!writeError || isClosedPipe(writeError)) return received ? 130 : code
      await stderr.write(`Error: cannot write to standard output: ${messageOf(writeError)}\n`)
      return code || 1
    },
  }
}
