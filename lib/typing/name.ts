/** The key in `input` for a name. `keyOf` does the same at run time. */
export type Key<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Key<Tail>>}`
  : Name

/** The name if the compiler knows it, else never: nothing can be proved about `string` or `x-${number}`. */
export type Known<Name extends string> = NoFields extends Record<Name, 1> ? never : Name

/** How a flag's name is typed: `-r` or `--retries`. */
export type Spelling<Name extends string> = Name extends `${string}${infer Tail}`
  ? Tail extends ''
    ? `-${Name}`
    : `--${Name}`
  : never

/** Matches every spelling. */
export type Dashed = `-${string}`

/** The fault of each name that no user could type. */
export type Malformed<Name extends string> = Name extends '' | Dashed | `${string}${' ' | '='}${string}`
  ? `'${Name}' is not a valid name: leave out leading dashes, spaces and '='`
  : never

/** The fault of each name that is used twice. */
export type Twice<Name> = `'${Name & string}' is declared twice`

/** What follows the prefix in each trait that has it. */
export type After<Prefix extends string, Traits> = Traits extends `${Prefix}${infer Rest}` ? Rest : never

/** The keys of an input, unless it was built at run time and has any key. */
export type KnownKeys<Input> = string extends keyof Input ? never : keyof Input

// biome-ignore lint/complexity/noBannedTypes: the neutral element of an intersection, shown to users as `{}`
export type NoFields = {}

/** One object type in place of an intersection, for hovers and for exact comparison. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}

/** Stands in for a definition that went wrong, so that the compiler's complaint about its next use says why. */
export type Mistake<Text> = { readonly mistake: Text }
