import type { Brand } from 'io-ts'
import type { FlagName } from './names.js'

// A plain literal may be the default of a branded field: the brand is checked with the definition.
type Unbranded<A> =
  A extends Brand<unknown>
    ? A extends number
      ? number
      : A extends string
        ? string
        : A extends ReadonlyArray<infer Item>
          ? ReadonlyArray<Unbranded<Item>>
          : A
    : A extends ReadonlyArray<unknown>
      ? { readonly [K in keyof A]: Unbranded<A[K]> }
      : A

/** What can be said about one field of type `A`. No tag changes the field's key in the input. */
export interface FieldTags<A = unknown> {
  /** The name of its flag or positional, without dashes. */
  readonly name?: string
  /** A one-letter spelling. */
  readonly short?: string
  /** Its line in help. */
  readonly summary?: string
  /** Keeps it out of help, docs, suggestions and completion. */
  readonly hidden?: boolean
  /** Keeps its value out of all help, errors, warnings and docs. */
  readonly secret?: boolean
  /** The typed value to use when there is no other. */
  readonly default?: Unbranded<NonNullable<A>>
  /** Demands a value although the struct would do without: a boolean, an array or a field of `t.partial`. */
  readonly required?: boolean
  /** Makes it a positional. Positionals are in the order of the struct's fields. */
  readonly positional?: boolean
  /** Splits each word of an array, which also lets one variable hold several items. */
  readonly separator?: string
  /** The whole name of its variable, or false for none. */
  readonly env?: string | false
}

// The encoded type tells a nested struct from an object that is read from one word, such as a range.
type IsStruct<Encoded> = [Encoded] extends [string | number | boolean | bigint | ReadonlyArray<unknown> | Date]
  ? false
  : string extends keyof Encoded
    ? false
    : [keyof Encoded] extends [never]
      ? false
      : [Encoded] extends [object]
        ? true
        : false

/** Each field as `[dotted path, type]`. The depth is bounded, because a recursive type has no end. */
type Paths<A, Encoded, Prefix extends string, Depth extends ReadonlyArray<unknown>> = Depth['length'] extends 10
  ? never
  : {
      [K in keyof A & keyof Encoded & (string | number)]: IsStruct<NonNullable<Encoded[K]>> extends true
        ? Paths<NonNullable<A[K]>, NonNullable<Encoded[K]>, `${Prefix}${K}.`, [...Depth, K]>
        : [`${Prefix}${K}`, A[K]]
    }[keyof A & keyof Encoded & (string | number)]

type FieldsOf<A, Encoded> = Paths<A, unknown extends Encoded ? A : Encoded, '', []>

/** The names that a struct's flags have unless a tag gives them others. */
export type FlagNames<A, Encoded> =
  FieldsOf<A, Encoded> extends infer Field ? (Field extends [infer Path, unknown] ? FlagName<Path> : never) : never

/** Always `never`. The branch that is never taken lets the compiler infer `Name` from the `name` tags of the fields. */
export type Renaming<Name> = [Name] extends [string]
  ? never
  : { readonly fields?: Record<string, { readonly name?: Name }> }

type TagsByPath<Fields> = {
  readonly [Field in Fields as Field extends [infer Path extends string, unknown] ? Path : never]?: FieldTags<
    Field extends [string, infer A] ? A : never
  >
}

/** How a struct of type `A`, which encodes to `Encoded`, becomes flags. */
export interface StructOptions<A, Encoded = A> {
  /** A prefix for the variables (`APP` gives `APP_DB_HOST`), or false for no variables. */
  readonly env?: string | false
  /** Tags by dotted path: `{ 'db.host': { default: 'localhost' } }`. */
  readonly fields?: TagsByPath<FieldsOf<A, Encoded>>
}
