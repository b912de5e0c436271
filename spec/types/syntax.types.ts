import * as cli from 'clip-ts'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import { gives, type RunOf, same } from './exact.js'

const { arg, command, flag, value, withArg, withCommand, withFlag } = cli

export const point = gives<Option<readonly [string, number]>>()(
  flag.new('at', value.tuple(value.string, value.integer)),
)
gives<ReadonlyArray<readonly ['a' | 'b']>>()(
  flag.new('at', value.tuple(value.oneOf('a', 'b')), cli.asRepeated, cli.asGreedy),
)
gives<readonly [number, number]>()(flag.new('at', value.tuple(value.number, value.number), cli.withDefault([0, 0])))
// @ts-expect-error a tuple has at least one word
value.tuple()

export const go = gives<{ race: boolean; e: Option<string>; words: ReadonlyArray<string> }>()(
  command.new(
    'go',
    cli.withSingleDash,
    cli.withResponseFiles,
    cli.withUnknownFlags,
    withFlag(
      flag.boolean('race', cli.withSpelling('+r'), cli.withFormerName('racy')),
      flag.string('e', cli.asVerbatim),
    ),
    withArg(arg.rest('words')),
  ),
)
// @ts-expect-error the spelling is taken
command.new('app', withFlag(flag.boolean('a', cli.withSpelling('+r')), flag.boolean('b', cli.withSpelling('+r'))))
// @ts-expect-error a greedy flag is repeated or has an implicit value
flag.string('files', cli.asGreedy)

declare const querying: ReaderTaskEither<{ db: number }, 'down', void>
const up = command.new(
  'up',
  withFlag(flag.integer('steps')),
  cli.withAction(() => querying),
)
export const eager = command.new('app', withArg(arg.string('url', cli.asLeading)), withCommand(up))
export const lazy = command.new(
  'app',
  withArg(arg.string('url', cli.asLeading)),
  withCommand(command.lazy('up', async () => ({ default: up }), cli.withSummary('Migrate'), cli.asHidden)),
)
same<RunOf<typeof lazy>, RunOf<typeof eager>>()
same<RunOf<typeof lazy>['parents'], readonly [{ url: string }]>()
same<cli.DepsOf<typeof lazy>, { db: number }>()
same<cli.FailureOf<typeof lazy>, 'down'>()
same<Awaited<ReturnType<ReturnType<typeof cli.loadCommands<typeof lazy>>>>, typeof lazy>()
gives<{ steps: Option<number> }>()(command.lazy('up', async () => up))
// @ts-expect-error the module gives another command
command.lazy('down', async () => up)
// @ts-expect-error the module gives no command
command.lazy('up', async () => ({ up }))

declare const plugin: () => Promise<{ default: cli.Command }>
same<(typeof named)['name'], 'plugin'>()
export const named = command.lazy('plugin', plugin)

// The other names of a lazy command are given to its stand-in too
const list = async () => command.new('list', cli.withAlias('ls'), cli.withFormerName('show'))
command.lazy('list', list, cli.withSummary('List'), cli.withAlias('ls', 'l'), cli.withFormerName('show'))
command.lazy('list', list, ...([] as Array<cli.CommandOption>))
command.lazy('list', list, cli.withAlias(...['ls', 'show'].map(String)))
// @ts-expect-error 'show' would not work
command.lazy('list', list, cli.withSummary('List'), cli.asHidden, cli.withAlias('ls'))
command.lazy('plugin', () => import(String('plugin')))
