import type { After, Key } from './name.js'

type Bare<Trait> = Trait extends `--${infer Name}` | `<${infer Name}>` ? Name : After<'-', Trait>
type InInput<Name, Input> = Name extends string ? (Key<Name> extends keyof Input ? Name : never) : never

/** The names that a constraint may use. Of all spellings, the declared ones are those whose key is in the input. */
export type Declared<Input, Traits> = string extends Traits | keyof Input
  ? string
  : InInput<Bare<Exclude<Traits, After<'spelled ', Traits>>>, Input> | After<'member ', Traits>
