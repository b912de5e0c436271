import {
  type Arg,
  arg,
  asAdvanced,
  asHidden,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  type Flag,
  flag,
  source,
  value,
  withAlias,
  withCompleter,
  withDefault,
  withDeprecation,
  withDescription,
  withImplicit,
  withPlaceholder,
  withSection,
  withSeparator,
  withShort,
  withSources,
  withSummary,
} from 'clip-ts'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder.js'
import { gives, unknownYet } from './exact.js'

// Constructors
gives<Option<string>>()(flag.string('a'))
gives<Option<number>>()(flag.integer('a'))
gives<Option<number>>()(flag.number('a'))
gives<Option<'x' | 'y'>>()(flag.new('a', value.oneOf('x', 'y')))
gives<Option<t.Int>>()(flag.new('a', value.integer.pipe(t.Int)))
gives<Option<unknown>>()(flag.new('a', value.json()))
gives<boolean>()(flag.boolean('a'))
gives<number>()(flag.count('a'))
gives<string>()(arg.string('a'))
gives<number>()(arg.integer('a'))
gives<number>()(arg.number('a'))
gives<URL>()(arg.new('a', value.url))
gives<ReadonlyArray<string>>()(arg.rest('a'))

// Presence and repetition, in each order
gives<string>()(flag.string('a', asRequired))
gives<string>()(flag.string('a', withDefault('x')))
gives<string>()(flag.string('a', asRequired, withDefault('x')))
gives<string>()(flag.string('a', withDefault('x'), asRequired))
gives<string>()(flag.string('a', asOptional, asRequired))
gives<Option<string>>()(flag.string('a', asOptional))
gives<Option<string>>()(flag.string('a', asRequired, asOptional))
gives<Option<string>>()(flag.string('a', withDefault('x'), asOptional))
gives<ReadonlyArray<string>>()(flag.string('a', asRepeated))
gives<ReadonlyArray<string>>()(flag.string('a', asRepeated, asRepeated))
gives<ReadonlyArray<string>>()(flag.string('a', asRepeated, asOptional))
gives<ReadonlyArray<string>>()(flag.string('a', asRepeated, withDefault([])))
gives<ReadonlyArray<string>>()(flag.string('a', asRepeated, withDefault(['x']), withSeparator(',')))
gives<ReadonlyArray<string>>()(flag.string('a', asRepeated, asRequired, asOptional))
gives<ReadonlyArray<number>>()(flag.integer('a', withSeparator(',')))
gives<ReadonlyNonEmptyArray<string>>()(flag.string('a', asRepeated, asRequired))
gives<ReadonlyNonEmptyArray<string>>()(flag.string('a', asRequired, asRepeated))
gives<ReadonlyNonEmptyArray<string>>()(flag.string('a', asRequired, withSeparator(','), withDefault(['x'])))
gives<ReadonlyArray<readonly [string, number]>>()(flag.new('a', value.pair(value.integer), asRepeated))
gives<ReadonlyArray<Array<string>>>()(flag.new('a', value.json(t.array(t.string)), asRepeated))
gives<Option<boolean>>()(flag.boolean('a', asOptional, asNegatable))
gives<boolean>()(flag.boolean('a', asNegatable, withDefault(true)))
gives<boolean>()(flag.boolean('a', asRequired))
gives<number>()(flag.count('a', withDefault(1)))
gives<Option<number>>()(flag.count('a', asOptional))
gives<Option<string>>()(arg.string('a', asOptional))
gives<'x' | 'y'>()(arg.new('a', value.oneOf('x', 'y'), withDefault('x')))
gives<ReadonlyArray<string>>()(arg.string('a', asOptional, asRepeated))
gives<ReadonlyNonEmptyArray<number>>()(arg.integer('a', asRepeated, asRequired))
gives<ReadonlyNonEmptyArray<string>>()(arg.rest('a', asRequired))
gives<ReadonlyArray<string>>()(arg.rest('a', withDefault(['ls'])))

// Options that keep the type
gives<Option<'auto' | 'never'>>()(flag.new('a', value.oneOf('auto', 'never'), withImplicit('auto')))
gives<ReadonlyArray<number>>()(flag.integer('a', asRepeated, withImplicit(1)))
gives<Option<boolean>>()(flag.new('a', value.boolean, asNegatable))
gives<Option<string>>()(
  flag.string(
    'all',
    withShort('a'),
    withAlias('any', 'e'),
    withSummary(''),
    withDescription(''),
    withPlaceholder(''),
    withSection(''),
    asHidden,
    asAdvanced,
    asSecret,
    withDeprecation(''),
    withSources(source.env('A')),
    withCompleter((prefix) => [prefix]),
  ),
)
gives<boolean>()(flag.boolean('a', withShort(unknownYet.name), withShort(unknownYet.name)))
gives<boolean>()(flag.boolean('a', withAlias(...unknownYet.names), withAlias()))
gives<number>()(flag.integer(unknownYet.name, withShort('a'), withAlias('all'), withDefault(1)))

// Defaults of every shape, in place and from a `const`
enum Level {
  Low = 'low',
  High = 'high',
  Off = 'off',
}
const settings = value.json(t.type({ mode: t.literal('fast'), hosts: t.array(t.string) }))
const fastHosts = withDefault({ mode: 'fast', hosts: ['a'] })
flag.new('a', value.oneOf(...Object.values(Level)), withDefault(Level.Low)) satisfies Flag<'a', Level>
// @ts-expect-error a member that is not a choice
flag.new('a', value.oneOf(Level.Low, Level.High), withDefault(Level.Off))
gives<Array<string>>()(flag.new('a', value.json(t.array(t.string)), withDefault(['x'])))
gives<{ mode: 'fast'; hosts: Array<string> }>()(flag.new('a', settings, withDefault({ mode: 'fast', hosts: ['a'] })))
gives<{ mode: 'fast'; hosts: Array<string> }>()(flag.new('a', settings, fastHosts))
gives<ReadonlyArray<string>>()(flag.string('a', asRepeated, withDefault(unknownYet.names)))
gives<Date>()(flag.new('a', value.time, withDefault(new Date(0))))
gives<unknown>()(flag.new('a', value.json(), withDefault(null)))
gives<string | undefined>()(flag.new('a', value.json(t.union([t.string, t.undefined])), withDefault(undefined)))

// A result that is annotated or passed on is checked like any other
export const annotated: Flag = flag.string('a', withShort('b'))
export const typed: Flag<'port', number> = flag.integer('port', withDefault(80))
export const listed: ReadonlyArray<Arg> = [arg.string('a', asOptional)]

// @ts-expect-error a default is a typed value
flag.integer('a', withDefault('1'))
// @ts-expect-error a default is one of the choices
flag.new('a', value.oneOf('x'), withDefault('y'))
// @ts-expect-error the default of a list is a list
flag.string('a', asRepeated, withDefault('x'))
// @ts-expect-error a required list is not empty
flag.string('a', asRepeated, asRequired, withDefault([]))
// @ts-expect-error an implicit value is one of the choices
flag.new('a', value.oneOf('x'), withImplicit('y'))
// @ts-expect-error the value comes before the options
flag.new('a', withShort('b'))
// @ts-expect-error an option with parameters is called
flag.string('a', withShort)
// @ts-expect-error an option without parameters is not
flag.string('a', asRequired())

// A default of `undefined` replaces the Option
const unset = withDefault(undefined)
gives<string | undefined>()(flag.string('a', withDefault(undefined)))
gives<number | undefined>()(flag.integer('a', unset))
gives<string | undefined>()(arg.string('a', withDefault(undefined)))
gives<string | undefined>()(flag.string('a', withDefault(['x'].at(1))))
gives<boolean | undefined>()(flag.boolean('a', withDefault(undefined), asNegatable))
gives<boolean | undefined>()(flag.boolean('a', asNegatable, asOptional, withDefault(undefined)))
gives<number | undefined>()(flag.integer('a', withDefault(undefined), withImplicit(1)))
gives<ReadonlyArray<string> | undefined>()(flag.string('a', asRepeated, withDefault(undefined), asOptional))
gives<string>()(flag.string('a', withDefault(JSON.parse(''))))
export const fallingBack = <A extends number>(given: A): number => flag.integer('a', withDefault(given))._input

// An io-ts decoder of a string
gives<'a' | 'b'>()(flag.new('a', D.literal('a', 'b'), withDefault('a')))
gives<number>()(arg.new('a', D.map((word: string) => word.length)(D.string)))
// @ts-expect-error it does not read a string
flag.new('a', D.id<number>())
