import {
  arg,
  asRepeated,
  asRequired,
  type Command,
  type Context,
  command,
  type DepsOf,
  type Flag,
  flag,
  type InputOf,
  main,
  type ParseResult,
  parse,
  print,
  type Value,
  value,
  withAction,
  withArg,
  withBefore,
  withCheck,
  withCommand,
  withDefault,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withPlaceholder,
  withShort,
  withSummary,
  withVariants,
  withVersion,
  withWrap,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { right } from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { gives, is, type RunOf, same } from './exact.js'

export const force = flag.boolean('force', withShort('f'))
export const target = arg.string('target')

// Options in a `const`
export const forcing = withFlag(force)
export const targeted = withArg(target)
export const greeting = withAction(() => print('hello'))
export const reading = withAction(({ force }: { force: boolean }) => force)
export const checking = withCheck((input: { target: string }) => right(input))
export const wrapping = withWrap((next, input: { force: boolean }) => input.force && next)
export const exclusive = withExclusive('force', 'target')
export const eighty = withDefault(80)
export const versioned = withVersion('1', withShort('V'))
export const choosing = withVariants('how', { hard: [flag.boolean('hard')], soft: [] })
export const kept = command.new('a', forcing, targeted, exclusive, checking, wrapping, versioned, greeting, reading)
gives<{ force: boolean; target: string }>()(kept)
gives<number>()(flag.integer('port', eighty))
// @ts-expect-error the action reads a flag that is not there
command.new('a', reading)
// @ts-expect-error nor has it that type
command.new('a', withFlag(flag.string('force')), reading)
// @ts-expect-error a wrap is checked too
command.new('a', wrapping)
// @ts-expect-error outside a command, nothing is known of the input
withAction((input) => input.force)
const greedy = withAction((_input: object, context: Context & { db: string }) => context.db)
// @ts-expect-error dependencies are for Readers
command.new('a', greedy)

// Bundles
export const port = flow(withSummary('Port'), withShort('p'), withDefault(80))
export const tags = flow(asRepeated, asRequired, withPlaceholder('tag'))
export const common = flow(withSummary(''), forcing, withFlag(flag.count('v')), withExclusive('force', 'v'))
export const complete = flow(
  common,
  targeted,
  withBefore((_input, context) => context.command),
  withAction((input: { v: number }) => input.v),
)
export const bundled = command.new('a', withFlag(flag.integer('port', port), flag.string('tag', tags)), complete)
same<keyof InputOf<typeof bundled>, 'port' | 'tag' | 'force' | 'v' | 'target'>()
same<InputOf<typeof bundled>['port'], number>()
command.new(
  'a',
  common,
  withAction((input) => is<{ force: boolean; v: number }>()(input)),
)
command.new(
  'a',
  flow(withFlag(force), withFlag(flag.count('v'))),
  withAction((input) => is<{ force: boolean; v: number }>()(input)),
)
// @ts-expect-error the default does not fit this flag
flag.string('port', port)
// @ts-expect-error the bundle declares it too
command.new('a', forcing, common)

// Users' own options
export const withOwner = <Self>(self: Self) => withFlag(flag.string('owner'))(self)
export const withQuiet = <Self extends Command>(self: Self) =>
  pipe(self, withSummary(''), withFlag(flag.boolean('quiet')))
export const withTitle =
  (title: string) =>
  <Self>(self: Self): Self =>
    withSummary(title)(self)
export const withLimit = (limit: number) => flow(withSummary(''), withFlag(flag.integer('limit', withDefault(limit))))
export const asList = <Self extends Flag>(self: Self) => pipe(self, asRepeated, withPlaceholder('item'))
gives<{ force: boolean; owner: Option<string>; quiet: boolean; limit: number }>()(
  command.new('a', forcing, withOwner, withQuiet, withTitle(''), withLimit(1)),
)
gives<{ force: boolean; v: number }>()(command.new('a', forcing, (self) => pipe(self, withFlag(flag.count('v')))))
gives<ReadonlyArray<number>>()(flag.integer('a', asList))
// @ts-expect-error it would forget the flag
command.new('a', forcing, (self: Command) => self)
// @ts-expect-error also if more options follow
command.new('a', forcing, (self: Command) => withSummary('')(self), targeted)
// @ts-expect-error it would forget the value's type
flag.integer('a', (self: Flag) => self, withShort('b'))
// @ts-expect-error it returns no command
command.new('a', () => {}, forcing)

// Generic functions over names, values, flags and commands
export const numbered = <Name extends string>(name: Name) => flag.integer(name, withShort('n'), withDefault(1))
export const demanded = <A>(codec: Value<A>) => flag.new('it', codec, asRequired)
export const defaulted = <A>(codec: Value<A>, fallback: A) => flag.new('it', codec, withDefault(fallback))
export const leaf = <Name extends string>(name: Name) =>
  command.new(
    name,
    forcing,
    withAction((input) => is<{ force: boolean }>()(input)),
  )
const around = <F extends Flag>(one: F) =>
  command.new(
    'around',
    withFlag(one),
    withAction(() => print('')),
  )
const rooted = <C extends Command>(child: C) => command.new('root', withGlobalFlag(flag.count('v')), withCommand(child))
export const parseAlone = <C extends Command>(app: C) => parse(app, [])
const parseBelow = <C extends Command>(child: C) => parse(rooted(child), [])
const parseWith = <F extends Flag>(one: F) => parse(command.new('a', withCommand(around(one))), [])
export const output = <C extends Command>(app: C) => capture(app, [], { env: {} })
export const start = <C extends Command>(app: C, deps: DepsOf<C>) => main(app, { deps })

is<ParseResult<ReturnType<typeof rooted<typeof kept>>>>()(parseBelow(kept))
parseWith(force)
export const generic = rooted(command.new('group', withCommand(leaf('one'), around(numbered('max-count')))))
gives<URL>()(demanded(value.url))
gives<number>()(defaulted(value.integer, 1))
same<RunOf<typeof generic, 'group one'>['input'], { v: number; force: boolean }>()
same<RunOf<typeof generic, 'group around'>['input'], { v: number; maxCount: number }>()
is<ParseResult<typeof kept>>()(parseAlone(kept))
// @ts-expect-error a fault that depends on the argument shows once that is known
parse(rooted(command.new('a', withFlag(flag.boolean('v')))), [])
