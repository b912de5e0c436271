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
  /** Why a read failed, by path, URL or source id; `$NAME` stands for a variable and `.` for the working folder. */
  readonly failures?: Readonly<Record<string, string>> | undefined
}

/** The part of a host that a World is gathered from. What a host leaves out is not there. */
export interface Outside {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  readonly cwd?: string | undefined
  readonly home?: string | undefined
  /** The clock, in milliseconds since 1970. */
  readonly now?: (() => number) | undefined
  readonly timeZone?: string | undefined
  /** Reads an absolute path: undefined if there is no such file, a rejection for any other failure. */
  readonly readFile?: ((path: string) => Promise<string | Uint8Array | undefined>) | undefined
  /** Reads an `http(s)` URL: undefined for 404, a rejection for any other failure. */
  readonly readUrl?: ((url: string) => Promise<string | Uint8Array | undefined>) | undefined
}
