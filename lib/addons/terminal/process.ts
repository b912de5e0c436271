// All that prompts and progress touch of the real process and its clock.

import { dieBy, listen } from '../../core/internal.js'
import type { Writer } from '../../index.js'

/** Milliseconds since some moment. Unlike the date, they never go back. */
export const clock = (): number => performance.now()

/** Calls `act` at intervals without keeping the process alive. It returns a function that stops the calls. */
export const every = (milliseconds: number, act: () => void): (() => void) => {
  const timer = setInterval(act, milliseconds)
  timer.unref?.()
  return () => clearInterval(timer)
}

/** Patches a method so that `before` sees the first argument of each call. It returns a function that undoes that. */
export const intercept = (owner: object, key: string, before: (first: unknown) => void): (() => void) => {
  const own = Object.getOwnPropertyDescriptor(owner, key)
  const method = Reflect.get(owner, key)
  let active = true
  const patched = (...parameters: Array<unknown>): unknown => {
    if (active) before(parameters[0])
    return method.apply(owner, parameters)
  }
  Reflect.set(owner, key, patched)
  return () => {
    active = false
    // If other code has patched the method since, restoring it would remove that patch. Ours stays, switched off.
    if (Reflect.get(owner, key) !== patched) return
    if (own) Reflect.defineProperty(owner, key, own)
    else Reflect.deleteProperty(owner, key)
  }
}

/**
 * Whether a writer leads to the terminal of this process. The fake terminal of `capture` looks the same, so this writes
 * an empty text and sees whether it arrives.
 */
export const isProcessTerminal = (writer: Writer): boolean => {
  const stream = globalThis.process?.stderr
  if (!stream?.isTTY) return false
  let reached = false
  const undo = intercept(stream, 'write', () => {
    reached = true
  })
  writer.write('')
  undo()
  return reached
}

/** Whether the terminal of this process cannot move its cursor. */
export const isDumb = (): boolean => globalThis.process.env.TERM === 'dumb'

/** The height of the terminal of this process. */
export const rows = (): number | undefined => globalThis.process.stderr.rows || undefined

/**
 * Calls `before` ahead of each write to the terminal of this process, and with a line end when the process exits. It
 * returns a function that stops the calls.
 */
export const overhear = (before: (chunk: unknown) => void): (() => void) => {
  const { process } = globalThis
  const endsLine = (): void => before('\n')
  const undos = [process.stdout, process.stderr].flatMap((stream) =>
    stream.isTTY ? intercept(stream, 'write', before) : [],
  )
  // In Bun and Deno, `console` does not write through these streams.
  if (process.versions.bun || process.versions.deno)
    for (const name of ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dir', 'table'])
      undos.push(intercept(console, name, endsLine))
  undos.push(listen('exit', false, endsLine))
  return () => {
    for (const undo of undos) undo()
  }
}

/** Calls `act` when the terminal of this process is resized. It returns a function that stops the calls. */
export const onResize = (act: () => void): (() => void) => {
  const { stderr } = globalThis.process
  stderr.on('resize', act)
  return () => stderr.off('resize', act)
}

/**
 * Runs a widget with an abort signal, which aborts when the input ends or on SIGINT, SIGTERM or SIGHUP. Once the widget
 * has restored the terminal, the process dies as it would have, unless the program has a handler of its own.
 */
export const guarded = async <A>(input: NodeJS.ReadStream, show: (signal: AbortSignal) => Promise<A>): Promise<A> => {
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const removers = (['SIGINT', 'SIGTERM', 'SIGHUP'] as const).map((name) =>
    listen(name, false, () => {
      abort()
      stop()
      if (!globalThis.process.listenerCount(name)) dieBy(name)
    }),
  )
  // When the process continues after Ctrl-Z, readline pauses its input and never resumes it.
  removers.push(listen('SIGCONT', false, () => queueMicrotask(() => input.resume())))
  const stop = (): void => {
    for (const remove of removers) remove()
    input.off('end', abort).off('error', abort).pause()
  }
  input.on('end', abort).on('error', abort)
  try {
    return await show(controller.signal)
  } finally {
    stop()
  }
}
