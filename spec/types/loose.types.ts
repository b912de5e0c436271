// Definitions that are built at run time: the types claim no more than is certain.

import {
  type Arg,
  arg,
  asRepeated,
  asRequired,
  type Command,
  type CommandOption,
  command,
  type Flag,
  flag,
  lint,
  main,
  type ParamOption,
  parse,
  renderHelp,
  value,
  withAction,
  withAlias,
  withArg,
  withAtLeastOne,
  withCommand,
  withDefault,
  withDefaultCommand,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withShort,
  withSummary,
} from 'clip-ts'
import type { Option } from 'fp-ts/lib/Option.js'
import { gives, is, type RunOf, same, unknownYet } from './exact.js'

const { yes, name, names } = unknownYet
const a = flag.boolean('a')
const b = flag.count('b')
const flags: Array<Flag> = [a, b]
const one = command.new('one', withFlag(a))
const two = command.new('two')
const commands: Array<Command> = [one, two]

// What may be missing is optional
gives<{ a?: boolean }>()(command.new('x', withFlag(...(yes ? [a] : []))))
gives<{ a?: boolean }>()(command.new('x', withFlag(...(yes ? ([a] as const) : ([] as const)))))
gives<{ a?: boolean; b?: number }>()(command.new('x', withFlag(yes ? a : b)))
gives<{ a?: boolean; b?: number }>()(command.new('x', withFlag(...[a, b].filter(() => yes))))
gives<{ x?: boolean; y?: boolean }>()(command.new('x', withFlag(flag.boolean(yes ? 'x' : 'y'))))
gives<{ x?: boolean; y?: boolean }>()(
  command.new('x', withFlag(...(['x', 'y'] as const).map((each) => flag.boolean(each)))),
)

// What is certain stays so
const both = [a, b] as const
gives<{ a: boolean; b: number }>()(command.new('x', withFlag(...both)))
gives<{ a: boolean | Option<string> }>()(command.new('x', withFlag(yes ? a : flag.string('a'))))
export const mixed = command.new(
  'x',
  withFlag(flag.count('first'), ...flags, flag.count('last')),
  withFlag(flag.string(name), flag.boolean(`no-${name}`)),
  withArg(...names.map((each) => arg.string(each))),
  withExclusive('first', name),
  withAtLeastOne(...names),
  withAction((input) => [is<number>()(input.first), is<number>()(input.last), is<unknown>()(input.other)]),
)
main(mixed)

// A flag whose traits are unknown gives up its type where an option would change it
const plain: Flag<'a', Option<string>> = flag.string('a')
gives<unknown>()(asRequired(plain))
gives<unknown>()(asRepeated(plain))
gives<unknown>()(withDefault('x')(plain))
gives<Option<string>>()(withShort('x')(plain))

// Spread options
const flagOptions: Array<ParamOption> = [withShort('x'), asRequired]
const commandOptions: Array<CommandOption> = [withSummary(''), withFlag(a), withAction(() => {})]
is<Flag<'x'>>()(flag.string('x', ...flagOptions))
is<Flag<'x'>>()(flag.new('x', value.url, ...(yes ? [asRequired] : []), withDefault(new URL(name))))
is<Arg<'x'>>()(arg.string('x', ...names.map(withSummary)))
is<Command<'x'>>()(command.new('x', ...commandOptions))
is<Command<'x'>>()(command.new('x', ...(yes ? [withFlag(a)] : [])))
export const spread = command.new(
  'x',
  withFlag(b),
  ...commandOptions,
  withAction((input) => is<unknown>()(input.b)),
)
same<RunOf<typeof spread>['command'], string>()
main(spread, { deps: { anything: 1 } })
gives<{ a: boolean; b: number }>()(command.new('x', ...([withFlag(a), withFlag(b)] as const)))

// Subcommands
export const plugins = command.new('x', withGlobalFlag(b), withDefaultCommand('three'), withCommand(...commands))
export const parsed = parse(plugins, [])
if (parsed._tag === 'Right' && parsed.right._tag === 'Run' && parsed.right.command === 'three')
  is<unknown>()(parsed.right.input.a)
main(plugins)
main(command.new(name, withCommand(...names.map((each) => command.new(each, withFlag(a)))), withDefaultCommand('any')))
main(command.new('x', withCommand(command.new('y', withAlias(name))), withDefaultCommand('z')))
main(command.new('x', withCommand(one), withDefaultCommand(name)))

// With perhaps no subcommand, the command itself may run
const perhaps = command.new('x', withCommand(...(yes ? [one] : [])))
same<RunOf<typeof perhaps>['command'], '' | 'one'>()

// A loose branch leaves the others exact
const partly = command.new(
  'x',
  withCommand(one, command.new('plugin', withCommand(...commands)), command.new('other', ...commandOptions)),
)
same<RunOf<typeof partly>['command'], 'one' | 'plugin' | `plugin ${string}` | 'other' | `other ${string}`>()
same<RunOf<typeof partly, 'one'>['input'], { a: boolean }>()

export const anyCommand = (app: Command) => [parse(app, []), main(app), lint(app), renderHelp(app)]

// A choice between options is never taken for its first
// @ts-expect-error
command.new('x', yes ? withFlag(a) : withFlag(b))
// @ts-expect-error
flag.string('x', yes ? asRequired : asOptional)
is<Command<'x'>>()(command.new('x', ...(yes ? [withFlag(a)] : [withFlag(b)])))

// What an untyped module gives is accepted
const untyped = JSON.parse('')
export const hosting = command.new(
  'x',
  withGlobalFlag(b),
  withFlag(untyped),
  withCommand(untyped),
  withAction((input) => is<number>()(input.b)),
)
main(hosting)
main(untyped)
parse(untyped, [])
same<RunOf<typeof hosting>['command'], string>()
