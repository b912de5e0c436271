// A result that nothing receives may be work that never ran, or the failure of another library.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { capture } from 'clip-ts/testing'
import * as four from 'effect'
import * as three from 'effect-3'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as TO from 'fp-ts/lib/TaskOption.js'
import * as TT from 'fp-ts/lib/TaskThese.js'
import { err, errAsync, ok, okAsync } from 'neverthrow'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { untyped } from '../support/untyped.js'

const running = (...options: Array<unknown>) => capture(untyped.command.new('app', ...options), [])
const giving = (result: unknown, ...options: Array<unknown>) =>
  running(
    untyped.withAction(() => result),
    ...options,
  )
const printing = cli.withAction(() => cli.print('action'))
const recovering = cli.withRecover(() => cli.print('recovered'))

const steps = {
  'the action': (step) => [untyped.withAction(step)],
  'a provider': (step) => [untyped.withProvide(step), printing],
  'a before-hook': (step) => [untyped.withBefore(step), printing],
  'a wrap': (step) => [untyped.withWrap(step), printing],
  'an after-hook': (step) => [untyped.withAfter(step), cli.withAction(() => {})],
  'a release': (step) => [untyped.withProvide(() => ({}), step), cli.withAction(() => {})],
  'a recovery': (step) => [cli.withAction(() => E.left('no')), untyped.withRecover(step)],
}

for (const [role, placing] of Object.entries(steps)) {
  test(`work that ${role} gives and nothing runs is a mistake of the program, with its cure`, async () => {
    const anEffect = 'an Effect, which was not run\n  Return Effect.runPromise(effect) instead.\n'
    for (const { Effect } of [three, four])
      for (const step of [
        () => Effect.sync(() => 1),
        async () => Effect.log('x'),
        () => TE.right(Effect.promise(async () => 1)),
      ])
        assert.deepEqual(await running(...placing(step), recovering), ends(70, '', `Error: ${role} gave ${anEffect}`))
    for (const step of [function* () {}, async function* () {}]) {
      const { code, stdout, stderr } = await running(...placing(step))
      assert.deepEqual([code, stdout], [70, ''])
      assert.match(stderr, new RegExp(`^Error: ${role} gave a generator, which was not run\n  Write an async`))
    }
  })

  test(`a failure of neverthrow or effect from ${role} is one, and passes by withRecover`, async () => {
    for (const step of [
      () => err('no'),
      () => errAsync(new Error('no')),
      () => four.Result.fail('no'),
      ...[three, four].flatMap(({ Effect, Exit }) => [
        () => Exit.fail('no'),
        () => Effect.runPromiseExit(Effect.die(new Error('no'))),
      ]),
    ])
      assert.deepEqual(await running(...placing(step), recovering), ends(1, '', 'Error: no\n'))
  })
}

for (const [version, { Effect, Exit, Option, Ref }] of Object.entries({ 3: three, 4: four })) {
  test(`what effect ${version} has already run is a success`, async () => {
    for (const result of [
      Exit.succeed(1),
      Effect.runPromiseExit(Effect.void),
      Effect.runFork(Effect.void),
      Effect.runSync(Ref.make(0)),
      Option.none(),
    ])
      assert.deepEqual(await giving(result), ends(0))
  })

  test(`an Exit of effect ${version} gives the code of a failure, each of its errors, or its interruption`, async () => {
    const exitOf = Effect.runPromiseExit
    assert.deepEqual(await giving(exitOf(Effect.fail(cli.failure('no', 4)))), ends(4, '', 'Error: no\n'))
    const both = exitOf(Effect.ensuring(Effect.fail({ _tag: 'Gone' }), Effect.die('lock')))
    assert.deepEqual(await giving(both), ends(1, '', 'Error: 2 errors\n  {"_tag":"Gone"}\n  lock\n'))
    assert.deepEqual(await giving(exitOf(Effect.interrupt)), ends(1, '', 'Error: the Effect was interrupted\n'))

    const controller = new AbortController()
    const waiting = cli.withAction((_, { signal }) => {
      setTimeout(() => controller.abort())
      return exitOf(Effect.never, { signal })
    })
    assert.deepEqual(await capture(cli.command.new('app', waiting), [], { signal: controller.signal }), ends(130))
  })

  test(`Effect.fail of effect ${version} is never a success`, async () => {
    for (const error of ['no', new Error('no')]) assert.notEqual((await giving(Effect.fail(error))).code, 0)
  })
}

test('a success of neverthrow or effect, and data that looks a little like a failure, are successes', async () => {
  for (const result of [
    ok(1),
    okAsync(1),
    four.Result.succeed(1),
    { _tag: 'Failure', cause: 1 },
    { error: 1 },
    [1].keys(),
  ])
    assert.deepEqual(await giving(result), ends(0))
})

test('print inside a Right was meant to be chained', async () => {
  const said = 'an effect inside a Right, which was not run\n  Chain it with flatMap in place of map.\n'
  const mapped = (effect: unknown) => TE.map(() => effect)(TE.of(1))
  for (const effect of [cli.print('x'), cli.printError('x'), cli.write('x')])
    assert.deepEqual(await giving(mapped(effect)), ends(70, '', `Error: the action gave ${said}`))
  for (const effect of [TE.of(1), RTE.flatMap(() => cli.write('y'))(cli.print('x'))])
    assert.deepEqual(await giving(mapped(effect)), ends(0, '', `Warning: the action gave what looks like ${said}`))
})

test('any other function inside a Right is a result', async () => {
  function unsubscribe() {}
  for (const one of [unsubscribe, () => {}, (request) => request, Object.assign(TE.of(1), { listen: 1 })])
    assert.deepEqual(await giving(TE.right(one)), ends(0))
})

test('dependencies are not asked for a field that they lack', async () => {
  const strict = new Proxy(
    {},
    { get: (_, key) => (key === 'then' || key === '_tag' ? undefined : assert.fail(String(key))) },
  )
  assert.deepEqual(
    await running(
      cli.withProvide(() => strict),
      printing,
    ),
    ends(0, 'action\n'),
  )
})

test('withOutput and a wrap receive any result as it is', async () => {
  const generator = (function* () {})()
  for (const result of [
    four.Effect.sync(() => 1),
    generator,
    E.right(cli.print('x')),
    err('no'),
    four.Exit.fail('no'),
    await TT.both('a', 1)(),
  ]) {
    const seen: Array<unknown> = []
    const output = cli.withOutput((given) => (seen.push(given) ? '' : ''))
    const wrap = cli.withWrap((next) =>
      pipe(
        next,
        TE.tapIO((given) => () => seen.push(given)),
      ),
    )
    for (const option of [output, wrap, cli.withWrap(async (next) => [await next()].length)])
      assert.deepEqual(await giving(result, option), ends(0))
    assert.deepEqual(seen, Array(2).fill(result._tag === 'Right' ? result.right : result))
  }
})

test('a before-hook that ends with None does not stop the run, and says so unless it is a plain Option', async () => {
  const warning =
    'Warning: a before-hook gave None, which does not stop the run\n  To stop it, use TE.fromTaskOption.\n'
  for (const more of [[], [recovering]]) {
    for (const hook of [() => TO.none, TO.none])
      assert.deepEqual(await running(untyped.withBefore(hook), printing, ...more), ends(0, 'action\n', warning))
    for (const hook of [() => O.none, () => TO.some(1)])
      assert.deepEqual(await running(untyped.withBefore(hook), printing, ...more), ends(0, 'action\n'))
  }
})

test('the text of a Both is a warning', async () =>
  assert.deepEqual(await giving(TT.both('2 of 3 failed', 1)), ends(0, '', 'Warning: 2 of 3 failed\n')))

test('a tag alone makes no Either', async () => {
  for (const _tag of ['Left', 'Right']) {
    const turn = async () => ({ _tag, steps: 3 })
    assert.deepEqual(await giving(turn, recovering), ends(0))
    assert.deepEqual(
      await giving(
        turn,
        cli.withOutput(({ steps }) => `${steps}`),
      ),
      ends(0, '3\n'),
    )
  }
})

test.run()
