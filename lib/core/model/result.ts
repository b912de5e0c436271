// What a parse comes to, without the types of any one program.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { deepestCommand, type ParseError } from './error.js'
import type { LoadProgress, Need } from './need.js'
import type { CommandNode, Input } from './node.js'
import type { Origin } from './origin.js'
import type { Warning } from './warning.js'
import type { World } from './world.js'

/** A command to run, with its values. */
export interface AnyRun {
  readonly _tag: 'Run'
  readonly command: string
  readonly input: Input
  readonly parents: ReadonlyArray<Input>
  readonly origins: Record<string, Origin>
  readonly warnings: ReadonlyArray<Warning>
}

// It is not enumerable, so the origins compare and print as they would without it.
const homeKey: symbol = /* @__PURE__ */ Symbol.for('clip-ts.home')

/** The home folder that a run's default paths were expanded with, by which `toArgv` knows them for defaults. */
export const homeIn = (origins: AnyRun['origins'] | undefined): string | undefined => Object(origins)[homeKey]

/** The same origins, with that home folder noted if there is one. */
export const notingHome = (origins: AnyRun['origins'], home: unknown): AnyRun['origins'] =>
  home ? Object.defineProperty(origins, homeKey, { value: home }) : origins

/** What a valid command line asks for. */
export type AnyParsed =
  | AnyRun
  | { readonly _tag: 'Help'; readonly command: string; readonly advanced: boolean }
  | { readonly _tag: 'Version'; readonly version: string }
  | { readonly _tag: 'ActionFlag'; readonly command: string; readonly name: string; readonly value: unknown }

/** Every error of a command line, or what it asks for. */
export type AnyResult = Either<ReadonlyNonEmptyArray<ParseError>, AnyParsed>

/** A round that cannot give a result until the World has more in it. */
export interface Needing {
  readonly _tag: 'Needing'
  readonly needs: ReadonlyArray<Need>
}

/** The last round of a parse. */
export interface Done {
  readonly _tag: 'Done'
  readonly result: AnyResult
  /** The root command, in which each lazy command that the words entered has replaced its stand-in. */
  readonly app: CommandNode
}

/** One attempt to parse in a World that may be incomplete. */
export type Round = Needing | Done

/** Makes one round. Without `progress` it takes the World as complete, and is always `Done`. */
export type Parser = (world: World, progress?: LoadProgress) => Round

/** The path of the command that a result is about. For errors, it is the deepest command that any of them is about. */
export const pathIn = (result: AnyResult): string =>
  pipe(
    result,
    E.match(deepestCommand, (parsed) => (parsed._tag === 'Version' ? '' : parsed.command)),
  )
