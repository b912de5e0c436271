import type { Warning } from '../define/error.js'
import type { Origin } from '../source/origin.js'
import type { Command } from './command.js'
import type { After, Flat, Known, NoFields } from './name.js'

type Origins<Input, Traits> = Flat<
  { [K in keyof Input]: Origin } & ('nested' extends Traits ? { [path: `${string}.${string}`]: Origin } : NoFields)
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

type LooseRun = Run<string, Record<string, unknown>, ReadonlyArray<Record<string, unknown>>, never>

type Below<Children, Prefix extends string, Globals, Parents extends ReadonlyArray<unknown>> = Children extends {
  readonly name: infer Name extends string
}
  ? Runs<Children, [Known<Name>] extends [never] ? string : `${Prefix}${Name}`, Globals, Parents>
  : LooseRun

/** One member for each command of a tree that can run: each but a group without an action. */
export type Runs<
  C,
  Path extends string = '',
  Globals = NoFields,
  Parents extends ReadonlyArray<unknown> = readonly [],
> =
  C extends Command<string, infer Input, infer Children, infer Traits, unknown, unknown>
    ? string extends Traits
      ? LooseRun
      :
          | ([Traits & ('group' | 'action')] extends [never]
              ? Run<Path, Flat<Globals & Input>, Parents, Traits>
              : 'action' extends Traits
                ? Run<Path, Flat<Globals & Input>, Parents, Traits>
                : never)
          | Below<
              Children,
              Path extends '' ? '' : `${Path} `,
              Globals & Pick<Input, After<'global ', Traits> & keyof Input>,
              readonly [...Parents, Flat<Globals & Input>]
            >
    : never

/** What a valid command line asks for. Testing `_tag`, then `command`, narrows `input`. */
export type Parsed<C = Command> =
  | Runs<C>
  | { readonly _tag: 'Help'; readonly command: string; readonly advanced: boolean }
  | { readonly _tag: 'Version'; readonly version: string }
  | { readonly _tag: 'ActionFlag'; readonly command: string; readonly name: string; readonly value: unknown }
