import type { ParseError, Warning } from '../define/error.js'
import type { ParamNode, Reading } from '../define/node.js'
import type { Origin, Place } from './origin.js'
import type { Outside, World } from './world.js'

/** Somewhere to look for a value that argv does not give. The functions of `source` make them. */
export interface Source {
  readonly _tag: 'Source'
}

/** A source from the inside. It carries its own behaviour, so a program without sources bundles none of it. */
export interface SourceNode extends Source {
  /** The places that it would look in, for help, errors and docs. */
  readonly places: (subject: Subject) => ReadonlyArray<Place>
  /** Undefined lets the next source try. `failed` ends the search: an error is reported, or a read is pending. */
  readonly read: (subject: Subject, inquiry: Inquiry) => Found | 'failed' | undefined
  /** The mistakes in using this source for the subject, given all that its command can see. */
  readonly lint?: (subject: Subject, visible: ReadonlyArray<Subject>) => ReadonlyArray<string>
}

/** A flag or positional in its place in the tree. */
export interface Subject {
  readonly param: ParamNode
  /** How messages name it: `--env` or `<target>`. */
  readonly label: string
  /** The path of the command that declares it. */
  readonly command: string
  /** Its own sources, then those of the commands from the nearest to the root. */
  readonly sources: ReadonlyArray<SourceNode>
}

/** The words that a source holds for one subject. */
export interface Found {
  readonly origin: Origin
  /** Exactly one, unless the subject is repeated. */
  readonly words: ReadonlyArray<string>
  /** The folder that a relative path counts from. */
  readonly folder?: string | undefined
}

/** What a source may ask of the parse that consults it. */
export interface Inquiry {
  readonly world: World
  /** The path of the selected command. */
  readonly command: string
  /** The value of another flag that the subject's command can see, such as the one that names a config file. */
  readonly readFlag: (subject: Subject, name: string) => Reading | undefined
  /** Every flag and positional of the whole tree, on the selected path or not. */
  readonly subjects: () => ReadonlyArray<Subject>
  readonly errors: Array<ParseError>
  readonly warnings: Array<Warning>
  /** Present while `load` gathers the World. */
  readonly loading: Loading | undefined
}

/** `load` reads every value, waits for what the sources put in `pending`, and goes again until they add nothing. */
export interface Loading {
  readonly outside: Outside
  /** The World so far, for sources to add to. */
  readonly gathered: { -readonly [K in keyof World]: World[K] }
  /** Reads that never reject. */
  readonly pending: Array<Promise<void>>
  /** What sources remember from one round to the next. */
  readonly memory: Map<unknown, unknown>
}
