import type { AnyCommand, Command, MalformedChild } from './command.js'
import type { ContextClash, Need, Provision } from './deps.js'
import type { After, Dashed, Flat, Key, Known, KnownKeys, Malformed, NoFields, Twice } from './name.js'
import type { Arg, Claims, Fields, Flag, Repeats, Spellings } from './param.js'

// A command's traits: each flag's spellings, `<name>` for a positional, `global X` and `inherited X` for the claims of
// such flags, `command X` for a subcommand's names, `alias X` for its own, and the single words used below.

type Taken<Input, Traits> = KnownKeys<Input> | (string extends Traits ? never : Traits & Dashed)

type If<Trait, Traits, Fault> = [Trait & Traits] extends [never] ? never : string extends Traits ? never : Fault

type Beside = 'a command takes positionals or subcommands, not both'
type ActionBesideDefault = 'a command has an action or a default command, not both'
type NoSuchDefault<Name> = `the default command '${Name & string}' is not a subcommand`

type ArgTrait<A> =
  A extends Arg<infer Name, unknown, infer Traits>
    ? string extends Traits
      ? 'positional'
      :
          | 'positional'
          | `<${Known<Name>}>`
          | ('repeated' extends Traits
              ? 'repeated'
              : [Traits & ('optional' | 'default')] extends [never]
                ? never
                : 'optional')
    : never

type ArgFault<Name extends string, Own, Before> = 'repeated' extends Own
  ? If<'repeated', Before, `<${Name}> is a second repeated positional`>
  : 'optional' extends Own
    ? If<'repeated', Before, `the optional <${Name}> follows a repeated positional`>
    : [Own] extends ['positional']
      ? never
      : If<'optional', Before, `the required <${Name}> follows an optional positional`>

type ArgFaults<Args, Before> = Args extends readonly [infer Head extends Arg, ...infer Tail]
  ? ArgFault<Head['name'], ArgTrait<Head>, Before> | ArgFaults<Tail, Before | ArgTrait<Head>>
  : never

type ChildNames<C> = C extends AnyCommand ? Known<C['name']> | After<'alias ', C['_traits']> : never

type ChildRepeats<Children, Seen, Found = never> = Children extends readonly [infer Head, ...infer Tail]
  ? ChildRepeats<Tail, Seen | ChildNames<Head>, Found | (ChildNames<Head> & Seen)>
  : Found

type Mismatched<Inherited, Globals, Input> = Inherited extends keyof Globals & keyof Input & string
  ? [Globals[Inherited]] extends [Input[Inherited]]
    ? never
    : `the inherited '${Inherited}' does not have the type of the global flag`
  : never

/** Where commands at any depth clash with the global flags above them. */
type Clashes<C, Claimed, Globals> = [Claimed] extends [never]
  ? never
  : C extends Command<infer Name, infer Input, infer Children, infer Traits, unknown, unknown>
    ?
        | `'${Exclude<Taken<Input, Traits> & Claimed, After<'inherited ', Traits>> & string}' of '${Name}' is also a global flag: use withInherited`
        | Mismatched<After<'inherited ', Traits> & Claimed, Globals, Input>
        | Clashes<Children, Claimed, Globals>
    : never

type Variants = Record<string, ReadonlyArray<Flag>>
type VariantOf<Sets extends Variants> = { [Tag in keyof Sets]: Flat<{ _tag: Tag } & Fields<Sets[Tag]>> }[keyof Sets]
type VariantRepeats<Sets extends Variants, Seen> = {
  [Tag in keyof Sets]: Repeats<Sets[Tag], Seen | Claims<Sets[Exclude<keyof Sets, Tag>][number]>>
}[keyof Sets]

/** The names that a constraint may use: the declared ones, which are those whose key is in the input. */
export type Declared<Input, Traits> = string extends Traits | keyof Input
  ? string
  : 'struct' extends Traits
    ? string
    : InInput<Bare<Traits>, Input> | After<'variant ', Traits>

type Bare<Trait> = Trait extends `--${infer Name}` | `<${infer Name}>` ? Name : After<'-', Trait>
type InInput<Name, Input> = Name extends string ? (Key<Name> extends keyof Input ? Name : never) : never

type Unreadable<Action, Input> = Action extends (input: Input, ...others: never) => unknown
  ? never
  : 'an action, hook or check asks for input that is not declared before it'

type Effect<Action> = Action extends (...parameters: never) => infer Result ? Result : never

/** What each option makes of a command, where `P` is the type of its parameters. */
export interface CommandChanges<N extends string, I, C, T extends string, D, F, P> {
  command: Command<N, I, C, T, D, F>
  alias: Command<N, I, C, T | `alias ${Known<P & string>}`, D, F | Malformed<P & string>>
  flags: P extends ReadonlyArray<Flag>
    ? Command<N, I & Fields<P>, C, T | Spellings<P[number]>, D, F | Twice<Repeats<P, Taken<I, T>>>>
    : never
  globals: P extends ReadonlyArray<Flag>
    ? Command<
        N,
        I & Fields<P>,
        C,
        T | Spellings<P[number]> | `global ${Claims<P[number]>}`,
        D,
        F | Twice<Repeats<P, Taken<I, T>>> | Clashes<C, Claims<P[number]>, Fields<P>>
      >
    : never
  inherited: P extends ReadonlyArray<Flag>
    ? Command<
        N,
        I & Fields<P>,
        C,
        T | Spellings<P[number]> | `inherited ${Claims<P[number]>}`,
        D,
        F | Twice<Repeats<P, Taken<I, T>>>
      >
    : never
  args: P extends ReadonlyArray<Arg>
    ? Command<
        N,
        I & Fields<P>,
        C,
        T | ArgTrait<P[number]>,
        D,
        F | Twice<Repeats<P, KnownKeys<I>>> | ArgFaults<P, T> | If<'group', T, Beside>
      >
    : never
  commands: P extends ReadonlyArray<unknown>
    ? Command<
        N,
        I,
        C | P[number],
        T | 'group' | `command ${ChildNames<P[number]>}`,
        D,
        | Exclude<F, NoSuchDefault<P[number] extends { name: infer Name } ? Name | ChildNames<P[number]> : never>>
        | Twice<ChildRepeats<P, After<'command ', T>>>
        | MalformedChild<P[number]>
        | Clashes<P[number], After<'global ', T>, I>
        | If<'positional', T, Beside>
      >
    : never
  defaultCommand: Command<
    N,
    I,
    C,
    T | 'default',
    D,
    | F
    | If<'action', T, ActionBesideDefault>
    | ('loose' extends LooseChild<C> ? never : NoSuchDefault<Exclude<Known<P & string>, After<'command ', T>>>)
  >
  action: Command<
    N,
    I,
    C,
    T | 'action',
    D | Need<'needs', Effect<P>>,
    F | Unreadable<P, I> | ContextClash<Effect<P>> | If<'default', T, ActionBesideDefault>
  >
  hook: Command<N, I, C, T, D | Need<'needs', Effect<P>>, F | Unreadable<P, I> | ContextClash<Effect<P>>>
  check: Command<N, I, C, T, D, F | Unreadable<P, I>>
  provide: P extends readonly [infer Acquire, infer Released]
    ? Command<
        N,
        I,
        C,
        T,
        D | Provision<Effect<Acquire>, D> | Need<'needs', Released>,
        F | Unreadable<Acquire, I> | ContextClash<Effect<Acquire> | Released, Effect<Acquire>>
      >
    : never
  actionFlag: P extends readonly [infer Trigger, infer Result]
    ? Command<
        N,
        I,
        C,
        T | Spellings<Trigger>,
        D | Need<'needs from main', Result>,
        F | Twice<Spellings<Trigger> & Taken<NoFields, T>> | ContextClash<Result>
      >
    : never
  names: Command<
    N,
    I,
    C,
    T,
    D,
    F | `'${Exclude<Known<P & string>, Declared<I, T>>}' is not declared before this constraint`
  >
  variants: P extends readonly [infer K extends string, infer Sets extends Variants]
    ? Command<
        N,
        I & { [Name in K]: VariantOf<Sets> },
        C,
        T | 'nested' | Spellings<Sets[keyof Sets][number]> | `variant ${Known<Sets[keyof Sets][number]['name']>}`,
        D,
        F | Twice<(Known<K> & KnownKeys<I>) | (VariantRepeats<Sets, Taken<NoFields, T>> & Dashed)>
      >
    : never
  struct: Command<
    N,
    I & P,
    C,
    T | 'struct' | ([NestedIn<P>] extends [never] ? never : 'nested'),
    D,
    F | Twice<KnownKeys<P> & KnownKeys<I>>
  >
}

type LooseChild<C> = C extends AnyCommand ? ([Known<C['name']>] extends [never] ? 'loose' : never) : 'loose'
type NestedIn<Struct> = Extract<Struct[keyof Struct], Record<string, unknown>>
