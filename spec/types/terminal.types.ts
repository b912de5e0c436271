import * as cli from 'clip-ts'
import { progress, prompt, withConfirmation, withPrompts } from 'clip-ts/terminal'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import type * as TE from 'fp-ts/lib/TaskEither.js'
import { gives, is, same, unknownYet } from './exact.js'

const { command, flag, withAction, withFlag } = cli
const table = withFlag(flag.string('table', cli.asRequired))

// Asking changes no input, and --yes is no part of it
is<cli.Source>()(prompt('Name?'))
export const asking = gives<{ table: string; note: Option<string> }>()(
  command.new(
    'drop',
    withPrompts,
    table,
    withConfirmation((input) => {
      is<{ table: string }>()(input)
      return unknownYet.yes ? input.table : undefined
    }),
    withFlag(flag.string('note', cli.withSources(prompt()))),
    withAction((input) => is<{ table: string; note: Option<string> }>()(input)),
  ),
)
cli.main(asking)

// The options work in a const and in flow
export const sure = withConfirmation('Sure?')
export const named = withConfirmation(({ table }: { table: string }) => table)
export const careful = flow(withPrompts, table, named)
gives<{ table: string }>()(command.new('a', table, sure))
gives<{ table: string }>()(command.new('a', careful))

// Mistakes
command.new(
  'a',
  // @ts-expect-error the input has no such key yet
  withConfirmation((input) => input.table),
  table,
)
// @ts-expect-error it is not declared before the option
command.new('a', named)
// @ts-expect-error a message is text
withConfirmation(() => true)
// @ts-expect-error --yes is taken
command.new('a', withFlag(flag.boolean('yes')), sure)
// @ts-expect-error --yes is taken
command.new('a', sure, withFlag(flag.boolean('yes')))
// @ts-expect-error it is for commands
flag.string('a', withPrompts)
// @ts-expect-error it is for commands
flag.string('a', sure)

// progress keeps the result, the failure and the dependencies of any effect
export type Db = { readonly db: string }
declare const query: RTE.ReaderTaskEither<Db, 'down', number>
declare const download: TE.TaskEither<Error, string>
export const works = {
  reader: progress('x', () => query, { total: 3 }),
  task: progress('x', () => download),
  promise: progress('x', async (step) => step(2)),
  plain: progress('x', (step) => step()),
  library: progress('x', () => cli.readStdin),
  either: progress('x', async () => (unknownYet.yes ? E.left('no' as const) : E.right(1))),
  inPlace: progress('x', () => (context) => context.command),
  stepping: progress('x', (step) => RTE.tapIO(query, () => step)),
}
declare const plainly: <All>(all: All) => {
  [K in keyof All]: All[K] extends RTE.ReaderTaskEither<infer R, infer L, infer A>
    ? RTE.ReaderTaskEither<R, L, A>
    : never
}
is<{
  reader: RTE.ReaderTaskEither<cli.Context & Db, 'down', number>
  task: RTE.ReaderTaskEither<cli.Context, Error, string>
  promise: RTE.ReaderTaskEither<cli.Context, never, void>
  plain: RTE.ReaderTaskEither<cli.Context, never, void>
  library: RTE.ReaderTaskEither<cli.Context, cli.Failure, string>
  either: RTE.ReaderTaskEither<cli.Context, 'no', number>
  inPlace: RTE.ReaderTaskEither<cli.Context, never, string>
  stepping: RTE.ReaderTaskEither<cli.Context & Db, 'down', number>
}>()(plainly(works))

export const working = command.new(
  'a',
  withAction(() => progress('x', () => query)),
)
same<cli.FailureOf<typeof working>, 'down'>()
same<cli.DepsOf<typeof working>, Db>()
// @ts-expect-error its dependency is not given
cli.main(working)
is<RTE.ReaderTaskEither<cli.Context & Db, 'down', string>>()(pipe(works.reader, RTE.map(String)))

// With the context it is a promise, and without it an `await` is refused
withAction(async (_, context) => {
  is<number>()(await progress('x', async () => 1, { context }))
  is<string>()(await progress('x', (step) => RTE.map(String)(RTE.fromIO(step)), { context, total: 2 }))
  is<number>()(await progress('x', () => query, { context: { ...context, db: '' } }))
  // @ts-expect-error the context lacks the dependency
  await progress('x', () => query, { context })
  // @ts-expect-error it would run nothing
  await progress('x', async () => 1)
})

// A helper may be generic in the result
const spin = <A>(work: () => Promise<A>, context: cli.Context) => progress('x', work, { context })
withAction(async (_, context) => is<number>()(await spin(async () => 1, context)))
