import type { CommandParts } from './command.js'
import type { Taken } from './fields.js'
import type { After, Known, Malformed, Repeats, Seen, Sure, Telling } from './name.js'

/** A list of commands. */
export type Commands = ReadonlyArray<CommandParts>

/** The name and aliases of each command, as far as the compiler knows them. */
export type NamesOf<C extends CommandParts> = C extends unknown
  ? Sure<C['name'], Known<C['name']>> | After<'alias ', C['_traits']>
  : never

/**
 * The faults in the names of some subcommands, where `Before` holds the names that are taken already. Names are checked
 * only here, since a root command may have any name.
 */
export type NameFaults<List extends Commands, Before> =
  | Malformed<Known<List[number]['name']>>
  | `the command '${Repeats<{ [I in keyof List]: Sure<List[I]['name'], NamesOf<List[I]>> }, Before> & string}' is declared twice`

/** Whether any of these commands may have a name or alias that the compiler does not know. */
export type AnyUnnamed<C> = true extends (
  C extends CommandParts
    ? [Sure<C['name'], Known<C['name']>>] extends [never]
      ? true
      : string extends C['_traits']
        ? true
        : 'has other aliases' extends C['_traits']
          ? true
          : false
    : true
)
  ? true
  : false

type Mistyped<Inherited, Globals, Input> = Inherited extends keyof Globals & keyof Input & string
  ? [Globals[Inherited]] extends [Input[Inherited]]
    ? never
    : `the inherited '${Inherited}' does not have the type of the global flag`
  : never

type ClashesIn<C extends CommandParts, Shared, Globals> = [Shared] extends [never]
  ? never
  :
      | `'${Telling<Exclude<Shared, After<'inherited ', C['_traits']>>>}' of '${C['name'] & string}' is also a global flag: rename it, or use withInherited`
      | Mistyped<Shared & After<'inherited ', C['_traits']>, Globals, C['_input']>

/** Where commands at any depth clash with the claims of the global flags above them. */
export type Clashes<C, Claimed, Globals> = [Claimed] extends [never]
  ? never
  : C extends CommandParts
    ? ClashesIn<C, Taken<C> & Claimed, Globals> | Clashes<Seen<C['_children']>, Claimed, Globals>
    : never
