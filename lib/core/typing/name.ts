/** The key in `input` for a name. `keyOf` does the same at run time. */
export type Key<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Key<Tail>>}`
  : Name

/** The name if the compiler knows it, else never: nothing can be proved about `string` or `x-${number}`. */
export type Known<Name> = Name extends string ? (NoFields extends { [K in Name]: 1 } ? never : Name) : never

/**
 * `Claims`, the spellings or keys that a definition takes, unless its name is a union. It is then unknown which name it
 * will have, so no claim is certain and the result is never.
 */
export type Sure<Name, Claims> = true extends IsUnion<Name> ? never : Claims

/** Matches a text of two or more letters, since each placeholder but the last takes exactly one. */
// biome-ignore lint/suspicious/noExplicitAny: the compiler would merge placeholders of `string` into one
export type Long = `${any}${any}${any}`

/** How a flag's name is typed: `-r` or `--retries`. */
export type Spelling<Name extends string> = Name extends Long ? `--${Name}` : `-${Name}`

/** Matches the spelling of every name. */
export type Dashed = `-${string}`

/** Matches every spelling that the compiler tracks, also one like `+x`. No key or other trait looks like one. */
export type Signed = Dashed | `+${string}`

/** Matches a text that cannot be a name or spelling: it is empty, or has white space or `=` in it. */
export type Broken = '' | `${string}${' ' | '\t' | '\n' | '='}${string}`

/** The fault of each name that no user could type. */
export type Malformed<Name> = Name extends Dashed | Broken
  ? `'${Name}' is not a valid name: leave out leading dashes, spaces and '='`
  : never

/**
 * Which of the clashing spellings and keys to report: only the spellings if there are any, since a flag that repeats a
 * spelling mostly repeats its key too.
 */
export type Telling<Claims> = [Claims & Signed] extends [never] ? Claims & string : Claims & Signed

/** The fault of each claim that is made twice. */
export type Twice<Claims> = [Claims] extends [never] ? never : `'${Telling<Claims>}' is declared twice`

/** The place in a list of each claim, as far as the list's length is fixed. */
type Places<List> = { [Place in keyof List & `${number}` as List[Place] & string]: Place }

type Contested<Owners, Before> = {
  [Claim in keyof Owners]: true extends IsUnion<Owners[Claim]> ? Claim : Claim & Before
}[keyof Owners]

/**
 * The spellings and keys that two members of a list both claim, or that are among those claimed `Before`. Each member
 * of the list is the union of one definition's claims.
 */
export type Repeats<List, Before> = Contested<Places<List>, Before>

/** Names or traits, unless they were built at run time and could be any. */
export type Listed<Names> = string extends Names ? never : Names

/** Subcommands or deps, unless they were built at run time and could be any. */
export type Seen<Notes> = unknown extends Notes ? never : Notes

/** What follows the prefix in each trait that has it. */
export type After<Prefix extends string, Traits> = Rest<Prefix, Listed<Traits> & `${Prefix}${string}`>

type Rest<Prefix extends string, Trait> = Trait extends `${Prefix}${infer Text}` ? Text : never

/** Whether a type is a union of several. */
export type IsUnion<Member, All = Member> = Member extends unknown ? ([All] extends [Member] ? false : true) : never

// biome-ignore lint/complexity/noBannedTypes: the neutral element of an intersection, shown to users as `{}`
export type NoFields = {}

/** One object type in place of an intersection, for hovers and for exact comparison. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}
