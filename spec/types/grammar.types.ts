import {
  arg,
  asGreedy,
  asLeading,
  asOptional,
  asRepeated,
  asRequired,
  asVerbatim,
  command,
  flag,
  parse,
  withAction,
  withArg,
  withAtLeastOne,
  withBefore,
  withCommand,
  withDefault,
  withDefaultCommand,
  withFlag,
  withFormerName,
  withImplicit,
  withProvide,
  withSeparator,
  withSpelling,
} from 'clip-ts'
import type { Option } from 'fp-ts/lib/Option.js'
import { gives, is, type RunOf, same, unknownYet } from './exact.js'

// Spellings change no input, and leave the declared names to constraints
gives<{ race: boolean; v: number; define: Option<string> }>()(
  command.new(
    'go',
    withFormerName('golang'),
    withFlag(flag.boolean('race', withSpelling('-race', '+x', '-'), withFormerName('racy'))),
    withFlag(
      flag.count('v', withSpelling('--v', ...unknownYet.names)),
      flag.string('define', withSpelling('--define:')),
    ),
    withAtLeastOne('race', 'v', 'define'),
  ),
)

// A greedy flag is repeated or implicit, in any order
gives<ReadonlyArray<string>>()(flag.string('a', asGreedy, asRepeated))
gives<ReadonlyArray<string>>()(flag.string('a', withSeparator(','), asGreedy))
gives<Option<number>>()(flag.integer('a', asGreedy, withImplicit(1)))
gives<number>()(flag.integer('a', withImplicit(1), withDefault(2), asGreedy))
gives<string>()(flag.string('e', asVerbatim, asRequired))

// A required positional may follow an optional one
gives<{ method: Option<string>; url: string }>()(
  command.new('http', withArg(arg.string('method', asOptional), arg.string('url'))),
)

// A group with positionals can run, and a subcommand's parent lacks those that are required
const build = command.new('build')
const vite = command.new(
  'vite',
  withFlag(flag.boolean('open')),
  withBefore((input) => is<{ open: boolean }>()(input)),
  withArg(arg.string('root-dir'), arg.string('to'), arg.string('mode', asOptional)),
  withCommand(build),
)
same<RunOf<typeof vite>['command'], '' | 'build'>()
same<RunOf<typeof vite, ''>['input'], { open: boolean; rootDir: string; to: string; mode: Option<string> }>()
same<RunOf<typeof vite, 'build'>['parents'], readonly [{ open: boolean; mode: Option<string> }]>()
command.new(
  'a',
  withArg(arg.string('a', withDefault('.'))),
  withBefore(({ a }) => is<string>()(a)),
  withCommand(build),
)
command.new(
  'a',
  withCommand(build),
  withArg(arg.string('a')),
  withAction(({ a }) => is<string>()(a)),
)

// A leading positional is in `parents`, and does not make its group run
const server = command.new(
  'server',
  withArg(arg.string('url', asLeading)),
  withProvide(({ url }) => ({ url })),
  withCommand(build),
  withDefaultCommand('build'),
)
same<RunOf<typeof server>['command'], 'build'>()
same<RunOf<typeof server>['parents'], readonly [{ url: string }]>()
parse(server, [])
