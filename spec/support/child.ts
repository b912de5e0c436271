import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'

/** How a process ended: its exit code or the signal that killed it, and all that it wrote. */
export interface Ended {
  readonly code: number | string
  readonly stdout: string
  readonly stderr: string
}

/** What a run should give: nothing on a stream that is not named. */
export const ends = (code: Ended['code'], stdout = '', stderr = ''): Ended => ({ code, stdout, stderr })

/** A running process. */
export interface Child {
  readonly process: ChildProcessWithoutNullStreams
  /** Settles once either stream has carried the text, and rejects if the process ends first. */
  readonly says: (text: string) => Promise<void>
  readonly ended: Promise<Ended>
}

const settings = ['FORCE_COLOR', 'NO_COLOR', 'NODE_DISABLE_COLORS', 'CLICOLOR', 'CLICOLOR_FORCE', 'COLUMNS', 'DEBUG']

/** Starts a process with no colour, width or debug settings of the caller's. One that hangs is killed after two minutes. */
export const start = ([file = '', ...args]: ReadonlyArray<string>, { cwd = '.', env = {} } = {}): Child => {
  const clean = Object.fromEntries(settings.map((name) => [name, undefined]))
  // In a group of its own, so that the rest of a shell's pipeline can be killed with it.
  const child = spawn(file, args, { cwd, env: { ...process.env, ...clean, ...env }, detached: true })
  const timer = setTimeout(() => process.kill(-Number(child.pid), 'SIGKILL'), 120_000)
  const written = { stdout: '', stderr: '' }
  const waiting: Array<() => void> = []
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text: string) => {
      written[name] += text
      for (const check of waiting) check()
    })
  const ended = new Promise<Ended>((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code: code ?? String(signal), ...written }))
  }).finally(() => clearTimeout(timer))
  const says = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      const check = (): void => {
        if (written.stdout.includes(text) || written.stderr.includes(text)) resolve()
      }
      waiting.push(check)
      check()
      ended.then(({ code, stderr }) => reject(new Error(`ended with ${code} before "${text}": ${stderr}`)), reject)
    })
  return { process: child, says, ended }
}

/** Sends a signal once the process has said that it is ready. */
export const signalled = async (child: Child, signal: NodeJS.Signals, marker = 'ready'): Promise<Child> => {
  await child.says(marker)
  child.process.kill(signal)
  return child
}

/** Runs a line of bash in which `"$@"` is the command. The code is that of the last part of a pipeline to fail. */
export const inShell = (line: string, command: ReadonlyArray<string>, options = {}): Child =>
  start(['bash', '--norc', '-o', 'pipefail', '-c', line, 'bash', ...command], options)
