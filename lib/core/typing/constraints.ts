import type { After, Key } from './name.js'

type Bare<Trait> = Trait extends `--${infer Name}` | `<${infer Name}>` ? Name : After<'-', Trait>
type InInput<Name, Input> = Name extends string ? (Key<Name> extends keyof Input ? Name : never) : never

/**
 * The names that a rule such as `withExclusive` may use. The traits hold aliases and letters too, so a spelling counts
 * as a declared name only if its key is in the input.
 */
export type Declared<Input, Traits> = string extends Traits | keyof Input
  ? string
  : InInput<Bare<Exclude<Traits, After<'spelled ', Traits>>>, Input> | After<'member ', Traits>
