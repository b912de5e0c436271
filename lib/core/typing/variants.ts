import type { Fields, Params, Spellings } from './fields.js'
import type { Flat, Key, Known, Listed, Repeats, Twice } from './name.js'
import type { Misuses } from './param.js'

/** The flags of each variant, by its tag. */
export type Variants = Record<string, Params>

type Members<Sets extends Variants> = Sets[keyof Sets][number]

/** One object type for each variant. */
export type VariantOf<Sets extends Variants, Tag = keyof Sets> = Tag extends keyof Sets & (string | number)
  ? Flat<{ _tag: `${Tag}` } & Fields<Sets[Tag]>>
  : never

/** What variants add to the traits of their command. */
export type VariantTraits<Sets extends Variants> = Sets extends unknown
  ? 'has nested' | Spellings<Members<Sets>> | `member ${Known<Members<Sets>['name']>}`
  : never

type OwnClaims<List extends Params> = { [I in keyof List]: Spellings<List[I]> | Key<Known<List[I]['name']>> }

/** The faults of the flags of variants. They share the command's spellings, and each variant has keys of its own. */
export type VariantFaults<Sets extends Variants, Traits> =
  | Misuses<Members<Sets>['_traits']>
  | {
      [Tag in keyof Sets]: Twice<
        Repeats<OwnClaims<Sets[Tag]>, '_tag' | Listed<Traits> | Spellings<Sets[Exclude<keyof Sets, Tag>][number]>>
      >
    }[keyof Sets]
