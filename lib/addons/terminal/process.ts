// All that prompts and progress touch of the real process and its clock.

import { dieBy, listen } from '../../core/internal.js'
import type { Writer } from '../../index.js'

/** Milliseconds since some moment. Unlike the date, they never go back. */
export const clock = (): number => performance.now()

/** Repeats something without keeping the process alive, and gives the way to stop. */
export const every = (milliseconds: number, act: () => void): (() => void) => {
  const timer = setInterval(act, milliseconds)
  timer.unref?.()
  return () => clearInterval(timer)
}

/** Runs `before` ahead of each call of a method, and gives the way to undo that. */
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
    // Whoever has patched it since still calls this one.
    if (Reflect.get(owner, key) !== patched) return
    if (own) Reflect.defineProperty(owner, key, own)
    else Reflect.deleteProperty(owner, key)
  }
}

/** Whether a writer leads to the terminal of this process. One that `capture` fakes looks the same, so only writing tells. */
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

/** Hears of all that is about to be written to the terminal of this process, and of its exit. Gives the way to stop. */
export const overhear = (before: (chunk: unknown) => void): (() => void) => {
  const { process } = globalThis
  const endsLine = (): void => before('\n')
  const undos = [process.stdout, process.stderr].flatMap((stream) =>
    stream.isTTY ? intercept(stream, 'write', before) : [],
  )
  // Their consoles go around the streams.
  if (process.versions.bun || process.versions.deno)
    for (const name of ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dir', 'table'])
      undos.push(intercept(console, name, endsLine))
  undos.push(listen('exit', false, endsLine))
  return () => {
    for (const undo of undos) undo()
  }
}

/** Hears that the terminal of this process has a new size, and gives the way to stop. */
export const onResize = (act: () => void): (() => void) => {
  const { stderr } = globalThis.process
  stderr.on('resize', act)
  return () => stderr.off('resize', act)
}

/**
 * Runs a widget, whose signal aborts when its input ends or the process is told to stop. Once the widget has restored
 * the terminal, the process dies as it would have, unless the program has a handler of its own.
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
  // After Ctrl-Z, readline pauses its input when the process goes on, and never again.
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
