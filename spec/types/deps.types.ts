import {
  asRequired,
  type Command,
  type Context,
  command,
  type DepsOf,
  execute,
  failure,
  flag,
  type Host,
  main,
  parse,
  print,
  readStdin,
  run,
  withAction,
  withActionFlag,
  withAfter,
  withBefore,
  withCommand,
  withFlag,
  withProvide,
  withWrap,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { is, type same, unknownYet } from './exact.js'

export interface Db {
  query(text: string): string
}
export type Log = (line: string) => void
declare const db: Db
declare const log: Log
declare const host: Host
declare const useDb: RTE.ReaderTaskEither<{ db: Db }, string, void>
declare const useLog: RTE.ReaderTaskEither<Context & { log: Log }, string, void>
declare const connect: RTE.ReaderTaskEither<{ url: string }, string, { db: Db }>

type None = Record<never, never>
declare const needs: <Expected>() => <C extends Command>(
  app: C,
  ...proof: Parameters<typeof same<DepsOf<C>, Expected>>
) => C

// Effects that are not Readers, and Readers of Context alone
needs<None>()(
  command.new(
    'a',
    withAction(() => {}),
    withBefore(async () => {}),
    withAfter(() => E.left(failure(''))),
  ),
)
needs<None>()(
  command.new(
    'a',
    withAction(() => TE.right(1)),
    withBefore(() => () => 1),
    withAfter(() => RTE.right(1)),
  ),
)
needs<None>()(
  command.new(
    'a',
    withAction(() => JSON.parse('')),
    withBefore((): unknown => 1),
    withAfter((): never => {
      throw new Error()
    }),
  ),
)
needs<None>()(
  command.new(
    'a',
    withAction(() => print('')),
    withBefore(() => (context) => is<Context>()(context)),
  ),
)
needs<None>()(
  command.new(
    'a',
    withAction(() => pipe(readStdin, RTE.flatMap(print))),
  ),
)
needs<None>()(
  command.new(
    'a',
    withAction(() => E.right(useDb)),
  ),
)

// Each place that takes an effect
needs<{ db: Db }>()(
  command.new(
    'a',
    withAction(() => useDb),
  ),
)
needs<{ db: Db }>()(
  command.new(
    'a',
    withBefore(() => useDb),
  ),
)
needs<{ db: Db }>()(
  command.new(
    'a',
    withAfter(() => useDb),
  ),
)
needs<{ db: Db }>()(
  command.new(
    'a',
    withWrap((next) =>
      pipe(
        useDb,
        RTE.flatMapTaskEither(() => next),
      ),
    ),
  ),
)
needs<{ db: Db }>()(
  command.new(
    'a',
    withActionFlag(flag.boolean('b'), () => useDb),
  ),
)

// Each shape of effect
needs<{ db: Db }>()(
  command.new(
    'a',
    withAction(async () => useDb),
  ),
)
needs<{ db: Db; log: Log }>()(
  command.new(
    'a',
    withAction(() => (_deps: { log: Log }) => async () => useDb),
  ),
)
needs<{ db: Db; log: Log }>()(
  command.new(
    'a',
    withAction(() => (unknownYet.yes ? useDb : unknownYet.name ? useLog : undefined)),
  ),
)
needs<{ db: Db }>()(
  command.new(
    'a',
    withAction(() =>
      pipe(
        RTE.ask<{ db: Db }>(),
        RTE.flatMap(({ db }) => print(db.query(''))),
      ),
    ),
  ),
)
needs<{ db: Db; log: Log }>()(
  command.new(
    'a',
    withAction(() =>
      pipe(
        RTE.Do,
        RTE.bindW('text', () => readStdin),
        RTE.bindW('deps', () => RTE.ask<{ db: Db }>()),
        RTE.tap(({ text, deps }) => print(deps.db.query(text))),
        RTE.flatMap(() => useLog),
      ),
    ),
  ),
)
needs<None>()(
  command.new(
    'a',
    withAction(() =>
      pipe(
        RTE.Do,
        RTE.bind('text', () => readStdin),
        RTE.flatMap(({ text }) => print(text)),
      ),
    ),
  ),
)
needs<{ log?: Log }>()(
  command.new(
    'a',
    withAction(() => (deps: { log?: Log }) => deps.log?.('')),
  ),
)

// Through the tree, less what providers give
const query = command.new(
  'query',
  withAction(() => useDb),
)
const report = command.new(
  'report',
  withAction(() => useLog),
)
export const providing = withProvide(() => TE.right({ db }))
export const app = command.new('app', withCommand(command.new('group', withCommand(query)), report))
needs<{ db: Db; log: Log }>()(app)
needs<{ log: Log }>()(pipe(app, providing))
needs<None>()(
  command.new(
    'a',
    withAction(() => useDb),
    providing,
  ),
)
needs<None>()(
  command.new(
    'a',
    withCommand(query),
    withProvide(async () => ({ db })),
  ),
)
needs<None>()(command.new('a', withCommand(command.new('b', providing, withCommand(query)))))
needs<{ db: Db }>()(command.new('a', withCommand(command.new('b', providing), query)))
needs<{ db: Db }>()(
  command.new(
    'a',
    withBefore(() => useDb),
    withCommand(command.new('b', providing)),
  ),
)
needs<{ db: Db }>()(
  command.new(
    'a',
    providing,
    withActionFlag(flag.boolean('b'), () => useDb),
  ),
)

// A provider and its release have what the providers before them give
const connecting = withProvide(() => connect)
const locating = withProvide(() => TE.right({ url: '' }))
needs<{ url: string }>()(command.new('a', connecting, withCommand(query)))
needs<None>()(command.new('a', locating, connecting, withCommand(query)))
needs<{ url: string }>()(command.new('a', connecting, locating, withCommand(query)))
needs<None>()(command.new('a', locating, withCommand(command.new('b', connecting, withCommand(query)))))
needs<None>()(
  command.new(
    'a',
    withProvide(
      () => TE.right({ db }),
      () => useDb,
    ),
  ),
)
needs<{ db: Db }>()(
  command.new(
    'a',
    withProvide(
      () => TE.right({ url: '' }),
      () => useDb,
    ),
    providing,
  ),
)
command.new(
  'a',
  withFlag(flag.string('url', asRequired)),
  withProvide(
    ({ url }) => TE.right({ db, url }),
    (deps) => is<{ db: Db; url: string }>()(deps),
  ),
)

// Runners
main(app, { deps: { db, log: (line) => is<string>()(line) } })
run(app, [], host, { deps: { db, log }, name: 'app' })
execute(app, parse(app, []), host, { deps: { db, log } })
capture(app, [], { deps: { db, log }, stdin: '' })
main(pipe(query, providing))
main(pipe(query, providing), { name: 'query' })
main(
  command.new(
    'a',
    withAction(() => (deps: { log?: Log }) => deps),
  ),
)
main(
  command.new(
    'a',
    withFlag(flag.boolean('b')),
    withAction(({ b }) => b && useDb),
  ),
  { deps: { db } },
)
const more = { db, log, other: 1 }
main(query, { deps: more })

// @ts-expect-error no options
main(app)
// @ts-expect-error
run(app, [], host)
// @ts-expect-error
execute(app, parse(app, []), host)
// @ts-expect-error
capture(app, [])
// @ts-expect-error no deps
main(app, {})
// @ts-expect-error
main(app, undefined)
// @ts-expect-error
capture(app, [], { stdin: '' })
// @ts-expect-error one is missing
run(app, [], host, { deps: { db } })
// @ts-expect-error one has the wrong type
execute(app, parse(app, []), host, { deps: { db, log: '' } })
// @ts-expect-error one is named like a field of Context
capture(app, [], { deps: { db, log, signal: 1 } })
// @ts-expect-error also where none is needed
main(command.new('a'), { deps: { stdout: 1 } })
const disagreeing = pipe(
  query,
  withBefore(() => (deps: { db: string }) => deps),
)
// @ts-expect-error two Readers want different types
main(disagreeing, { deps: { db } })

const either = command.new(
  'a',
  withAction(() => (deps: { db: Db } | { log: Log }) => deps),
)
main(either, { deps: { log } })
// @ts-expect-error neither is given
main(either)

// An action has the origin of each key of its input, which shows under `noUncheckedIndexedAccess`.
command.new(
  'app',
  withFlag(flag.boolean('dry-run')),
  withAction((_, { origins }) => origins.dryRun._tag),
)
