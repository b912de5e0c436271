import assert from 'node:assert/strict'
import {
  type Command,
  type CommandOption,
  type Context,
  command,
  failure,
  flag,
  print,
  withAction,
  withAfter,
  withBefore,
  withCommand,
  withFlag,
  withGlobalFlag,
  withProvide,
  withWrap,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { throwing } from './support.js'

/** Two levels with one of each hook, in capitals on the root. Each says its name, then fails if it is listed. */
const nested = (failing: ReadonlyArray<string>, fail: (name: string) => unknown = E.left): Command => {
  const step =
    (name: string) =>
    (_: unknown, { stdout }: Context) => {
      stdout.write(`${name} `)
      return failing.includes(name) ? fail(name) : {}
    }
  const hooks = (named: (name: string) => string): Array<CommandOption> => [
    withAfter(step(named('after'))),
    withWrap((next, input, context) =>
      E.isLeft(step(named('wrap'))(input, context) as never) ? E.left(named('wrap')) : next,
    ),
    withBefore(step(named('before'))),
    withProvide(step(named('provide')), step(named('release'))),
  ]
  const child = command.new('child', ...hooks(String), withAction(step('action')))
  return command.new('app', ...hooks((name) => name.toUpperCase()), withCommand(child))
}

const all = 'PROVIDE BEFORE WRAP provide before wrap action after release AFTER RELEASE '

test('hooks nest from the root inward, whatever the order of the options', async () => {
  assert.deepEqual(await capture(nested([]), ['child']), ends(0, all))
})

for (const [failing, ran] of [
  [['PROVIDE'], 'PROVIDE '],
  [['BEFORE'], 'PROVIDE BEFORE AFTER RELEASE '],
  [['WRAP'], 'PROVIDE BEFORE WRAP AFTER RELEASE '],
  [['provide'], 'PROVIDE BEFORE WRAP provide AFTER RELEASE '],
  [['before'], 'PROVIDE BEFORE WRAP provide before after release AFTER RELEASE '],
  [['action'], all],
  [['after'], all],
  [['RELEASE'], all],
  [['action', 'after', 'release', 'AFTER', 'RELEASE'], all],
  [['release', 'AFTER'], all],
] as const)
  test(`when ${failing.join(', ')} fails, what was entered is cleaned up and each failure is reported`, async () => {
    for (const fail of [E.left, (name: string) => throwing(name)()])
      assert.deepEqual(
        await capture(nested(failing, fail), ['child']),
        ends(1, ran, failing.map((name) => `Error: ${name}\n`).join('')),
      )
  })

test('no hook runs for help or errors', async () => {
  for (const argv of [[], ['child', '--help'], ['child', '--nope']])
    assert.doesNotMatch((await capture(nested([]), argv)).stdout, /provide|before|wrap|after/i)
})

test('on one level, hooks run as listed, the first wrap is outermost and releases go in reverse', async () => {
  const hooks = (n: number): Array<CommandOption> => [
    withProvide(
      () => ({}),
      () => print(`release ${n}`),
    ),
    withBefore(() => print(`before ${n}`)),
    withWrap((next) =>
      pipe(
        print(`in ${n}`),
        RTE.flatMapTaskEither(() => next),
        RTE.flatMap(() => print(`out ${n}`)),
      ),
    ),
    withAfter(() => print(`after ${n}`)),
  ]
  const { stdout } = await capture(
    command.new(
      'app',
      ...hooks(1),
      ...hooks(2),
      withAction(() => {}),
    ),
    [],
  )
  assert.equal(
    stdout.replaceAll('\n', ','),
    'before 1,before 2,in 1,in 2,out 2,out 1,after 1,after 2,release 2,release 1,',
  )
})

test("a hook gets its own command's input, with global flags from anywhere", async () => {
  const child = command.new(
    'child',
    withFlag(flag.boolean('force')),
    withAction(() => {}),
  )
  const app = command.new(
    'app',
    withGlobalFlag(flag.count('v')),
    withBefore((input, context) => print(`${JSON.stringify(input)} ${context.command}`)),
    withCommand(child),
  )
  assert.deepEqual(await capture(app, ['-v', 'child', '--force', '-v']), ends(0, '{"v":2} child\n'))
})

test('a wrap can retry, which runs all that is inside again', async () => {
  let tries = 0
  const child = command.new(
    'child',
    withBefore(() => print('open')),
    withAfter(() => print('close')),
    withAction(() => (++tries < 2 ? throwing('flaky')() : print('done'))),
  )
  const app = command.new(
    'app',
    withWrap((next) =>
      pipe(
        next,
        TE.orElse(() => next),
      ),
    ),
    withCommand(child),
  )
  assert.deepEqual(await capture(app, ['child']), ends(0, 'open\nclose\nopen\ndone\nclose\n'))
})

for (const [title, wrap, expected] of [
  [
    'recover',
    withWrap((next) =>
      pipe(
        RTE.fromTaskEither(next),
        RTE.orElse((error) => print(`saw ${error}`)),
      ),
    ),
    ends(0, 'saw no\n'),
  ],
  [
    'reword a failure',
    withWrap((next) =>
      pipe(
        next,
        TE.mapLeft((error) => failure(`${error}!`, 9)),
      ),
    ),
    ends(9, '', 'Error: no!\n'),
  ],
  ['be an async function', withWrap(async (next) => await next()), ends(1, '', 'Error: no\n')],
  ['skip the action', withWrap(() => print('dry run')), ends(0, 'dry run\n')],
] as const)
  test(`a wrap can ${title}`, async () => {
    assert.deepEqual(
      await capture(
        command.new(
          'app',
          wrap,
          withAction(() => E.left('no')),
        ),
        [],
      ),
      expected,
    )
  })

test("next gives the action's result", async () => {
  const app = command.new(
    'app',
    withWrap((next) =>
      pipe(
        RTE.fromTaskEither(next),
        RTE.flatMap((result) => print(`${result}`)),
      ),
    ),
    withAction(() => TE.right(42)),
  )
  assert.deepEqual(await capture(app, []), ends(0, '42\n'))
})

test.run()
