import type { ParseError } from './error.js'
import type { Level, Slot } from './level.js'
import type { Asking, Need, Progress } from './need.js'
import type { Reading, Source } from './node.js'
import type { Origin, Place } from './origin.js'
import type { Warning } from './warning.js'

/** A source from the inside. It carries its own behaviour, so a program without sources bundles none of it. */
export interface SourceNode extends Source {
  /** The places that it would look in, for help, errors and docs. */
  readonly places: (slot: Slot) => ReadonlyArray<Place>
  /** Undefined lets the next source try. `failed` ends the search: there is an error, or a need. */
  readonly read: (slot: Slot, inquiry: Inquiry) => Found | 'failed' | undefined
  /** The flags whose values say where it looks for the slot. */
  readonly needs?: (slot: Slot) => ReadonlyArray<Slot>
  /** The mistakes in using this source for the slot. */
  readonly lint?: (slot: Slot) => ReadonlyArray<string>
}

/** The sources of a slot from the inside. Only the functions of `source` make them. */
export const sourcesOf = (slot: Slot): ReadonlyArray<SourceNode> => slot.sources as ReadonlyArray<SourceNode>

/** The words that a source holds for one slot. */
export interface Found {
  readonly origin: Origin
  /** Exactly one, unless the slot is repeated. */
  readonly words: ReadonlyArray<string>
  /** They are the items of a list, which no separator splits again. */
  readonly listed?: boolean
  /** The folder that a relative path counts from. */
  readonly folder?: string | undefined
}

/** One attempt to find the values of a command line in a World, and all that it runs into. */
export interface Inquiry {
  readonly world: Asking
  /** The path of the selected command. */
  readonly command: string
  /** The value of a flag or positional on the selected path, such as the one that names a config file. */
  readonly read: (slot: Slot) => Reading
  /** Every command of the whole tree, on the selected path or not. */
  readonly levels: () => ReadonlyArray<Level>
  readonly errors: Array<ParseError>
  readonly warnings: Array<Warning>
  /** With any, the parse gives these in place of a result. */
  readonly needs: Array<Need>
  readonly progress: Progress | undefined
  /** What sources remember until this parse ends. Its keys are strings, which two copies of the package can share. */
  memory?: Map<string, unknown>
}
