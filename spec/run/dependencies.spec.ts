import assert from 'node:assert/strict'
import {
  type Context,
  command,
  flag,
  print,
  withAction,
  withAfter,
  withCommand,
  withDefault,
  withFlag,
  withProvide,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { doing, throwing } from './support.js'

const printing = <R>(line: (deps: R) => string): RTE.ReaderTaskEither<R & Context, never, void> =>
  pipe(RTE.asks(line), RTE.flatMap(print))

test('a Reader gets the dependencies beside Context', async () => {
  const app = doing(() => printing(({ user, command }: Context & { user: string }) => `${user} in '${command}'`))
  assert.deepEqual(await capture(app, [], { deps: { user: 'ada' } }), ends(0, "ada in ''\n"))
})

test('a class instance keeps its methods, getters and private state', async () => {
  class Base {
    #count = 0
    next(): number {
      return ++this.#count
    }
    get count(): number {
      return this.#count
    }
  }
  const deps = new (class extends Base {})()
  const app = doing(() => printing((counter: Base) => [counter.next(), { ...counter }.next(), counter.count].join()))
  assert.deepEqual(await capture(app, [], { deps }), ends(0, '1,2,2\n'))
  assert.equal(deps.count, 2)
})

test('a method of an object literal can change its object', async () => {
  const deps = {
    calls: 0,
    note(): number {
      return ++this.calls
    },
  }
  assert.deepEqual(
    await capture(
      doing(() => (spy: typeof deps) => spy.note()),
      [],
      { deps },
    ),
    ends(0),
  )
  assert.equal(deps.calls, 1)
})

test('a dependency is the same object, also under a symbol, and a getter waits until it is read', async () => {
  const key = Symbol('key')
  const client = Object.assign(() => {}, { version: 2 })
  const deps = Object.defineProperty({ client, [key]: 1 }, 'costly', { get: throwing('read'), enumerable: true })
  const app = doing(() => printing((given: typeof deps) => `${given.client === client} ${given[key]}`))
  assert.deepEqual(await capture(app, [], { deps }), ends(0, 'true 1\n'))
})

test('a provider builds from the input, for Readers here and below, and release gets what it built', async () => {
  const use = (who: string) => () => printing(({ db }: { db: string }) => `${who} ${db}`)
  const app = command.new(
    'app',
    withFlag(flag.string('db-url', withDefault('memory'))),
    withProvide(
      ({ dbUrl }) => TE.right({ db: `db:${dbUrl}` }),
      ({ db }) => print(`release ${db}`),
    ),
    withAfter(use('after')),
    withCommand(command.new('query', withAction(use('query')))),
  )
  assert.deepEqual(await capture(app, ['--db-url=x', 'query']), ends(0, 'query db:x\nafter db:x\nrelease db:x\n'))
})

test('a provider reads what came before it, and hides it only from its own level down', async () => {
  const show = () => printing(({ path }: { path: string }) => path)
  const extend = (part: string) => () => RTE.asks(({ path }: { path: string }) => ({ path: `${path}/${part}` }))
  const child = command.new('child', withProvide(extend('c')), withAction(show))
  const app = command.new(
    'app',
    withProvide(extend('a')),
    withProvide(extend('b')),
    withAfter(show),
    withCommand(child),
  )
  assert.deepEqual(await capture(app, ['child'], { deps: { path: '~' } }), ends(0, '~/a/b/c\n~/a/b\n'))
})

test('when a provider fails, only those before it are released', async () => {
  const app = command.new(
    'app',
    withProvide(
      () => TE.right({}),
      () => print('first'),
    ),
    withProvide(
      () => TE.left('refused'),
      () => print('second'),
    ),
    withAfter(() => print('after')),
    withAction(() => print('action')),
  )
  assert.deepEqual(await capture(app, []), ends(1, 'first\n', 'Error: refused\n'))
})

test.run()
