import * as cli from 'clip-ts'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { is, same, unknownYet } from './exact.js'

export type Tagged<Tag> = { readonly _tag: Tag }
export declare const error: <Tag extends string>(tag: Tag) => Tagged<Tag>

/** Compiles only if the command can fail with exactly these errors. */
declare const fails: <Expected>() => <C>(app: C, ...proof: Parameters<typeof same<cli.FailureOf<C>, Expected>>) => C
const { yes } = unknownYet

// Every kind of effect, hook and provider counts, at any depth
export const leaf = cli.command.new(
  'leaf',
  cli.withProvide(
    () => (yes ? E.left(error('acquire')) : E.right({ db: 1 })),
    () => TE.left(error('release')),
  ),
  cli.withBefore(() => () => E.left(error('before'))),
  cli.withAfter(async () => (yes ? undefined : E.left(error('after')))),
  cli.withAction(() =>
    pipe(
      cli.readStdin,
      RTE.flatMap(() => RTE.left(error('action'))),
    ),
  ),
)
type Leaf = Tagged<'acquire'> | Tagged<'release'> | Tagged<'before'> | Tagged<'after'> | Tagged<'action'> | cli.Failure
fails<Leaf>()(leaf)
const text = cli.command.new(
  'text',
  cli.withAction(() => E.left('no')),
)
fails<Leaf | string>()(cli.command.new('app', cli.withCommand(cli.command.new('group', cli.withCommand(leaf)), text)))
fails<never>()(cli.command.new('a'))
fails<never>()(
  cli.command.new(
    'a',
    cli.withBefore(() => JSON.parse('')),
    cli.withAction(() => cli.print('')),
  ),
)
fails<unknown>()(cli.command.new('a', cli.withCommand(text as cli.Command)))

// A wrap adds its own errors, and nothing for those that it hands on
fails<string>()(
  pipe(
    text,
    cli.withWrap((next) => next),
  ),
)
fails<string>()(
  pipe(
    text,
    cli.withWrap((next) => TE.orElse(() => next)(next)),
  ),
)
fails<string>()(
  pipe(
    text,
    cli.withWrap((next) =>
      pipe(
        next,
        TE.tapIO(() => () => {}),
      ),
    ),
  ),
)
fails<string>()(
  pipe(
    text,
    cli.withWrap(async (next) => await next()),
  ),
)
fails<Tagged<'wrap'>>()(
  cli.command.new(
    'a',
    cli.withWrap((next) => (yes ? next : TE.left(error('wrap')))),
  ),
)
fails<Tagged<'wrap'>>()(
  cli.command.new(
    'a',
    cli.withWrap((next) =>
      pipe(
        next,
        TE.flatMap(() => TE.left(error('wrap'))),
      ),
    ),
  ),
)
fails<Tagged<'wrap'>>()(
  cli.command.new(
    'a',
    cli.withWrap((next) =>
      pipe(
        next,
        TE.mapLeft(() => error('wrap')),
      ),
    ),
  ),
)
fails<Tagged<'wrap'>>()(
  cli.command.new(
    'a',
    cli.withWrap(async (next) => {
      const outcome = await next()
      return E.isLeft(outcome) ? outcome : E.left(error('wrap'))
    }),
  ),
)
fails<unknown>()(
  cli.command.new(
    'a',
    cli.withWrap((next: TE.TaskEither<unknown, unknown>) => next),
  ),
)

// `next` mixes with any other TaskEither
cli.withWrap((next) => {
  let task = next
  if (yes) task = TE.tryCatch(next, (thrown) => thrown)
  return pipe(
    task,
    TE.chain(() => TE.tryCatch(next, (thrown) => thrown)),
  )
})

// Annotations that name only the earlier parameters of Command take a command that fails
export const annotated: [
  cli.Command,
  cli.Command<'text'>,
  cli.Command<'text', object, never, 'has action', never, never>,
] = [text, text, text]

// A recovery gets the exact union of what is declared before it, and its own outcome replaces that
export const recovered = cli.command.new(
  'app',
  cli.withCommand(leaf),
  cli.withRecover((given, context) => {
    is<Exclude<Leaf, cli.Failure>>()(given)
    is<cli.Context>()(context)
    return given._tag === 'action' ? E.left(error('again')) : cli.printError('ignored')
  }),
  cli.withCommand(text),
)
fails<cli.Failure | Tagged<'again'> | string>()(recovered)
fails<cli.Failure>()(
  pipe(
    recovered,
    cli.withRecover((given) => void is<Tagged<'again'> | string>()(given)),
  ),
)
fails<cli.Failure>()(
  pipe(
    text as cli.Command,
    cli.withRecover((given) => void is<unknown>()(given)),
  ),
)
export const worded = cli.withRecover((given: string) => E.left(cli.failure(given, 3)))
fails<cli.Failure>()(pipe(text, worded))
cli.command.new(
  'app',
  cli.withCommand(leaf),
  // @ts-expect-error a case is missing
  cli.withRecover(({ _tag }): E.Either<cli.Failure, never> => {
    if (_tag === 'action') return E.left(cli.failure(_tag))
  }),
)

// Providers of its own command have failed or been released, so only those above serve it
const logging = cli.withRecover(() => (deps: { log: string }) => deps.log)
const providing = cli.withProvide(() => ({ log: '' }))
const logged = cli.command.new('a', providing, logging)
same<cli.DepsOf<typeof logged>, { log: string }>()
cli.main(cli.command.new('root', providing, cli.withCommand(logged)))

// An output gets the result of any effect
export const listing = cli.command.new(
  'list',
  cli.withFlag(cli.flag.boolean('all')),
  cli.withAction(({ all }) => (all ? TE.right(['a']) : RTE.left(error('list')))),
  cli.withOutput((names) => String(is<Array<string>>()(names))),
)
fails<Tagged<'list'>>()(listing)
same<cli.InputOf<typeof listing>, { all: boolean; json: boolean }>()
pipe(
  cli.command.new('a'),
  cli.withAction(async () => (yes ? 'text' : undefined)),
  cli.withRecover(() => {}),
  cli.withOutput((result) => String(is<'text' | undefined>()(result))),
)
export const counting = cli.withOutput((count: number) => `${count}`)
cli.command.new(
  'a',
  cli.withAction(() => 1),
  counting,
)

declare const twoErrors: () => E.Either<'a' | 'b', void>
cli.command.new(
  // @ts-expect-error the case 'b' would count as success
  'app',
  cli.withAction(twoErrors),
  cli.withRecover((error) => {
    if (error === 'a') return E.left(cli.failure('a'))
  }),
)
