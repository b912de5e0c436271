import {
  type FullHost,
  fakeOutside,
  type Noting,
  type OptionsFor,
  type SelfSufficient,
  type WithDeps,
} from '../../core/internal.js'
import { type Command, type Host, type RunOptions, run, type World } from '../../index.js'

/** The machine that `capture` pretends to be. What is left out is not there. */
export interface CaptureOptions extends Omit<World, 'custom'> {
  readonly stdin?: string | Uint8Array
  readonly columns?: number
  /** Whether both output streams are terminals, which turns colour on. So is the input, unless `stdin` is given. */
  readonly isTTY?: boolean
  /** Replies to prompts by name, as words. */
  readonly answers?: Readonly<Record<string, string | ReadonlyArray<string>>>
  /** Aborting it interrupts the run. */
  readonly signal?: AbortSignal
}

/** All that a run wrote, and its exit code. */
export interface Captured {
  readonly code: number
  readonly stdout: string
  readonly stderr: string
}

async function* bytesOf(content: string | Uint8Array): AsyncIterable<Uint8Array> {
  if (content.length > 0) yield typeof content === 'string' ? new TextEncoder().encode(content) : content
}

/** Runs a command line, actions and hooks included, on a host made of plain data. The process is not touched. */
export function capture<C extends Command>(
  this: SelfSufficient<NoInfer<C>>,
  app: C,
  argv: ReadonlyArray<string>,
): Promise<Captured>
export function capture<C extends Command, Given = WithDeps>(
  this: SelfSufficient<NoInfer<C>, NoInfer<Given>>,
  app: C,
  argv: ReadonlyArray<string>,
  options: Noting<Given, (OptionsFor<C> & CaptureOptions) | undefined>,
): Promise<Captured>
export async function capture(
  app: Command,
  argv: ReadonlyArray<string>,
  given?: RunOptions & CaptureOptions,
): Promise<Captured> {
  const options = given ?? {}
  const { stdin, columns, isTTY, signal, answers } = options
  const written = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof written): Host['stdout'] => ({
    columns,
    isTTY,
    write: (text) => {
      written[name] += text
    },
  })
  const host: FullHost = {
    ...fakeOutside(options),
    stdout: stream('stdout'),
    stderr: stream('stderr'),
    stdin: Object.assign(bytesOf(stdin ?? ''), { isTTY: !!isTTY && stdin === undefined }),
    signal,
    answers,
  }
  const code = await run(app, argv, host, options)()
  return { code, ...written }
}
