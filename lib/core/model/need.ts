import type { FullHost } from './host.js'
import type { RunSettings } from './job.js'
import type { World } from './world.js'

/** Something that the World lacks. A parse only describes it; `load` meets it, and parses again. */
export type Need =
  | ({ readonly _tag: 'Fact'; readonly name: Fact } & Vetted)
  | { readonly _tag: 'Variable'; readonly name: string }
  /** `name` is an absolute path or a URL. */
  | ({ readonly _tag: 'File'; readonly name: string } & Vetted)
  /** Whether an absolute path is a file or a folder. */
  | { readonly _tag: 'Kind'; readonly name: string }
  /** What a loader of the program gives: the module of a lazy command, or the data of a config file. */
  | { readonly _tag: 'Module'; readonly name: string; readonly load: () => Promise<unknown> }
  /** What the custom source `id` says of the flag `name`. `ask` is the program's own function. */
  | {
      readonly _tag: 'Answer'
      readonly name: string
      readonly id: string
      readonly command: string
      readonly ask: (request: { readonly command: string; readonly name: string }) => () => Promise<unknown>
    }
  /**
   * What a person says at a prompt. It is asked for only when nothing else is needed, and one at a time. `meet` may
   * throw a `failure` to end the run.
   */
  | {
      readonly _tag: 'Reply'
      readonly name: string
      readonly meet: (host: FullHost, world: World, options: RunSettings) => Promise<void>
    }

/** What a search has found out about the real disk, beyond the contents of files. */
export interface DiskFacts {
  /** Why a search must not take a file, by its path. */
  passedOver?: Readonly<Record<string, string>>
  /** Where the home folder really is, if its path leads through a link. */
  realHome?: string
}

/** What a search adds to a need. */
export interface Vetted {
  /** Is called first. It notes in the World what it finds on the host, and says whether the need is still to be met. */
  readonly vet?: (name: string, host: FullHost, world: World & DiskFacts) => boolean
  /** Tells it from the same need without an `id`. */
  readonly id?: string
}

/** The fields of the World that are asked for one by one, since a time zone alone takes 10 ms to find. */
export const facts = ['cwd', 'home', 'now', 'timeZone'] as const satisfies ReadonlyArray<keyof World>

/** The name of one of the `facts`. */
export type Fact = (typeof facts)[number]

/** What the rounds of one `load` have come to so far. Without it, a parse takes the World as complete. */
export interface LoadProgress {
  /**
   * The `needKey` of each need that was met. If the World still has nothing for such a need, then the file, variable or
   * answer does not exist.
   */
  readonly met: ReadonlySet<string>
  /** Results that no later round can change, such as a parsed file. */
  readonly memory: Map<string, unknown>
}

/** The World as values and sources see it. */
export type WorldView = World &
  Readonly<DiskFacts> & {
    /** Under `load`: whether a need has yet to be met. If so, it is noted for the next round. */
    readonly lacks?: (need: Need) => boolean
    /** Set where words are only checked: every path then counts as the file or folder that its value asks for. */
    readonly anyPath?: true
  }

/** A key that is the same for two needs that ask for the same thing. */
export const needKey = (need: Need): string => `${need._tag} ${need.name} ${'id' in need ? need.id : ''}`

/**
 * The World in which to check words that were written for some other machine, such as an example. It has a home folder
 * and a clock, and every path that the words name counts as existing.
 */
export const anywhere: WorldView = { home: '/home/user', now: 0, anyPath: true }
