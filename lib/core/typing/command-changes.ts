// What each option does to the type of a command.
// Each type from another module that adds to a command here is a conditional type, even if its condition always holds.
// A plain union would keep the name of its alias, which a user's declaration file cannot import.

import type { Context } from '../model/context.js'
import type { Command, CommandParts, NoSuchDefault } from './command.js'
import type { Declared } from './constraints.js'
import type { BareFailure, ContextClash, EffectOf, Provision, Requirement, Success, Unreadable } from './deps.js'
import type { DerivedFaults, DerivedField } from './derived.js'
import type { Forgetful, Lefts, OwnErrors, Recoverable, Unrecoverable } from './failures.js'
import type { Claims, Fields, FlagTraits, ParamFaults, Params, Spellings } from './fields.js'
import type { After, Flat, Known, Listed, Malformed, Repeats, Twice } from './name.js'
import type { Flag, Misuses, Param } from './param.js'
import type { ArgTraits, If, OrderFaults, Unread } from './positionals.js'
import type { AnyUnnamed, Clashes, Commands, NameFaults, NamesOf } from './subcommands.js'
import type { VariantFaults, VariantOf, Variants, VariantTraits } from './variants.js'

type ArgsBesideDefault = 'a command has positionals or a default command, not both, unless they are leading'
type OutputFirst = 'withOutput has to follow withAction'
type ActionBesideDefault = 'a command has an action or a default command, not both'

/** `Result` if the list is sure to have an item when the program runs, and otherwise never. */
type IfAny<List, Result> = [] extends List ? never : Result

type AliasTraits<Name> = Name extends Known<Name> ? `alias ${Name & string}` : 'has other aliases'

type StructTraits<Struct, Names> =
  | `member ${Names & string}`
  | ([Extract<Struct[keyof Struct], Record<string, unknown>>] extends [never] ? never : 'has nested')

/**
 * The same command with more fields, traits and so on. It is a member of an interface and not an alias, so that hovers
 * show it as a plain `Command`.
 */
interface Grown<Self extends CommandParts, Input, Traits, Faults = never, Deps = never, Failures = never> {
  command: Command<
    Self['name'] & string,
    Self['_input'] & Input,
    Self['_children'],
    Self['_traits'] | Traits,
    Self['_deps'] | Deps,
    Self['_faults'] | Faults,
    Self['_failures'] | Failures,
    Self['_result']
  >
}

/** The options that declare a list of flags or positionals. */
interface Declaring<Self extends CommandParts, List extends Params> {
  flags: Grown<Self, Fields<List>, FlagTraits<List[number]>, ParamFaults<List, Self>>['command']
  globals: Grown<
    this['flags'],
    unknown,
    `global ${Claims<List[number]>}`,
    Clashes<Self['_children'], Claims<List[number]>, Fields<List>>
  >['command']
  inherited: Grown<this['flags'], unknown, `inherited ${Claims<List[number]>}`>['command']
  args: Grown<
    Self,
    Fields<List>,
    IfAny<List, ArgTraits<List[number]>> | `<${Known<List[number]['name']>}>`,
    | ParamFaults<List, Self>
    | OrderFaults<List, Listed<Self['_traits']>>
    | IfAny<List, If<'has default', Self['_traits'], If<'has positionals', ArgTraits<List[number]>, ArgsBesideDefault>>>
  >['command']
}

/** The same command with more subcommands, which may mend the fault of its default command. */
interface Grouping<Self extends CommandParts, List extends Commands> {
  command: Command<
    Self['name'] & string,
    Self['_input'],
    Self['_children'] | List[number],
    Self['_traits'] | IfAny<List, 'has subcommands'> | `command ${NamesOf<List[number]>}`,
    Self['_deps'],
    | Exclude<Self['_faults'], NoSuchDefault<AnyUnnamed<List[number]> extends true ? string : NamesOf<List[number]>>>
    | NameFaults<List, After<'command ', Self['_traits']>>
    | Clashes<List[number], After<'global ', Self['_traits']>, Self['_input']>
    | IfAny<List, Unread<After<'reads ', Self['_traits']>>>,
    Self['_failures'] | List[number]['_failures'],
    Self['_result']
  >
}

type EffectFaults<Effect> = ContextClash<Effect> | BareFailure<Effect>

/** The faults of an action, a before- or after-hook, a wrap or a provider. */
type HandlerFaults<Self extends CommandParts, Handler> =
  Unreadable<Handler, Flat<Self['_input']>> | EffectFaults<EffectOf<Handler>>

/** The same command with a function of its input that also runs for its subcommands. */
type Hooked<Self extends CommandParts, Faults, Deps, Failures, Input = unknown, Traits = never> = Grown<
  Self,
  Input,
  Traits | `reads ${After<'needs ', Self['_traits']>}`,
  Faults | If<'has subcommands', Self['_traits'], Unread<After<'needs ', Self['_traits']>>>,
  Deps,
  Failures
>['command']

/** What each option makes of a command, where `P` is the type of its parameters. */
export interface CommandChanges<Self extends CommandParts, P> {
  command: Self
  misplaced: Grown<Self, unknown, never, 'a command is given an option that is for flags and positionals'>['command']
  alias: P extends ReadonlyArray<unknown>
    ? Grown<
        Self,
        unknown,
        AliasTraits<P[number]>,
        Malformed<P[number]> | Twice<Repeats<{ [K in keyof P]: Known<P[K]> }, NamesOf<Self>>>
      >['command']
    : never
  formerName: this['alias']
  version: Grown<Self, unknown, P, Twice<P & Listed<Self['_traits']>>>['command']
  flags: Declaring<Self, Extract<P, Params>>['flags']
  globals: Declaring<Self, Extract<P, Params>>['globals']
  inherited: Declaring<Self, Extract<P, Params>>['inherited']
  args: Declaring<Self, Extract<P, Params>>['args']
  commands: Grouping<Self, Extract<P, Commands>>['command']
  defaultCommand: Grown<
    Self,
    unknown,
    'has default',
    | If<'has action', Self['_traits'], ActionBesideDefault>
    | If<'has positionals', Self['_traits'], ArgsBesideDefault>
    | (AnyUnnamed<Self['_children']> extends true
        ? never
        : NoSuchDefault<Exclude<Known<P>, After<'command ', Self['_traits']>>>)
  >['command']
  // `pipe` has no last step that flattens the input. An action mostly comes last, so the input is flattened here.
  action: Command<
    Self['name'] & string,
    Flat<Self['_input']>,
    Self['_children'],
    Self['_traits'] | 'has action',
    Self['_deps'] | Requirement<'needs', EffectOf<P>>,
    | Self['_faults']
    | HandlerFaults<Self, P>
    | If<'has default', Self['_traits'], ActionBesideDefault>
    | If<'has output', Self['_traits'], OutputFirst>,
    Self['_failures'] | Lefts<EffectOf<P>>,
    Success<EffectOf<P>>
  >
  hook: Hooked<Self, HandlerFaults<Self, P>, Requirement<'needs', EffectOf<P>>, Lefts<EffectOf<P>>>
  wrap: Hooked<Self, HandlerFaults<Self, P>, Requirement<'needs', EffectOf<P>>, OwnErrors<Lefts<EffectOf<P>>>>
  derived: P extends readonly [infer Key extends string, infer Derive]
    ? Hooked<
        Self,
        | Twice<Known<Key> & Listed<keyof Self['_input']>>
        | Unreadable<Derive, Flat<Self['_input']>>
        | DerivedFaults<EffectOf<Derive>>,
        never,
        never,
        DerivedField<Key, EffectOf<Derive>>,
        `derived ${Known<Key>}`
      >
    : never
  recover: Command<
    Self['name'] & string,
    Self['_input'],
    Self['_children'],
    Self['_traits'],
    Self['_deps'] | Requirement<'needs from above', EffectOf<P>>,
    | Self['_faults']
    | EffectFaults<EffectOf<P>>
    | Forgetful<EffectOf<P>>
    | (P extends (error: Recoverable<Self['_failures']>, context: Context) => unknown
        ? never
        : 'the handler of withRecover does not take every error that is declared before it'),
    Unrecoverable<Self['_failures']> | Lefts<EffectOf<P>>,
    Self['_result']
  >
  output: Grown<
    Declaring<Self, [Flag<'json', boolean, 'switch'>]>['flags'],
    unknown,
    'has output',
    'has action' extends Self['_traits']
      ? P extends (result: Self['_result']) => string
        ? never
        : 'the function of withOutput does not take the result of the action'
      : OutputFirst
  >['command']
  check: Grown<Self, unknown, never, Unreadable<P, Flat<Self['_input']>>>['command']
  provide: P extends readonly [infer Acquire, infer Released]
    ? Hooked<
        Self,
        HandlerFaults<Self, Acquire> | ContextClash<Released, EffectOf<Acquire>> | BareFailure<Released>,
        Provision<EffectOf<Acquire>, Released, Self['_deps']>,
        Lefts<EffectOf<Acquire>> | Lefts<Released>
      >
    : never
  actionFlag: P extends readonly [infer Trigger extends Param, infer Result]
    ? Grown<
        Self,
        unknown,
        Spellings<Trigger>,
        Misuses<Trigger['_traits']> | Twice<Spellings<Trigger> & Listed<Self['_traits']>> | EffectFaults<Result>,
        Requirement<'needs from main', Result>
      >['command']
    : never
  names: Grown<
    Self,
    unknown,
    never,
    `'${Exclude<Known<P>, Declared<Self['_input'], Self['_traits']>>}' is not declared before this constraint`
  >['command']
  variants: P extends readonly [infer Key extends string, infer Sets extends Variants]
    ? Grown<
        Self,
        [Known<Key>] extends [never] ? Record<string, unknown> : { [K in Key]: VariantOf<Sets> },
        VariantTraits<Sets>,
        Twice<Known<Key> & Listed<keyof Self['_input']>> | VariantFaults<Sets, Self['_traits']>
      >['command']
    : never
  struct: P extends [infer Struct, infer Names]
    ? Grown<
        Self,
        Struct,
        StructTraits<Struct, Names>,
        Twice<Listed<keyof Struct> & Listed<keyof Self['_input']>>
      >['command']
    : never
}
