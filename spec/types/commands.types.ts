import {
  arg,
  asHidden,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  type Context,
  command,
  flag,
  type InputOf,
  lint,
  main,
  type Origin,
  parse,
  source,
  value,
  withAction,
  withActionFlag,
  withAfter,
  withAlias,
  withArg,
  withArgs,
  withAtLeastOne,
  withBefore,
  withCheck,
  withCommand,
  withDefault,
  withDefaultCommand,
  withDeprecation,
  withDescription,
  withExample,
  withExclusive,
  withFlag,
  withInherited,
  withKeyValueSyntax,
  withoutAnyHelp,
  withoutHelp,
  withRequires,
  withSection,
  withShort,
  withSources,
  withSuggestionDistance,
  withSummary,
  withUsage,
  withVariants,
  withVersion,
  withWrap,
} from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { gives, is, type RunOf, same } from './exact.js'

const force = flag.boolean('force', withShort('f'))

type Deploy = { force: boolean; dryRun: Option<string>; target: 'web' | 'db'; args: ReadonlyArray<string> }

export const deploy = command.new(
  'deploy',
  withSummary(''),
  withDescription(''),
  withFlag(force, flag.string('dry-run')),
  withArg(arg.new('target', value.oneOf('web', 'db'))),
  withArgs(),
  withUsage(''),
  withExample(['web'], ''),
  withAlias('d', 'ship'),
  asHidden,
  withDeprecation(''),
  withSection(''),
  withVersion('1', withShort('V'), withSummary('')),
  withoutHelp,
  withoutAnyHelp,
  withSuggestionDistance(1),
  withKeyValueSyntax,
  withSources(source.envPrefix('APP')),
  withActionFlag(flag.integer('explain'), (code) => is<number>()(code)),
  withCheck((input) => right(is<Deploy>()(input))),
  withBefore((input) => is<Deploy>()(input)),
  withAfter((input) => is<Deploy>()(input)),
  withWrap((_next, input) => is<Deploy>()(input)),
  withAction((input, context) => [is<Deploy>()(input), context satisfies Context]),
)
same<InputOf<typeof deploy>, Deploy>()
same<typeof deploy.name, 'deploy'>()
same<keyof InputOf<ReturnType<typeof bare>>, never>()
const bare = () => command.new('bare')

// An option sees what is declared before it
command.new(
  'a',
  withFlag(force),
  withBefore((input) => is<{ force: boolean }>()(input)),
  withFlag(flag.count('v')),
  withAfter((input) => is<{ force: boolean; v: number }>()(input)),
)
command.new(
  'a',
  // @ts-expect-error nothing is declared yet
  withAction((input) => input.force),
  withFlag(force),
)

// Any name is a key like another
export const awkward = command.new(
  'constructor',
  withAction(() => {}),
  withFlag(flag.boolean('_tag'), flag.count('action')),
  withFlag(flag.boolean('constructor')),
  withFlag(flag.count('to-string'), flag.boolean('__proto__'), flag.count('length'), flag.boolean('name')),
  withArg(arg.string('optional'), arg.string('default')),
  withExclusive('constructor', '_tag', 'to-string'),
)
gives<{
  _tag: boolean
  action: number
  constructor: boolean
  toString: number
  __proto__: boolean
  length: number
  name: boolean
  optional: string
  default: string
}>()(awkward)
same<RunOf<typeof awkward>['input']['constructor'], boolean>()

// Positionals in each valid order, and names that only look taken
command.new('cp', withArg(arg.string('from', asRepeated, asRequired), arg.string('to')))
command.new('a', withArg(arg.string('a'), arg.string('b', asOptional)), withArg(arg.string('c', asRepeated)))
command.new('a', withArg(arg.string('a', withDefault(''), asRequired), arg.string('b', withDefault('')), arg.rest('c')))
command.new('a', withFlag(flag.boolean('all', withShort('a'))), withArg(arg.string('a')))
command.new(
  'a',
  withFlag(flag.boolean('v'), flag.boolean('V'), flag.string('host', withShort('h')), flag.boolean('help')),
)
command.new('a', withFlag(flag.boolean('cache', asNegatable), flag.boolean('no-cache')))
command.new('a', withFlag(flag.boolean('version')), withVersion('1'))
command.new(
  'a',
  withActionFlag(flag.boolean('dry-run'), () => {}),
  withFlag(flag.boolean('dryRun')),
)
command.new('my tool')

// Constraints name flags, positionals, inherited flags and those of variants
command.new(
  'a',
  withFlag(flag.string('dry-run', withAlias('dry')), flag.boolean('x')),
  withInherited(force),
  withArg(arg.string('the-file', asOptional)),
  withVariants('auth', { token: [flag.string('token')], none: [] }),
  withExclusive('dry-run', 'x', 'the-file'),
  withAtLeastOne('force', 'token'),
  withRequires('the-file', 'force', 'x'),
  withCheck(({ x }) => (x ? left('no') : right(undefined))),
)
// @ts-expect-error a key is not a name
command.new('a', withFlag(flag.string('dry-run'), force), withExclusive('dryRun', 'force'))
// @ts-expect-error nor is a letter
command.new('a', withFlag(flag.string('x'), force), withAtLeastOne('f', 'x'))
// @ts-expect-error each of the others is checked
command.new('a', withFlag(force), withRequires('force', 'other'))
// @ts-expect-error a check returns an Either
withCheck(() => true)

// Variants
export const login = command.new(
  'login',
  withVariants('auth', {
    token: [flag.string('token', asRequired)],
    basic: [flag.string('user-name', asRequired), flag.string('password')],
    2: [flag.boolean('otp')],
    none: [],
  }),
  withAction(({ auth }) => auth._tag === 'basic' && is<string>()(auth.userName)),
)
gives<{
  auth:
    | { _tag: 'token'; token: string }
    | { _tag: 'basic'; userName: string; password: Option<string> }
    | { _tag: '2'; otp: boolean }
    | { _tag: 'none' }
}>()(login)
is<Origin | undefined>()(({} as Partial<RunOf<typeof login>['origins']>)['auth.token'])

// `pipe` is the same as listing the options
export const piped = pipe(
  command.new('a', withFlag(force)),
  withFlag(flag.count('v')),
  withExclusive('force', 'v'),
  withAction((input) => is<{ force: boolean; v: number }>()(input)),
)
gives<{ force: boolean; v: number }>()(piped)
gives<number>()(pipe(flag.integer('a'), withShort('b'), withDefault(1)))

// What `pipe` cannot refuse is refused at the next use, except by what reports mistakes
const twice = pipe(command.new('a', withFlag(force)), withFlag(force))
lint(twice)
// @ts-expect-error
parse(twice, [])
// @ts-expect-error
main(twice)
// @ts-expect-error
withCommand(twice)

// @ts-expect-error a flag is not an option
command.new('a', force)
// @ts-expect-error a positional is not a flag
withFlag(arg.string('a'))
// @ts-expect-error a flag is not a positional
withArg(force)
// @ts-expect-error a flag is not a command
withCommand(force)

// Two names of one union type need not be the same name
const sided = (side: 'left' | 'right') => command.new(side)
const margin = (side: 'left' | 'right') => flag.integer(side)
command.new('a', withCommand(sided('left'), sided('right')), withDefaultCommand('left'))
command.new('a', withCommand(sided('left')), withCommand(command.new('right')))
command.new('a', withCommand(command.new('left')), withCommand(sided('right')))
command.new('a', withFlag(margin('left'), margin('right')))
command.new('a', withFlag(margin('left')), withFlag(margin('right')))
