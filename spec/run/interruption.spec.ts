import assert from 'node:assert/strict'
import { getEventListeners, once } from 'node:events'
import { mock } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  type CommandOption,
  type Context,
  command,
  print,
  readStdin,
  withAction,
  withAfter,
  withBefore,
  withCommand,
  withProvide,
  withWrap,
} from 'clip-ts'
import { type Captured, capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { closedPipe, doing, runOn, throwing } from './support.js'

/** Runs a program whose options can interrupt it. */
const interrupted = (
  options: (abort: () => void) => Array<CommandOption>,
  argv: ReadonlyArray<string> = [],
): Promise<Captured> => {
  const controller = new AbortController()
  return capture(command.new('app', ...options(() => controller.abort())), argv, { signal: controller.signal })
}

const waiting = (abort: () => void, wait: (signal: AbortSignal) => unknown): CommandOption =>
  withAction((_, { signal }) => {
    setTimeout(abort)
    return wait(signal)
  })
const cleanUp = withAfter(() => print('after'))

for (const [title, wait, expected] of [
  ['returns keeps its success', (signal) => once(signal, 'abort'), ends(0, 'after\n')],
  ['passes on an AbortError is silent', (signal) => sleep(1e6, 0, { signal }), ends(130, 'after\n')],
  [
    'passes on the reason is silent',
    (signal) => once(signal, 'abort').then(() => E.left(signal.reason)),
    ends(130, 'after\n'),
  ],
  [
    'fails in another way is reported',
    (signal) => once(signal, 'abort').then(throwing('half done')),
    ends(1, 'after\n', 'Error: half done\n'),
  ],
] as Array<[string, (signal: AbortSignal) => unknown, Captured]>)
  test(`an interrupted action that ${title}`, async () => {
    assert.deepEqual(await interrupted((abort) => [cleanUp, waiting(abort, wait)]), expected)
  })

test('a clean-up that fails after an interruption is reported', async () => {
  const result = await interrupted((abort) => [
    withAfter(throwing('lock')),
    waiting(abort, (signal) => sleep(1e6, 0, { signal })),
  ])
  assert.deepEqual(result, ends(1, '', 'Error: lock\n'))
})

test('an action gets five seconds, then clean-up runs from the inside out, for as long as it takes', async () => {
  mock.timers.enable({ apis: ['setInterval'] })
  const order: Array<string> = []
  const slowly = (name: string): CommandOption => withAfter(() => sleep(1).then(() => order.push(name)))
  const result = await interrupted(
    (abort) => {
      const stubborn = waiting(abort, async (signal) => {
        await once(signal, 'abort')
        mock.timers.tick(4999)
        await sleep(20)
        order.push('action')
        mock.timers.tick(1)
        return new Promise(() => {})
      })
      return [slowly('outer'), withWrap((next) => next), withCommand(command.new('child', slowly('inner'), stubborn))]
    },
    ['child'],
  ).finally(() => mock.timers.reset())
  assert.deepEqual([result, order], [ends(130), ['action', 'inner', 'outer']])
})

test('after an interruption no level is entered, so none is cleaned up', async () => {
  const child = command.new(
    'child',
    withBefore(() => print('before')),
    withAfter(() => print('child')),
    withAction(() => print('action')),
  )
  assert.deepEqual(
    await interrupted((abort) => [withBefore(abort), cleanUp, withCommand(child)], ['child']),
    ends(130, 'after\n'),
  )
  assert.deepEqual(await capture(child, [], { signal: AbortSignal.abort() }), ends(130))
})

test('what a provider built during an interruption is released', async () => {
  const result = await interrupted((abort) => [
    withProvide(abort, () => print('release')),
    cleanUp,
    withAction(() => print('action')),
  ])
  assert.deepEqual(result, ends(130, 'release\n'))
})

test('a wrap that retries without pause neither restarts the action nor blocks the event loop', async () => {
  let turned = false
  const result = await interrupted((abort) => [
    withWrap(async (next) => {
      await next()
      setTimeout(() => {
        turned = true
      })
      for (let tries = 0; tries < 1000; tries++) if (E.isLeft(await next()) && turned) return print('heard')
      return print('deaf')
    }),
    waiting(abort, (signal) => once(signal, 'abort').then(() => print('action'))),
  ])
  assert.deepEqual(result, ends(0, 'action\nheard\n'))
})

test('closed output aborts the signal and interrupts nothing', async () => {
  const app = command.new(
    'app',
    withBefore((_, { signal }) => print(`${signal.aborted}`)),
    withAction(() => print('action')),
  )
  assert.deepEqual(await runOn({ outputClosed: AbortSignal.abort(closedPipe()) }, app), ends(0, 'true\naction\n'))
})

const idle = withAction(() => {})

for (const [title, options, expected] of [
  ['an action', [idle], 0],
  [
    'a before-hook, a wrap and a provider',
    [withBefore(() => {}), withWrap((next) => next), withProvide(() => ({})), idle],
    0,
  ],
  ['an after-hook', [cleanUp, idle], 1],
  [
    'a release',
    [
      withProvide(
        () => ({}),
        () => {},
      ),
      idle,
    ],
    1,
  ],
  ['a Reader that asks for it', [withAction(() => (context: Context) => [context.signal, context.signal])], 1],
] as Array<[string, Array<CommandOption>, number]>)
  test(`the host's signal is ${expected ? 'read' : 'left alone'} for ${title}, and keeps no listener`, async () => {
    const { signal } = new AbortController()
    let reads = 0
    const host = {
      get signal() {
        reads++
        return signal
      },
    }
    assert.equal((await runOn(host, command.new('app', ...options))).code, 0)
    assert.deepEqual([reads, getEventListeners(signal, 'abort')], [expected, []])
  })

test('a signal that is first read after the run asks nothing of the host', async () => {
  const contexts: Array<Context> = []
  await runOn(
    Object.defineProperty({}, 'signal', { get: throwing('read') }),
    doing((_, context) => contexts.push(context)),
  )
  assert.equal(contexts[0]?.signal.aborted, false)
})

for (const grace of [10, 9000])
  test(`an action gets the ${grace} ms that grace gives it`, async () => {
    mock.timers.enable({ apis: ['setInterval'] })
    const controller = new AbortController()
    const stubborn = withAction(async (_, { stdout }) => {
      controller.abort()
      mock.timers.tick(grace - 1)
      await sleep(20)
      stdout.write('running\n')
      mock.timers.tick(1)
      return new Promise(() => {})
    })
    const result = await capture(command.new('app', cleanUp, stubborn), [], {
      signal: controller.signal,
      grace,
    }).finally(() => mock.timers.reset())
    assert.deepEqual(result, ends(130, 'running\nafter\n'))
  })

test('a grace that is no length of time is refused before anything runs', async () => {
  for (const grace of [-1, Number.NaN])
    assert.deepEqual(
      await capture(
        doing(() => print('ran')),
        [],
        { grace },
      ),
      ends(70, '', `Error: grace must be 0 or more milliseconds, not ${grace}\n`),
    )
})

test("readStdin leaves the host's signal alone", async () => {
  const host = Object.defineProperty({}, 'signal', { get: throwing('read') })
  assert.deepEqual(
    await runOn(
      host,
      doing(() => readStdin),
    ),
    ends(0),
  )
})

test.run()
