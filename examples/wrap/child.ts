import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { type Failure, failure } from 'clip-ts'
import { type Either, left, right } from 'fp-ts/lib/Either.js'

const passedOn = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const

/** Runs a program to its end, passing signals on. It fails with the exit code that a shell would give. */
export const runChild = async (
  program: string,
  words: ReadonlyArray<string>,
  env: NodeJS.ProcessEnv,
): Promise<Either<Failure, void>> => {
  let child: ChildProcess | undefined
  const pass = (signal: NodeJS.Signals): unknown => child?.kill(signal)
  // Before the child starts, so that no signal can end this process and leave it behind.
  for (const signal of passedOn) process.on(signal, pass)
  try {
    child = spawn(program, words, { env, stdio: 'inherit' })
    const [code, signal] = await once(child, 'exit')
    return code === 0 ? right(undefined) : left(failure('', code ?? 128 + constants.signals[signal as NodeJS.Signals]))
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    return left(
      code === 'ENOENT' ? failure(`${program} is not found`, 127) : failure(`cannot run ${program}: ${message}`, 126),
    )
  } finally {
    for (const signal of passedOn) process.off(signal, pass)
  }
}
