import { type Command, command, type Host, run, withAction } from 'clip-ts'
import type { Captured } from 'clip-ts/testing'

/** A program that only runs an action. */
export const doing = (action: Parameters<typeof withAction>[0]): Command => command.new('app', withAction(action))

/** Runs a program on a fake host that has only what is given, and collects what its own streams receive. */
export const runOn = async (
  parts: Partial<Host>,
  app: Command,
  argv: ReadonlyArray<string> = [],
): Promise<Captured> => {
  const written = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof written): Host['stdout'] => ({
    write: (text) => {
      written[name] += text
    },
  })
  const host = { stdout: stream('stdout'), stderr: stream('stderr') }
  const code = await run(app, argv, Object.defineProperties(host, Object.getOwnPropertyDescriptors(parts)))()
  return { code, ...written }
}

/** An action that throws. */
export const throwing = (thrown: unknown) => (): never => {
  throw thrown
}

/** The error of a write to a closed pipe. */
export const closedPipe = (): Error => Object.assign(new Error('write EPIPE'), { code: 'EPIPE' })

/** The command line that starts program.mjs. */
export const program = (...argv: ReadonlyArray<string>): Array<string> => [
  process.execPath,
  'spec/run/program.mjs',
  ...argv,
]
