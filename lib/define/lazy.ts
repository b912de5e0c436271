import type { Command, NewCommand } from '../typing/command.js'
import type { Refusing } from '../typing/mistake.js'
import type { Known } from '../typing/name.js'
import { build } from './amend.js'

type CommandIn<Module> = Module extends { readonly default: infer Exported } ? Exported : Module

type Misnamed<Name, Loaded extends string> = [Known<Name>, Known<Loaded>] extends [never, unknown] | [unknown, never]
  ? never
  : Loaded extends Name
    ? never
    : `the module gives the command '${Loaded}': the names must be the same`

/** The loaded command's own type, or for one that is only known at run time, any command of that name. */
type Loaded<Name extends string, C extends Command> = string extends C['name'] ? Command<Name> : C

/** The constructor behind `command.lazy`. */
export const lazy = <Name extends string, Module extends Command | { readonly default: Command }>(
  name: Name & Refusing<Misnamed<Name, Extract<CommandIn<Module>, Command>['name']>>,
  load: () => Promise<Module>,
  ...options: ReadonlyArray<(self: NewCommand<Name>) => unknown>
): Loaded<Name, Extract<CommandIn<Module>, Command>> =>
  build({ _tag: 'Command', name, params: Object.freeze([]), load }, options)
