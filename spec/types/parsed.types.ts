import {
  arg,
  command,
  execute,
  flag,
  type Host,
  type Origin,
  type Parsed,
  type ParseError,
  parse,
  type Warning,
  withAction,
  withAlias,
  withArg,
  withCommand,
  withDefault,
  withDefaultCommand,
  withFlag,
  withGlobalFlag,
  withInherited,
  withShort,
} from 'clip-ts'
import type { Either } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { is, type RunOf, same } from './exact.js'

const verbose = flag.count('verbose', withShort('v'))
const copy = command.new('copy', withAlias('cp'), withArg(arg.string('from')))
const list = command.new(
  'list',
  withInherited(verbose),
  withAction((input) => is<{ verbose: number }>()(input)),
)
const files = command.new('files', withCommand(copy, list), withGlobalFlag(flag.boolean('deep')))
const remote = command.new(
  'remote',
  withFlag(flag.string('url')),
  withCommand(list),
  withAction(() => {}),
)
export const app = command.new(
  'app',
  withFlag(flag.boolean('local')),
  withGlobalFlag(verbose),
  withCommand(files, remote),
)
type App = typeof app
type Root = { local: boolean; verbose: number }

export const result = parse(app, [])
same<typeof result, Either<ReadonlyNonEmptyArray<ParseError>, Parsed<App>>>()
same<Parsed<App>['_tag'], 'Run' | 'Help' | 'Version' | 'ActionFlag'>()

// A group is in the union only with an action; an alias never is; a child may be in two groups
same<RunOf<App>['command'], 'files copy' | 'files list' | 'remote' | 'remote list'>()
same<RunOf<typeof copy>['command'], ''>()
same<
  RunOf<App, 'files copy'>,
  {
    readonly _tag: 'Run'
    readonly command: 'files copy'
    readonly input: { verbose: number; deep: boolean; from: string }
    readonly parents: readonly [Root, { verbose: number; deep: boolean }]
    readonly origins: { verbose: Origin; deep: Origin; from: Origin }
    readonly warnings: ReadonlyArray<Warning>
  }
>()
same<RunOf<typeof copy>['parents'], readonly []>()

export const describe = (parsed: Parsed<App>): unknown => {
  if (parsed._tag === 'Help') return is<boolean>()(parsed.advanced)
  if (parsed._tag === 'Version') return is<string>()(parsed.version)
  if (parsed._tag === 'ActionFlag') return is<unknown>()(parsed.value)
  switch (parsed.command) {
    case 'files copy':
      return is<string>()(parsed.input.from)
    case 'files list':
      return is<{ verbose: number; deep: boolean }>()(parsed.input)
    case 'remote':
      return is<readonly [Root]>()(parsed.parents)
    case 'remote list':
      return [is<{ verbose: number }>()(parsed.input), is<Option<string>>()(parsed.parents[1].url)]
    default:
      return parsed satisfies never
  }
}

// A global flag reaches every depth, whether it comes before the subcommands or after
const late = command.new('app', withCommand(files), withGlobalFlag(verbose))
same<RunOf<typeof late, 'files copy'>['input'], RunOf<App, 'files copy'>['input']>()

// Without a global of its name, an inherited flag is the command's own
same<RunOf<typeof list>['input'], { verbose: number }>()
const apart = command.new('app', withFlag(flag.string('verbose', withShort('v'))), withCommand(list))
same<RunOf<typeof apart, 'list'>['input'], { verbose: number }>()
same<RunOf<typeof apart, 'list'>['parents'], readonly [{ verbose: Option<string> }]>()

// A default command may be named first, by an alias, or before the `pipe` that adds it
const first = command.new('app', withDefaultCommand('list'), withCommand(copy), withCommand(list))
same<RunOf<typeof first>['command'], 'copy' | 'list'>()
parse(command.new('app', withCommand(copy), withDefaultCommand('cp')), [])
parse(pipe(command.new('app', withDefaultCommand('copy')), withCommand(copy)), [])

// No subcommands make no group
const lonely = command.new('app', withCommand(), withArg(arg.string('a')))
same<RunOf<typeof lonely>['command'], ''>()

// Everything written in place
export const inline = parse(
  command.new(
    'app',
    withGlobalFlag(flag.integer('port', withDefault(80))),
    withCommand(
      command.new(
        'a',
        withCommand(
          command.new(
            'b',
            withFlag(flag.boolean('x', withShort('y'))),
            withAction((input) => is<{ x: boolean }>()(input)),
          ),
        ),
      ),
    ),
  ),
  [],
)
if (inline._tag === 'Right' && inline.right._tag === 'Run') {
  is<'a b'>()(inline.right.command)
  is<{ port: number; x: boolean }>()(inline.right.input)
}

declare const host: Host
execute(app, result, host)
if (result._tag === 'Right') execute(app, result.right, host)
// @ts-expect-error the result of another program
execute(app, parse(copy, []), host)
