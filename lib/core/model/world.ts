/** All that `parse` knows of the outside: a snapshot in plain data. */
export interface World {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /** Contents by URL or path, a relative one counting from `cwd`. A file that is not listed is not there. */
  readonly files?: Readonly<Record<string, string | Uint8Array>> | undefined
  /** `/` by default. */
  readonly cwd?: string | undefined
  readonly home?: string | undefined
  /** Milliseconds since 1970. */
  readonly now?: number | undefined
  /** An IANA name, `UTC` by default. */
  readonly timeZone?: string | undefined
  /** What custom sources answered, by source id, then by flag name. */
  readonly custom?: Readonly<Record<string, Readonly<Record<string, string | ReadonlyArray<string>>>>> | undefined
  /** What a path is, where `files` does not show it: for an empty folder, or a file whose content does not matter. */
  readonly kinds?: Readonly<Record<string, 'file' | 'directory'>> | undefined
  /**
   * What loaders gave. The key is the id of a `fromData` document, or for a lazy command the word `command` and its
   * path, as in `command files copy`.
   */
  readonly modules?: Readonly<Record<string, unknown>> | undefined
  /** Why a read failed, by path, URL or id; `$NAME` stands for a variable and `.` for the working folder. */
  readonly failures?: Readonly<Record<string, string>> | undefined
}
