// The real process as a host. Each part is reached on first use, as most cost milliseconds.

import type { FullHost, Host } from '../model/host.js'
import { tellUnwritable } from '../run/unwritable.js'
import { kindOf, readFile } from './files.js'
import { sharedSupervisor } from './supervisor.js'
import { readUrl } from './url.js'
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

/** The real process as a host. All runs on it share its pipes and signals, whether they are nested or side by side. */
export const processHost = (): Host => {
  const { process } = globalThis
  const supervisor = sharedSupervisor()
  const { stdout, stderr } = supervisor
  const outlet = supervisor.outlet((error) => tellUnwritable(host, error))
  let signal: AbortSignal | undefined
  let isCopying = false

  const host: FullHost & { readonly copying: undefined } = {
    stdout,
    stderr,
    env: process.env,
    now: Date.now,
    kindOf,
    readFile,
    readUrl,
    disk: () => ({ fs: process.getBuiltinModule('node:fs'), readFile, user: process.geteuid }),
    get stdin() {
      return standardInput()
    },
    get cwd() {
      return process.cwd()
    },
    get home() {
      try {
        return process.getBuiltinModule('node:os').homedir()
      } catch {
        // The user has no entry in the system's list, as is common in a container.
        return ''
      }
    },
    get timeZone() {
      return localZone()
    },
    // Reading `signal` installs handlers, but a spread of the host must not. A spread reads the fields in their order, so
    // this one has to stand right before `signal`.
    get copying() {
      isCopying = true
      return undefined
    },
    get signal() {
      const isCopy = isCopying
      isCopying = false
      if (isCopy) return signal ?? supervisor.signal()
      signal ??= supervisor.signal(host)
      return signal
    },
    get outputClosed() {
      return outlet.closed()
    },
    abandon: () => {
      setTimeout(() => process.exit(), 100).unref?.()
    },
    runtime: { mayRead, onStall: supervisor.onStall, guard: supervisor.guard },
    finish: async (code) => {
      signal = undefined
      return (await supervisor.finish(host)) ?? (code || +outlet.hasFailed())
    },
  }
  return host
}
