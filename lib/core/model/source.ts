import type { ParseError } from './error.js'
import type { Asker } from './hooks.js'
import type { Level, Slot } from './level.js'
import type { LoadProgress, Need, WorldView } from './need.js'
import type { Input, Reading, Source } from './node.js'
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
  /** It takes part in the rest of a parse once that has come to this source. */
  readonly asker?: Asker

  // Each of these facts marks one kind of source.
  /** A source of variables: those that a slot had under its former names. */
  readonly formerVariables?: (slot: Slot) => ReadonlyArray<string>
  /** A `.env` file: the first of these variables that it sets. */
  readonly variable?: (names: ReadonlyArray<string>, slot: Slot, inquiry: Inquiry) => Found | 'failed' | undefined
  /** A config file: how it finds a slot's key. */
  readonly lookup?: Lookup
  /** `prompt`: the question. */
  readonly prompt?: { readonly message: string | undefined }
  /** The `--yes` of `withConfirmation`: the question, or a function that gives it where there is one to ask. */
  readonly confirmation?: string | ((input: Input) => string | undefined)
}

/** How one config source finds its key. */
export interface Lookup {
  /** Undefined where each file has its own. */
  readonly format: string | undefined
  /** As it is declared. */
  readonly location: string
  /** The key of the table that it reads, which is empty for the whole file. */
  readonly within: string
  /** Undefined to derive it from the flag. */
  readonly key: string | undefined
  readonly flat: boolean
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

/** One attempt to find the values of a command line in a World, and all that it runs into. */
export interface Inquiry {
  readonly world: WorldView
  /** The path of the selected command. */
  readonly command: string
  /** The value of a flag or positional on the selected path, such as the one that names a config file. */
  readonly read: (slot: Slot) => Reading
  /** Every command of the whole tree, on the selected path or not. */
  readonly levels: () => ReadonlyArray<Level>
  readonly errors: Array<ParseError>
  readonly warnings: Array<Warning>
  /** What the World lacks. If there is any, the round gives these in place of a result. */
  readonly needs: Array<Need>
  readonly progress: LoadProgress | undefined
  /** That of the selected command's hooks, or of a source that has been reached. */
  asker: Asker | undefined
  /** What sources remember until this parse ends. Its keys are strings, which two copies of the package can share. */
  memory?: Map<string, unknown>
}
