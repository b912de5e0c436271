import type { ParseError } from './error.js'
import type { Level, Slot } from './level.js'
import type { Reading } from './node.js'
import type { Origin, Place } from './origin.js'
import type { Warning } from './warning.js'
import type { Outside, World } from './world.js'

/** Somewhere to look for a value that argv does not give. The functions of `source` make them. */
export interface Source {
  readonly _tag: 'Source'
}

/** A source from the inside. It carries its own behaviour, so a program without sources bundles none of it. */
export interface SourceNode extends Source {
  /** The places that it would look in, for help, errors and docs. */
  readonly places: (slot: Slot) => ReadonlyArray<Place>
  /** Undefined lets the next source try. `failed` ends the search: an error is reported, or a read is pending. */
  readonly read: (slot: Slot, inquiry: Inquiry) => Found | 'failed' | undefined
  /** The flags whose values say where it looks for the slot. */
  readonly needs?: (slot: Slot) => ReadonlyArray<Slot>
  /** The mistakes in using this source for the slot. */
  readonly lint?: (slot: Slot) => ReadonlyArray<string>
}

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

/** What a source may ask of the parse that consults it. */
export interface Inquiry {
  readonly world: World
  /** The path of the selected command. */
  readonly command: string
  /** The value of another flag on the selected path, such as the one that names a config file. */
  readonly read: (slot: Slot) => Reading
  /** Every command of the whole tree, on the selected path or not. */
  readonly levels: () => ReadonlyArray<Level>
  /** What sources remember until this parse ends. Its keys are strings, which all entry points share. */
  readonly memory: Map<string, unknown>
  readonly errors: Array<ParseError>
  readonly warnings: Array<Warning>
  /** Present while `load` gathers the World. */
  readonly loading: Loading | undefined
}

/** `load` reads every value, waits for what the sources put in `pending`, and goes again until they add nothing. */
export interface Loading {
  /** A fake host also lists the custom sources that fail. */
  readonly outside: Outside & Pick<World, 'failures'>
  /** The World so far, for sources to add to. */
  readonly gathered: { -readonly [K in keyof World]: World[K] }
  /** Reads that never reject. */
  readonly pending: Array<Promise<void>>
  /** What sources remember from one round to the next. */
  readonly memory: Map<string, unknown>
}
