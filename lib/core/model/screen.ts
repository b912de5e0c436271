// What screens are made of, and how they look.

/** How each part of a screen is painted when colour is on. A function should add only escape sequences. */
export interface Theme {
  /** The title of a block, and `Usage:`. */
  readonly heading: (text: string) => string
  /** What is typed as it stands: a flag, or the name of a command. */
  readonly flag: (text: string) => string
  /** What stands for the user's own words: `<file>`, `[options]`. */
  readonly placeholder: (text: string) => string
  /** Defaults, sources and other asides in help. */
  readonly note: (text: string) => string
  /** The word `Error:`. */
  readonly error: (text: string) => string
  /** What an error or warning is about, and the word `Warning:`. */
  readonly culprit: (text: string) => string
  /** What an error suggests. */
  readonly hint: (text: string) => string
}

/** What every screen is told about where it is shown. */
export interface Look {
  /** The width to wrap to. */
  readonly columns?: number | undefined
  readonly color?: boolean | undefined
  /** Replaces the colours of some roles. */
  readonly theme?: Partial<Theme> | undefined
}

/** One flag, positional or subcommand in a list. */
export interface Entry {
  /** `-e, --env <env>`, `<files>...` or `remove, rm`. */
  readonly label: string
  readonly summary: string
  readonly description: string
  /** The choices of its value, if it has any. A tuple has one list for each of its words that has choices. */
  readonly choices: ReadonlyArray<ReadonlyArray<string>>
  /** Short asides, each with its brackets: `(default: dev)`, `[$DEP_ENV]`. */
  readonly notes: ReadonlyArray<string>
}

/** A titled list. */
export interface Section {
  readonly title: string
  readonly kind: 'args' | 'commands' | 'flags'
  readonly entries: ReadonlyArray<Entry>
}

/** All that the help of one command says, as plain text. A text that the command lacks is empty. */
export interface HelpPage {
  /** The command's path, `''` for the root. */
  readonly command: string
  /** How it is called: `git remote add`. */
  readonly name: string
  readonly summary: string
  readonly description: string
  /** The advice of `withDeprecation`; undefined if the command is not deprecated. */
  readonly deprecation: string | undefined
  /** One line for each way to call it. */
  readonly usage: ReadonlyArray<string>
  readonly aliases: ReadonlyArray<string>
  /** Its lists of positionals, subcommands and flags. */
  readonly sections: ReadonlyArray<Section>
  readonly rules: ReadonlyArray<string>
  readonly examples: ReadonlyArray<{ readonly line: string; readonly summary: string }>
  /** The command line that lists what this page leaves out as advanced. */
  readonly more: string
  readonly footer: string
}

/** Gives the help screen for a page. */
export type HelpLayout = (
  page: HelpPage,
  options: {
    /** The width that the usual screen fills. */
    readonly columns: number
    readonly color: boolean
    /** The paint for each role, which changes nothing when colour is off. */
    readonly theme: Theme
    /** The usual screen of this page, or of another. */
    readonly standard: (page?: HelpPage) => string
  },
) => string
