// The streams that the protocol runs on. This is all of the server that touches the real process.
import type { Readable, Writable } from 'node:stream'
import type { FullHost } from '../../core/internal.js'
import type { Serving } from './call.js'

/** A host's standard input and output, for the protocol alone. */
export interface Stdio extends Pick<Serving, 'diverting'> {
  readonly input: Readable
  readonly output: Writable
  /** Lets go of the input, and gives the output back to the program. */
  readonly release: () => void
}

type Sink = { write: ((text: string) => void) | undefined }

/**
 * Takes over a host's standard input and output for the protocol. Anything else that the process prints goes to the
 * call that printed it, or to standard error if no call did.
 */
export const takeStdio = (host: FullHost): Stdio => {
  const { process, console } = globalThis
  const { Readable, Writable } = process.getBuiltinModule('node:stream')
  const { stdin = [] } = host
  const input = stdin instanceof Readable ? stdin : Readable.from(stdin, { objectMode: false })
  let isProtocol = false
  const output = new Writable({
    decodeStrings: false,
    write: (message: string, _encoding, done) => {
      isProtocol = true
      try {
        // A failed write is ignored here, because the host notices it by itself.
        Promise.resolve(host.stdout.write(message)).catch(() => {})
      } finally {
        isProtocol = false
        done()
      }
    },
  })
  // Only the real process has a `runtime`, and shares its output with `console`.
  if (!host.runtime) return { input, output, diverting: (_, run) => run(), release: () => input.destroy() }

  const { stdout, stderr } = process
  const { write } = stdout
  const calls = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<Sink>()
  const decoders = new WeakMap<Sink, InstanceType<typeof TextDecoder>>()
  stdout.write = (chunk: string | Uint8Array, ...rest: Array<unknown>): boolean => {
    if (isProtocol) return Reflect.apply(write, stdout, [chunk, ...rest])
    const sink = calls.getStore()
    if (!sink?.write) {
      Reflect.apply(stderr.write, stderr, [chunk, ...rest])
      // After `false`, the caller would wait for standard output to drain, although the text went to standard error.
      return true
    }
    const decoder = decoders.get(sink) ?? new TextDecoder()
    decoders.set(sink, decoder)
    sink.write(typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true }))
    const done = rest.at(-1)
    if (typeof done === 'function') process.nextTick(done)
    return true
  }
  // In Bun and Deno, `console` does not write through `process.stdout`, so its methods are replaced too.
  const methods = { ...console }
  if (process.versions.bun || process.versions.deno) {
    const routed = new (process.getBuiltinModule('node:console').Console)(stdout, stderr)
    for (const [name, method] of Object.entries(routed))
      if (typeof method === 'function') Object.assign(console, { [name]: method.bind(routed) })
  }
  return {
    input,
    output,
    diverting: (write, run) => {
      const sink: Sink = { write }
      return calls.run(sink, run).finally(() => {
        sink.write = undefined
      })
    },
    release: () => {
      input.destroy()
      stdout.write = write
      Object.assign(console, methods)
    },
  }
}
