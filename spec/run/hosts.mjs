// Programs that run others, or that make a host of their own. The first word names one. They mark progress on stderr.
import { once } from 'node:events'
import { readSync, writeSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import * as cli from 'clip-ts'

const mark = (text) => void writeSync(2, `${text}\n`)
const doing = (action, ...options) => cli.command.new('app', ...options, cli.withAction(action))
const holding = (name, before = () => {}) =>
  cli.withProvide(
    () => ({}),
    async (...given) => {
      await before(...given)
      mark(`release ${name}`)
    },
  )
/** Holds the thread until standard input ends. */
const block = () => mark('ready') ?? void readSync(0, new Uint8Array(1))
/** Holds the thread for good. A spread of the host opens standard input, which `block` could then not read. */
const freeze = () => mark('ready') ?? Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
const never = () => new Promise(() => {})
const untilAborted = (_, { signal }) => mark('ready') ?? once(signal, 'abort')
const inner = (app, options, library = cli) => library.run(app, [], library.processHost(), options)()
const exitWith = async (app, host) => {
  process.exitCode = await cli.run(app, [], host)()
}
const streams = () => ({ stdout: process.stdout, stderr: process.stderr })
const line = 'x'.repeat(999)

const endless = async (_, { stdout, signal }) => {
  while (!signal.aborted) await stdout.write(`${line}\n`)
  mark('aborted')
}
const pipeThenPrint = async () => {
  await pipeline(Readable.from(['piped\n']), process.stdout)
  return cli.print('lost')
}
const nested = (library) =>
  cli.main(
    doing(async () => {
      mark(
        `inner ${await inner(
          doing(
            untilAborted,
            holding('inner', () => sleep(700)),
          ),
          {},
          library,
        )}`,
      )
      mark(
        `next ${await inner(
          doing(() => mark('started')),
          {},
          library,
        )}`,
      )
    }, holding('outer')),
    { argv: [], grace: Infinity },
  )
const main = (app, options) => cli.main(app, { argv: [], ...options })

const scenes = {
  'stalled-release': () => main(doing((_, { signal }) => signal, holding('outer'), holding('inner', never))),
  'stalled-release-after-signal': () => main(doing(untilAborted, holding('outer'), holding('inner', never))),
  'stalled-nested-release': () =>
    main(doing((_, { signal }) => signal && inner(doing(() => {}, holding('inner', never))), holding('outer'))),
  'release-awaits-signal': () => main(doing(() => {}, holding('lock', untilAborted))),
  'blocked-hook': () => main(doing(() => mark('action'), holding('lock'), cli.withBefore(block))),
  'blocked-wrap': () =>
    main(
      doing(
        () => mark('action'),
        holding('lock'),
        cli.withWrap((next) => block() ?? next),
      ),
    ),
  nested: () => nested(cli),
  'nested-copy': () => nested(createRequire(import.meta.url)('clip-ts')),
  'nested-stubborn': () =>
    main(
      doing(
        () =>
          inner(
            doing(
              () => mark('ready') ?? sleep(1e6),
              holding('inner', () => sleep(50)),
            ),
            { grace: 20 },
          ),
        holding('outer'),
      ),
      { grace: 1 },
    ),
  'nested-in-release': () =>
    main(
      doing(
        untilAborted,
        holding('outer', () => inner(doing(() => mark('unlocked'), holding('inner')))),
      ),
    ),
  'nested-after-signal': () =>
    main(
      doing(async (input, context) => {
        await untilAborted(input, context)
        mark(`inner ${await inner(doing(() => mark('down'), holding('inner')))}`)
      }, holding('outer')),
    ),
  'nested-endless-after-signal': () =>
    main(
      doing(
        (input, context) =>
          untilAborted(input, context).then(() =>
            inner(doing((_, { signal }) => once(signal, 'abort'), holding('inner'))),
          ),
        holding('outer'),
      ),
      { grace: 300 },
    ),
  'nested-deaf': () =>
    main(
      doing(
        () =>
          inner(
            doing(() => mark('ready') ?? sleep(1e6), holding('inner')),
            { signals: false },
          ),
        holding('outer'),
      ),
      { grace: 1 },
    ),
  'begun-during-release': () =>
    main(
      doing(
        untilAborted,
        holding('outer', () => {
          inner(doing((_, { signal }) => once(signal, 'abort'), holding('other')))
          return sleep(20)
        }),
      ),
    ),
  'crash-after-nested': () =>
    main(
      doing(async (_, { signal }) => {
        await inner(doing(() => {}, holding('inner')))
        setTimeout(() => JSON.parse('{'))
        await once(signal, 'abort')
      }),
    ),
  'late-failure': () =>
    main(
      doing(
        () => {},
        cli.withWrap((next) => Promise.race([next(), sleep(20)])),
        cli.withCommand(
          cli.command.new(
            'go',
            cli.withProvide(
              () => once(process, 'late'),
              () => Promise.reject(cli.failure('still locked', 4)),
            ),
            cli.withAction(() => {}),
          ),
        ),
      ),
      { argv: ['go'], grace: 0 },
    ).then(() => process.emit('late')),
  'nested-pipe': () => main(doing(async (input, context) => endless(input, context, await inner(doing(() => {}))))),
  'side-by-side': () =>
    Promise.all([
      inner(doing((_, { signal }) => once(signal, 'abort'), holding('quick'))),
      inner(
        doing(
          untilAborted,
          holding('slow', () => sleep(700)),
        ),
      ),
    ]),
  'many-at-once': () =>
    Promise.all(
      Array.from({ length: 30 }, () =>
        inner(
          doing(
            (_, { signal }) => sleep(1, signal),
            cli.withAfter(() => {}),
          ),
        ),
      ),
    ),
  spread: () => exitWith(doing(freeze), { ...cli.processHost(), env: {} }),
  'spread-cleans': () => exitWith(doing(untilAborted, holding('lock')), { ...cli.processHost(), env: {} }),
  'own-use': () => {
    const host = cli.processHost()
    const heard = once(host.signal, 'abort').then(() => mark('heard'))
    return exitWith(
      doing(() => mark('ready') ?? Promise.race([heard, sleep(1e6)])),
      host,
    )
  },
  streams: () => exitWith(doing(endless, holding('lock')), streams()),
  'streams-once': () =>
    exitWith(
      doing(() => cli.print('hello')),
      streams(),
    ),
  'streams-in-main': () =>
    main(
      doing(() =>
        cli.run(
          doing(() => cli.print('hello')),
          [],
          streams(),
        ),
      ),
    ),
  'pipe-then-print': () => main(doing(pipeThenPrint)),
  'streams-pipe-then-print': () => exitWith(doing(pipeThenPrint), streams()),
  encoded: () =>
    main(
      doing((_, context) =>
        cli
          .readStdin(context, process.stdin.setEncoding('utf8'))()
          .then(({ right }) => cli.print(right)),
      ),
    ),
}

await scenes[process.argv[2]]()
