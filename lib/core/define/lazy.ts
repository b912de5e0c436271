import type { AnyCommand, Command, NewCommand } from '../typing/command.js'
import type { Refusing } from '../typing/mistake.js'
import type { After, Known } from '../typing/name.js'
import type { Amendment } from '../typing/option.js'
import { build } from './amend.js'

type CommandIn<Module> = Module extends { readonly default: infer Exported } ? Exported : Module

type OtherName<Name, Loaded extends string> = [Known<Name>, Known<Loaded>] extends [never, unknown] | [unknown, never]
  ? never
  : Loaded extends Name
    ? never
    : `the module gives the command '${Loaded}': the names must be the same`

/**
 * The aliases and former names that an option gives. An option that keeps the command's type gives none. Any other
 * option that is not recognised could give any name.
 */
type NamesFrom<Option> =
  Option extends <T>(self: T) => T
    ? never
    : Option extends Amendment<'alias' | 'formerName', infer Names extends ReadonlyArray<string>>
      ? Names[number]
      : string

type LazyFaults<Name, C, Option> = unknown extends C
  ? never
  : C extends AnyCommand
    ?
        | C['_faults']
        | OtherName<Name, C['name']>
        | `the parent cannot see the name '${Exclude<After<'alias ', C['_traits']>, NamesFrom<Option>>}' in the module: give it to command.lazy too`
    : 'the module gives no command: make the command its default export'

/** The loaded command's own type, or for one that is only known at run time, any command of that name. */
type Loaded<Name extends string, C extends Command> = string extends C['name'] ? Command<Name> : C

/** The constructor behind `command.lazy`. */
export const lazy = <Name extends string, Module, Options extends ReadonlyArray<(self: NewCommand<Name>) => unknown>>(
  name: Name & Refusing<LazyFaults<Name, CommandIn<Module>, Options[number]>>,
  load: () => Promise<Module>,
  ...options: Options
): Loaded<Name, Extract<CommandIn<Module>, Command>> =>
  build({ _tag: 'Command', name, params: Object.freeze([]), load }, options)
