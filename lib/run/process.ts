// With readers.ts, all that touches the real process. Each part is reached on first use, as most cost milliseconds.

import { messageOf } from '../model/data.js'
import { renderNotice } from '../render/errors.js'
import { type Host, type HostStream, isClosedPipe, usesColor } from './host.js'
import { readFile, readUrl } from './readers.js'
import { localZone } from './zone.js'

const signals = ['SIGINT', 'SIGTERM'] as const

/** The words after the program's name. */
export const processArgv = (): ReadonlyArray<string> => globalThis.process.argv.slice(2)

/** Sets the code that the process ends with. Success leaves alone what an action may have set. */
export const setExitCode = (code: number): void => {
  if (code !== 0) globalThis.process.exitCode = code
}

const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

interface Output extends HostStream {
  /** Hears of each failed write, also of those that go around this object, as `console.log` does. */
  onError?: (error: unknown) => void
  /** Settles when all that was written has gone out or failed. */
  readonly flush: () => Promise<void>
}

const outputTo = (name: 'stdout' | 'stderr'): Output => {
  const { process } = globalThis
  const property = Object.getOwnPropertyDescriptor(process, name)
  const onError = (error: unknown): void => {
    if (error) output.onError?.(error)
  }
  let stream: NodeJS.WriteStream | undefined
  let writes = 0
  let jammed = false
  const open = (): NodeJS.WriteStream => {
    stream ??= (property?.get?.call(process) ?? process[name]).on('error', onError)
    return stream as NodeJS.WriteStream
  }
  const write = async (text: string): Promise<void> => {
    // Writes to a file or terminal never wait, so a loop of them would keep a signal from being heard.
    const pauses = ++writes % 256 === 0
    if (!jammed)
      await new Promise((resolve) => {
        try {
          open().write(text, (error) => resolve(onError(error)))
          // A loop that does not wait for its writes would never see the callback.
          onError(open().errored)
        } catch (error) {
          if (error instanceof TypeError) throw error
          // Deno throws when a file cannot be written, and its stream never calls back again.
          jammed = true
          resolve(onError(error))
        }
      })
    if (pauses) await turn()
  }
  const output: Output = {
    write,
    flush: async () => {
      if (stream?.writableLength) await write('')
      // An error is announced only after the write that met it.
      onError(stream?.errored)
    },
    get isTTY() {
      return open().isTTY
    },
    get columns() {
      return open().columns
    },
  }
  // A stream with no listener crashes on a closed pipe, but making one takes milliseconds, so the listener goes on
  // when something first asks for the stream. If a pipe is open already, `console` may hold it and never ask again.
  if (property?.get && !process.getActiveResourcesInfo?.().includes('PipeWrap'))
    Object.defineProperty(process, name, { get: open })
  else open()
  return output
}

/** Shared by all hosts, so that a program that makes many adds no more listeners. */
let outputs: readonly [Output, Output] | undefined

/** The real process as a host. It serves one run at a time. */
export const processHost = (): Host => {
  const { process } = globalThis
  outputs ??= [outputTo('stdout'), outputTo('stderr')]
  const [stdout, stderr] = outputs
  let interruption: AbortController | undefined
  let received: NodeJS.Signals | undefined
  let closing: AbortController | undefined
  let failed = false

  const closed = (): AbortController => {
    closing ??= new AbortController()
    return closing
  }
  // Standard error has no such handler: nothing can be said about it, and the work itself may be fine.
  stdout.onError = (error) => {
    closed().abort(error)
    if (failed || isClosedPipe(error)) return
    failed = true
    // For a write that fails after the run has ended.
    process.exitCode ||= 1
    const message = `cannot write to standard output: ${messageOf(error)}`
    stderr.write(renderNotice('Error', [message], usesColor(host, stderr)))
  }
  const untrap = (): void => {
    for (const name of signals) process.off(name, onSignal)
    interruption = undefined
  }
  const raise = (name: NodeJS.Signals): void => {
    untrap()
    process.kill(process.pid, name)
  }
  const onSignal = (name: NodeJS.Signals): void => {
    if (received) raise(name)
    received = name
    interruption?.abort()
  }

  const host: Host = {
    stdout,
    stderr,
    env: process.env,
    now: Date.now,
    readFile,
    readUrl,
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
      return localZone()
    },
    get signal() {
      if (!interruption) for (const name of signals) process.on(name, onSignal)
      interruption ??= new AbortController()
      return interruption.signal
    },
    get outputClosed() {
      return closed().signal
    },
    abandon: () => {
      setTimeout(() => process.exit(), 100).unref?.()
    },
    finish: async (code) => {
      if (interruption) {
        // A signal that came during synchronous work is heard only after the event loop has polled.
        await turn().then(turn)
        untrap()
      }
      const flushed = stdout.flush().then(stderr.flush)
      const signal = received
      received = undefined
      if (!signal) return flushed.then(() => code || +failed)
      // An interrupted program does not wait long for a reader that has stopped reading.
      await Promise.race([flushed, new Promise((resolve) => setTimeout(resolve, 1000))])
      raise(signal)
      // Only a program with a handler of its own, or the first process of a container, is still there.
      return signal === 'SIGINT' ? 130 : 143
    },
  }
  return host
}
