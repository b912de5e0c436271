// What becomes of work that a wrap, or the end of the grace time, gives up on.
import assert from 'node:assert/strict'
import { getEventListeners, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import * as cli from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { left, right } from 'fp-ts/lib/Either.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { untyped } from '../support/untyped.js'
import { throwing } from './support.js'

const app = (...options: Array<unknown>) => untyped.command.new('app', ...options)
const below = (...options: Array<unknown>) => cli.withCommand(untyped.command.new('go', ...options))
const holding = (name: string, release: () => unknown = () => cli.print(`release ${name}`)) =>
  untyped.withProvide(() => ({}), release)
const timingOut = (outcome: unknown = left('timed out')) =>
  untyped.withWrap((next) => Promise.race([next(), sleep(1, outcome)]))
const untilAborted = (then: (signal: AbortSignal) => unknown) =>
  cli.withAction((_, { signal }) => once(signal, 'abort').then(() => then(signal)))
const echoing = untilAborted((signal) => signal.throwIfAborted())
const never = () => new Promise(() => {})

test('a time-out aborts the action, and releases the lock before the pool', async () => {
  const outside = cli.withAfter((_, { signal }) => cli.print(`outside, aborted: ${signal.aborted}`))
  const action = untilAborted(({ reason }) => cli.print(`${reason.name}: ${reason.message}`))
  assert.deepEqual(
    await capture(app(holding('pool'), outside, timingOut(), below(holding('lock'), action)), ['go']),
    ends(
      1,
      'AbortError: a wrap has given up on this work\nrelease lock\noutside, aborted: false\nrelease pool\n',
      'Error: timed out\n',
    ),
  )
})

test('an action that ignores a time-out gets the grace, as after a signal', async () =>
  assert.deepEqual(
    await capture(app(holding('pool'), timingOut(), below(holding('lock'), cli.withAction(never))), ['go'], {
      grace: 1,
    }),
    ends(1, 'release lock\nrelease pool\n', 'Error: timed out\n'),
  ))

test('without clean-up or a reader of the signal, a time-out waits for nothing', async () =>
  assert.deepEqual(
    await capture(app(timingOut(), cli.withAction(never)), [], { grace: Infinity }),
    ends(1, '', 'Error: timed out\n'),
  ))

const unlocking = untyped.withProvide(
  () => ({}),
  (_, { signal }) => sleep(5, cli.print('unlocked'), { signal }),
)

test('a time-out does not cut short a release that passes on its signal, whenever that began', async () => {
  for (const action of [echoing, cli.withAction(() => {})])
    assert.deepEqual(await capture(app(timingOut(right(0)), below(unlocking, action)), ['go']), ends(0, 'unlocked\n'))
})

test('a signal does, and then there is a warning', async () => {
  const controller = new AbortController()
  assert.deepEqual(
    await capture(
      app(
        unlocking,
        cli.withAction(() => controller.abort()),
      ),
      [],
      { signal: controller.signal },
    ),
    ends(0, '', 'Warning: a release was cut short by context.signal, so what it holds may still be open\n'),
  )
})

test('under --json the result of a wrap stands against that of the work which it gave up on', async () =>
  assert.deepEqual(
    await capture(
      app(
        timingOut(right('cached')),
        untilAborted(() => 'late'),
        cli.withOutput(String),
      ),
      ['--json'],
    ),
    ends(0, '"cached"\n'),
  ))

test('a wrap that has handed on a failure may run next again, as a watcher does after a broken build', async () => {
  let [again, builds] = [never, 0]
  const watching = cli.withWrap((next) => (again = next))
  assert.equal(
    (
      await capture(
        app(
          watching,
          cli.withAction(() => (builds++ ? right(builds) : left('no'))),
        ),
        [],
      )
    ).code,
    1,
  )
  assert.deepEqual(await again(), right(2))
})

test('a wrap that forgets to return next is told so', async () =>
  assert.deepEqual(
    await capture(
      app(
        cli.withWrap((next) => void next()),
        echoing,
      ),
      [],
    ),
    ends(0, '', 'Warning: a wrap called next and returned nothing, which stops that work\n  Return what next gives.\n'),
  ))

test('a time-out ends a read of standard input', async () => {
  const stdin = { [Symbol.asyncIterator]: () => ({ next: never }) }
  const written: Array<string> = []
  const stream = { write: (text: string) => written.push(text) }
  const reading = app(
    timingOut(),
    cli.withAction(() => cli.readStdin),
  )
  const code = await cli.run(reading, [], { stdin, stdout: stream, stderr: stream }, { grace: Infinity })()
  assert.deepEqual([code, written], [1, ['Error: timed out\n']])
})

test("the wrap's result stands: a later failure of the work is a warning, but one of its clean-up counts", async () => {
  const fallback = timingOut(right('cached'))
  assert.deepEqual(
    await capture(app(fallback, below(echoing, cli.withRecover(throwing('recovered')))), ['go']),
    ends(0),
  )
  assert.deepEqual(
    await capture(
      app(
        fallback,
        untilAborted(() => left('no rollback')),
      ),
      [],
    ),
    ends(0, '', 'Warning: work that was given up on has failed: no rollback\n'),
  )
  assert.deepEqual(
    await capture(app(fallback, below(holding('lock', throwing('still locked')), echoing)), ['go']),
    ends(1, '', 'Error: still locked\n'),
  )
})

test('a retry around a time-out starts with a fresh signal, once the first try has cleaned up', async () => {
  let tries = 0
  const action = cli.withAction((_, { signal }) => (tries++ ? cli.print(`${signal.aborted}`) : once(signal, 'abort')))
  const retrying = cli.withWrap((next) => TE.orElse(() => next)(next))
  assert.deepEqual(
    await capture(app(retrying, timingOut(), below(holding('lock'), action)), ['go']),
    ends(0, 'release lock\nfalse\nrelease lock\n'),
  )
})

test('a wrap that retries without end stops at a time-out, whether that is its own or around it', async () => {
  let starts = 0
  const action = cli.withAction((_, { signal }) => once(signal, 'abort', void starts++).then(() => left(signal.reason)))
  let turns = 0
  const endless = async (next) => {
    for (;;) await next(turns++)
  }
  const racing = cli.withWrap((next) => Promise.race([endless(next), sleep(1, left('timed out'))]))
  for (const wraps of [[racing], [timingOut(), cli.withWrap(endless)]])
    assert.deepEqual(await capture(app(...wraps, action), [], { grace: 5 }), ends(1, '', 'Error: timed out\n'))
  await sleep(20)
  const before = turns
  await sleep(20)
  assert.deepEqual([starts, turns], [2, before])
})

test('a wrap that recovers from a failure does not hide a release that failed after it', async () => {
  const excusing = cli.withWrap((next) => TE.orElse(() => TE.right(0))(next))
  const failing = below(
    holding('lock', () => left('still locked')),
    cli.withAction(() => left('no')),
  )
  assert.deepEqual(await capture(app(excusing, failing), ['go']), ends(1, '', 'Error: still locked\n'))
  const recovered = app(
    excusing,
    failing,
    cli.withRecover((error) => cli.print(`recovered ${error}`)),
  )
  assert.deepEqual(await capture(recovered, ['go']), ends(0, 'recovered still locked\n'))
})

test('the first failure gives the exit code, and one error is told once', async () => {
  const failingWith = (first: unknown, second: unknown) =>
    capture(app(holding('lock', throwing(second)), cli.withAction(throwing(first))), [])
  assert.deepEqual(await failingWith(cli.failure('a', 3), cli.failure('b', 4)), ends(3, '', 'Error: a\nError: b\n'))
  assert.deepEqual(await failingWith(cli.failure('', 0), cli.failure('b', 4)), ends(4, '', 'Error: b\n'))
  const lost = new Error('connection lost')
  assert.deepEqual(await failingWith(lost, lost), ends(1, '', 'Error: connection lost\n'))
})

test('a wrap that has ended well may run next again, until its dependencies are released', async () => {
  for (const [options, expected] of [
    [[], /^action\naction\n$/],
    [[holding('pool')], /^action\nrelease pool\nWarning: a wrap called next after it had ended/],
  ] as const) {
    let [again, written] = [never, '']
    const stream = { write: (text: string) => (written += text) }
    const watching = cli.withWrap((next) => (again = next))
    const program = app(
      ...options,
      watching,
      cli.withAction(() => cli.print('action')),
    )
    assert.equal(await cli.run(program, [], { stdout: stream, stderr: stream })(), 0)
    await again()
    assert.match(written, expected)
  }
})

test('a provider that comes after the grace is released when it arrives, and a failure of that is told', async () => {
  const controller = new AbortController()
  let arrive = (_: object) => {}
  const written: Array<string> = []
  const stream = { write: (text: string) => written.push(text) }
  const slow = untyped.withProvide(
    () =>
      new Promise((resolve) => {
        arrive = resolve
        controller.abort()
      }),
    ({ lock }) => left(`cannot release ${lock}`),
  )
  const host = { stdout: stream, stderr: stream, signal: controller.signal }
  assert.equal(
    await cli.run(
      app(
        slow,
        cli.withAction(() => cli.print('action')),
      ),
      [],
      host,
      { grace: 1 },
    )(),
    130,
  )
  arrive({ lock: 'the lock' })
  await sleep(1)
  assert.deepEqual(written, ['Error: cannot release the lock\n'])
})

test('a recovery that outlasts the grace has not recovered', async () => {
  const controller = new AbortController()
  const stuck = cli.withRecover(() => never(controller.abort()))
  assert.deepEqual(
    await capture(
      app(
        holding('lock'),
        cli.withAction(() => left('no')),
        stuck,
      ),
      [],
      { signal: controller.signal, grace: 1 },
    ),
    ends(1, 'release lock\n', 'Error: no\n'),
  )
})

test('any number of runs at once share one listener on a signal, and all hear it', async () => {
  const controller = new AbortController()
  const { signal } = controller
  const runs = Array.from({ length: 30 }, () => capture(app(holding('lock'), echoing), [], { signal }))
  await sleep(1)
  assert.equal(getEventListeners(signal, 'abort').length, 1)
  controller.abort()
  assert.deepEqual(await Promise.all(runs), Array(30).fill(ends(130, 'release lock\n')))
  assert.deepEqual(getEventListeners(signal, 'abort'), [])
})

test.run()
