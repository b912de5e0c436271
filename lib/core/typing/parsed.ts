import type { Origin } from '../model/origin.js'
import type { Warning } from '../model/warning.js'
import type { Command, CommandParts } from './command.js'
import type { After, Flat, Known, NoFields } from './name.js'
import type { Unfilled } from './positionals.js'

type Origins<Input, Traits> = Flat<
  { [K in keyof Input]: Origin } & ('has nested' extends Traits ? { [path: `${string}.${string}`]: Origin } : NoFields)
>

type Run<Path, Input, Parents, Traits> = {
  readonly _tag: 'Run'
  readonly command: Path
  readonly input: Input
  readonly parents: Parents
  readonly origins: Origins<Input, Traits>
  readonly warnings: ReadonlyArray<Warning>
} extends infer Member
  ? { [K in keyof Member]: Member[K] }
  : never

type Inputs = ReadonlyArray<unknown>

type AtOrBelow<Path extends string> = Path extends '' ? string : Path | `${Known<Path>} ${string}`

/** A run of a command that was built at run time. */
type LooseRun<Path> = Run<Path, Record<string, unknown>, ReadonlyArray<Record<string, unknown>>, never>

type Below<Children, Prefix extends string, Globals, Parents extends Inputs, Stated> = Children extends CommandParts
  ? Runs<Children, `${Prefix}${Children['name'] & string}`, Globals, Parents, Stated>
  : LooseRun<`${Prefix}${string}`>

type CanRun<Traits> = 'has subcommands' extends Traits
  ? [Traits & ('has action' | 'has positionals')] extends [never]
    ? false
    : true
  : true

type Underived<Input, Keys extends string> = [Keys] extends [never]
  ? Input
  : Omit<Input, Keys> & Partial<Pick<Input, Keys & keyof Input>>

type AsParent<Input, Missing extends string> = [Missing] extends [never] ? Input : Flat<Omit<Input, Missing>>

type Descent<C extends CommandParts, Path extends string, Input, Globals, Parents extends Inputs, Stated> =
  | (CanRun<C['_traits']> extends true ? Run<Path, Input, Parents, C['_traits']> : never)
  | ([C['_children']] extends [never]
      ? never
      : Below<
          C['_children'],
          Path extends '' ? '' : `${Path} `,
          Globals & Pick<C['_input'], After<'global ', C['_traits']> & keyof C['_input']>,
          readonly [...Parents, AsParent<Input, Unfilled<C['_traits']>>],
          Stated
        >)

/**
 * One member for each command of a tree that can run: each but a group with no action and no positionals of its own.
 */
export type Runs<
  C,
  Path extends string = '',
  Globals = NoFields,
  Parents extends Inputs = readonly [],
  Stated = false,
> = C extends CommandParts
  ? string extends C['_traits']
    ? LooseRun<AtOrBelow<Path>>
    : Descent<
        C,
        Path,
        Flat<Globals & (Stated extends true ? Underived<C['_input'], After<'derived ', C['_traits']>> : C['_input'])>,
        Globals,
        Parents,
        Stated
      >
  : never

/** `Runs` with each derived field optional, which is what `toArgv` has to be given. */
export type StatedRuns<C> = Runs<C, '', NoFields, readonly [], true>

/** What a valid command line asks for. Testing `_tag`, then `command`, narrows `input`. */
export type Parsed<C = Command> =
  | Runs<C>
  | { readonly _tag: 'Help'; readonly command: string; readonly advanced: boolean }
  | { readonly _tag: 'Version'; readonly version: string }
  | { readonly _tag: 'ActionFlag'; readonly command: string; readonly name: string; readonly value: unknown }
