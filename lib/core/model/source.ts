import type { ParseError } from './error.js'
import type { Asker } from './hooks.js'
import type { Level, Slot } from './level.js'
import type { LoadProgress, Need, WorldView } from './need.js'
import type { Input, Reading, Source } from './node.js'
import type { Origin, Place } from './origin.js'
import type { Warning } from './warning.js'

/**
 * The fields behind the public type `Source`. A source carries its own functions, so a program without sources bundles
 * none of them.
 */
export interface SourceNode extends Source {
  /** The places that it would look in, for help, errors and docs. */
  readonly places: (slot: Slot) => ReadonlyArray<Place>
  /**
   * Looks for the slot's words. Undefined lets the next source try. `failed` ends the search, and means that the
   * inquiry has an error or a need.
   */
  readonly read: (slot: Slot, inquiry: Inquiry) => Found | 'failed' | undefined
  /** The flags that have to be read first, since they name the files that it reads for the slot, as `--config` does. */
  readonly needs?: (slot: Slot) => ReadonlyArray<Slot>
  /** The mistakes in using this source for the slot. */
  readonly lint?: (slot: Slot) => ReadonlyArray<string>
  /** What is doubtful in that, which does not stop `parse`. */
  readonly advice?: (slot: Slot) => ReadonlyArray<string>
  /** Becomes the inquiry's asker when a slot gets as far as this source, unless the inquiry has one already. */
  readonly asker?: Asker

  // Each of the fields below is set by only one kind of source, which its comment names first.
  /** A source of variables: gives the variables that a slot read under its former names. */
  readonly formerVariables?: (slot: Slot) => ReadonlyArray<string>
  /** A `.env` file: gives the value of the first of these variables that it sets. */
  readonly variable?: (names: ReadonlyArray<string>, slot: Slot, inquiry: Inquiry) => Found | 'failed' | undefined
  /** A config file: how it finds a slot's key. */
  readonly lookup?: Lookup
  /** `prompt`: the question. */
  readonly prompt?: { readonly message: string | undefined }
  /**
   * The `--yes` of `withConfirmation`: the question, or a function of the input that gives it. The function gives
   * undefined where there is nothing to confirm.
   */
  readonly confirmation?: string | ((input: Input) => string | undefined)
}

/** How one config source finds its key. */
export interface Lookup {
  /** The name of the files' format. It is undefined where the format depends on which file is found. */
  readonly format: string | undefined
  /** Where the file is, in the words of the definition. */
  readonly location: string
  /** The dotted key of the table that it reads. It is empty if the source reads the whole file. */
  readonly within: string
  /** The key to read. If it is undefined, the key is derived from the flag's name. */
  readonly key: string | undefined
  /** Whether the format has only variables and no tables, as a `.env` file does. */
  readonly flat: boolean
}

/** The words that a source holds for one slot. */
export interface Found {
  readonly origin: Origin
  /** Exactly one, unless the slot is repeated. */
  readonly words: ReadonlyArray<string>
  /** The words are already the items of a list, so no separator splits them again. */
  readonly listed?: boolean
  /** For a source of several files, the place of this one among them. The lowest number wins. */
  readonly layer?: number
  /** Whether the words may hold a part of a secret, which is known only once all values have been read. */
  readonly mayBeSecret?: () => boolean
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
  /** The values that have been read so far, by slot id. An inquiry of an earlier release lacks them. */
  readonly readings?: ReadonlyArray<Reading | undefined>
  /** Every command of the whole tree, on the selected path or not. */
  readonly levels: () => ReadonlyArray<Level>
  readonly errors: Array<ParseError>
  readonly warnings: Array<Warning>
  /** What the World lacks. If there is any, the round gives these in place of a result. */
  readonly needs: Array<Need>
  readonly progress: LoadProgress | undefined
  /** The `asker` hook of the selected command, or else the asker of the first source that was read and has one. */
  asker: Asker | undefined
  /** What sources remember until this parse ends. Its keys are strings, which two copies of the package can share. */
  memory?: Map<string, unknown>
}
