// The program that the specs of real processes run, with a command for each case. It marks its progress on stderr.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readSync, writeSync } from 'node:fs'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import {
  arg,
  command,
  failure,
  flag,
  main,
  print,
  processHost,
  readStdin,
  run,
  source,
  withAction,
  withAfter,
  withArg,
  withBefore,
  withCommand,
  withFlag,
  withProvide,
  withSources,
  withWrap,
} from 'clip-ts'

/** @typedef {(input: unknown, context: import('clip-ts').Context) => unknown} Action */

/** @param {string} text @returns {void} */
const mark = (text) => void writeSync(2, `${text}\n`)

const line = 'x'.repeat(999)
const lines = Array(2000).fill(line)

/** @type {Record<string, (text: string, context: import('clip-ts').Context) => unknown>} */
const writers = {
  print: (text, context) => print(text)(context)(),
  write: (text, { stdout }) => stdout.write(`${text}\n`),
  console: (text) => turn(console.log(text)),
  process: (text) => turn(process.stdout.write(`${text}\n`)),
}

/** @param {string} name @param {Action} action @param {Array<import('clip-ts').CommandOption>} options */
const scene = (name, action, ...options) => command.new(name, ...options, withAction(action))

const forever = () => sleep(1e6)
const ready = withBefore(() => mark('ready'))
const after = withAfter(() => turn().then(() => mark('after')))
const release = withProvide(
  () => ({}),
  () => mark('release'),
)
const byWriter = withArg(arg.string('writer'))

/** @type {Action} */
const untilAborted = (_, { signal }) => {
  mark('ready')
  return once(signal, 'abort').then(() => mark('aborted'))
}

/** Holds the thread until standard input ends. @returns {void} */
const block = () => void readSync(0, new Uint8Array(1))

const crash = () => {
  throw new Error('stray')
}
const never = () => new Promise(() => {})

/** Starts `draining` as a child. @returns {import('node:child_process').ChildProcess} */
const startChild = () => spawn(process.execPath, ['spec/run/draining.mjs'], { stdio: 'inherit' })

/** @param {import('node:child_process').ChildProcess} child @returns {Promise<never>} */
const codeOf = async (child) => {
  const [code] = await once(child, 'exit')
  throw failure('', code)
}

const endings = [
  scene('stalled', never, release, after),
  scene('stalled-plain', never),
  scene(
    'stalled-in-wrap',
    never,
    withWrap(async (next) => next().finally(() => mark('wrap'))),
    after,
  ),
  scene('stalled-clean-up', () => {}, release, withAfter(never), after),
  scene('stalled-source', () => {}, withFlag(flag.string('key', withSources(source.custom('vault', () => never))))),
  scene('stalled-on-signal', (input, context) => untilAborted(input, context).then(never), after),
  scene('until-idle', () => once(process, 'beforeExit').then(() => print('idle')), after),
  scene('rejection', () => void Promise.reject(new Error('stray')) ?? forever(), release, after),
  scene('exception', () => setTimeout(crash) && forever(), release, after),
  scene('last-rejection', () => void Promise.reject(new Error('stray')), release, after),
  scene('stray-and-go-on', () => void Promise.reject(new Error('stray')) ?? turn().then(() => print('done')), after),
  scene(
    'nested-crash',
    () =>
      run(
        scene('inner', () => setTimeout(crash) && forever(), after),
        [],
        processHost(),
      ),
    release,
  ),
  scene('reading', () => readStdin, ready, after),
  scene('reason', async (input, context) => {
    await untilAborted(input, context)
    const { reason } = context.signal
    mark(`${reason instanceof DOMException} ${reason.name} ${reason.signal}: ${reason.message}`)
    throw reason
  }),
  scene('failing-on-signal', (input, context) =>
    untilAborted(input, context).then(() => Promise.reject(failure('', 3))),
  ),
  scene(
    'slow-clean-up',
    untilAborted,
    withAfter(() => mark('cleaning') ?? sleep(300)),
    after,
  ),
  scene(
    'busy-clean-up',
    untilAborted,
    withAfter(() => mark('cleaning') ?? block()),
    after,
  ),
  scene(
    'repeated',
    untilAborted,
    withAfter(() => process.kill(process.pid, 'SIGINT') && sleep(300)),
    after,
  ),
  scene(
    'handlers',
    () => mark(['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.listenerCount(name)).join()),
    after,
  ),
  scene('wrap-first', (_, { signal }) => {
    const child = startChild()
    signal.addEventListener('abort', () => child.kill(signal.reason.signal))
    return codeOf(child)
  }),
  scene(
    'wrap-each',
    () => {
      for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => child.kill(name))
      const child = startChild()
      return codeOf(child)
    },
    after,
  ),
]

const app = command.new(
  'app',
  withCommand(
    ...endings,
    scene('hello', () => print('hello')),
    scene('quiet', (_, { signal }) => turn(signal), after),
    scene('fail', () => ({ _tag: 'Left', left: failure('no', 3) })),
    scene('throw', () => Promise.reject(new Error('bug'))),
    scene('own-code', () => Object.assign(process, { exitCode: 5 })),
    scene('echo', (_, context) => readStdin(context)().then(({ right }) => print(right))),
    scene('lingering', () => sleep(1).then(() => void setTimeout(() => console.log('late'), 50))),
    scene(
      'flood',
      async ({ writer }, context) => {
        for (const text of lines) await writers[writer](text, context)
        mark('done')
      },
      byWriter,
    ),
    scene(
      'burst',
      ({ writer }, context) => {
        for (const text of lines) writers[writer](text, context)
        mark('done')
        return { _tag: 'Left', left: failure('', 3) }
      },
      byWriter,
    ),
    scene(
      'endless',
      async ({ writer }, context) => {
        const { signal } = context
        mark('ready')
        while (!signal.aborted) await writers[writer](line, context)
        signal.throwIfAborted()
      },
      byWriter,
      after,
    ),
    scene('spin', (_, { stdout, signal }) => {
      while (!signal.aborted) stdout.write(line)
    }),
    scene('misuse', (_, { stderr }) => stderr.write(42)),
    scene('stream', () => pipeline(Readable.from(lines.map((text) => `${text}\n`)), process.stdout)),
    scene('many-runs', async () => {
      const inner = scene(
        'inner',
        () => print('run'),
        withAfter(() => {}),
      )
      const host = processHost()
      for (let count = 0; count < 15; count++) await run(inner, [], processHost())()
      await run(inner, [], host)()
      await run(scene('inner', untilAborted), [], host)()
    }),
    scene(
      'plain',
      () => mark(`ready ${process.listenerCount('SIGINT') + process.listenerCount('SIGTERM')}`) ?? block(),
    ),
    scene('watch', untilAborted),
    scene('watch-and-clean', untilAborted, release, after),
    scene('blocked', block, ready, after),
    scene('until-input-ends', () => once(process.stdin.resume(), 'end'), ready, release),
    scene('stubborn', (input, context) => untilAborted(input, context).then(forever), release, after),
    scene(
      'stuck-clean-up',
      untilAborted,
      withAfter(() => mark('cleaning') ?? forever()),
    ),
    scene('last-words', (input, context) =>
      untilAborted(input, context).then(() => console.log(lines.slice(0, 500).join('\n'))),
    ),
    scene('unread', (input, context) => console.log(lines.join('\n')) ?? untilAborted(input, context)),
    scene(
      'closed-then-stubborn',
      async (_, context) => {
        while (!context.signal.aborted) await context.stdout.write(line)
        mark('ready')
        await forever()
      },
      after,
    ),
  ),
)

if (process.env.BANNER) console.log(line)
if (process.env.HANDLER) process.on(process.env.HANDLER, () => process.env.LOUD && mark('handled'))
if (process.env.PLATFORM) Object.defineProperty(process, 'platform', { value: process.env.PLATFORM })
if (process.env.SPY)
  for (const name of ['stdin', 'stdout', 'stderr']) {
    const { get } = Object.getOwnPropertyDescriptor(process, name)
    Object.defineProperty(process, name, { get: () => mark(`made ${name}`) ?? get() })
  }
const { GRACE, NO_SIGNALS, UNAWAITED } = process.env
const running = main(app, { grace: GRACE && Number(GRACE), signals: !NO_SIGNALS })
if (!UNAWAITED) await running
if (process.env.LINGER) await forever(mark('returned'))
