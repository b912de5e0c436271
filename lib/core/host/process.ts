// The real process as a host. Each part is reached on first use, as most cost milliseconds.

import type { FullHost, Host } from '../model/host.js'
import { messageOf } from '../model/thrown.js'
import { renderNotice } from '../render/errors.js'
import { isClosedPipe, usesColor } from '../run/streams.js'
import { type CrashWatch, unlessStalled, watchCrashes } from './crashes.js'
import { outputTo, type ProcessStream } from './output.js'
import { kindOf, readFile, readUrl } from './readers.js'
import { dieBy, type Trap, trapSignals } from './signals.js'
import { localZone } from './zone.js'

/** The words after the program's name. */
export const processArgv = (): ReadonlyArray<string> => {
  const { argv, execArgv, versions, env, defaultApp, type, getBuiltinModule } = globalThis.process as NodeJS.Process & {
    defaultApp?: boolean
    type?: string
  }
  // There is no script's path in argv for code given with `node -e`, nor for a packaged Electron program. In their
  // worker threads there is one.
  const scriptless =
    execArgv.some((word) => /^(-e|-pe?|--eval|--print)(=|$)/.test(word)) ||
    (versions.electron && !defaultApp && type !== 'utility' && !env.ELECTRON_RUN_AS_NODE)
  return argv.slice(scriptless && getBuiltinModule('node:worker_threads').isMainThread ? 1 : 2)
}

/** Sets the code that the process ends with. Success leaves alone what an action may have set. */
export const setExitCode = (code: number): void => {
  if (code !== 0) globalThis.process.exitCode = code
}

/**
 * Standard input, whose reads fail if it is a folder. Node gives an empty stream then, which would pass for no input.
 */
const standardInput = (): AsyncIterable<Uint8Array> => {
  const { process } = globalThis
  let isFolder = false
  try {
    isFolder = process.getBuiltinModule('node:fs').fstatSync(0).isDirectory()
  } catch {
    // On Windows a process may have no standard input at all.
  }
  const next = (): Promise<never> => Promise.reject(new Error('it is a folder, not a file'))
  return isFolder ? { [Symbol.asyncIterator]: () => ({ next }) } : process.stdin
}

interface Permissions {
  readonly querySync: (request: { name: 'env'; variable: string }) => { readonly state: string }
}

/**
 * Whether a variable can be read without Deno stopping to ask for permission. Deno always allows `NO_COLOR` and
 * `FORCE_COLOR`.
 */
const mayRead = (variable: string): boolean =>
  /^(NO|FORCE)_COLOR$/.test(variable) ||
  (globalThis as { Deno?: { permissions: Permissions } }).Deno?.permissions.querySync({ name: 'env', variable })
    .state !== 'prompt'

/** Shared by all hosts, so that a program that makes many adds no more listeners. */
let outputs: readonly [ProcessStream, ProcessStream] | undefined

/** The real process as a host. It serves one run at a time. */
export const processHost = (): Host => {
  const { process } = globalThis
  outputs ??= [outputTo('stdout'), outputTo('stderr')]
  const [stdout, stderr] = outputs
  let trap: Trap | undefined
  let crashes: CrashWatch | undefined
  let closing: AbortController | undefined
  let failed = false

  const closed = (): AbortController => {
    closing ??= new AbortController()
    return closing
  }
  // Standard error gets no such handler: there is nowhere to report its failure, and the work itself may be fine.
  stdout.onError = (error) => {
    closed().abort(error)
    if (failed || isClosedPipe(error)) return
    failed = true
    // The exit code is set here too, in case the write fails after the run has ended.
    process.exitCode ||= 1
    const message = `cannot write to standard output: ${messageOf(error)}`
    stderr.write(renderNotice('Error', [message], usesColor(host, stderr)))
  }

  const host: FullHost = {
    stdout,
    stderr,
    env: process.env,
    now: Date.now,
    kindOf,
    readFile,
    readUrl,
    get stdin() {
      return standardInput()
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
      trap ??= trapSignals()
      return trap.signal
    },
    get outputClosed() {
      return closed().signal
    },
    abandon: () => {
      setTimeout(() => process.exit(), 100).unref?.()
    },
    supervisor: {
      mayRead,
      unlessStalled,
      crashed: () => {
        crashes ??= watchCrashes()
        return crashes.signal
      },
      absorb: () => trap?.absorb(),
    },
    finish: async (code) => {
      const [trapped, watched] = [trap, crashes]
      trap = crashes = undefined
      const flush = (): Promise<void> => stdout.flush().then(stderr.flush)
      const signal = await trapped?.close(flush)
      if (await watched?.close(flush)) return 1
      if (signal) return dieBy(signal)
      await flush()
      return code || +failed
    },
  }
  return host
}
