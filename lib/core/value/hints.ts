import { anywhere } from '../model/need.js'
import type { Hints } from '../model/value.js'

/**
 * The fields of a codec that hints are made from. Codecs are told apart by `_tag`, which, unlike a class, is the same
 * in every copy of io-ts.
 */
interface Inspected {
  readonly name: string
  readonly hints?: Hints
  readonly _tag?: string
  readonly keys?: object
  readonly value?: unknown
  readonly predicate?: unknown
  readonly validate?: (word: never, context: never) => { readonly _tag: string }
  readonly type?: Inspected
  readonly types?: ReadonlyArray<Inspected>
}

/** The hints of plain text. */
export const textHints: Hints = { expected: 'text', kind: 'text' }

/** The hints of a fixed list of words. */
export const choiceHints = (choices: ReadonlyArray<string>, kind?: Hints['kind']): Hints => ({
  expected: `one of: ${choices.join(', ')}`,
  choices,
  kind,
})

/** The hints of a value that is any one of several. */
export const unionHints = (members: ReadonlyArray<Hints>): Hints => ({
  ...(members.every(({ choices }) => choices)
    ? choiceHints(members.flatMap(({ choices = [] }) => choices))
    : { expected: members.map(({ expected }) => expected).join(' or ') }),
  members,
  accepts: (word) => members.some(({ choices, accepts }) => choices?.includes(word) && accepts?.(word) !== false),
})

/** The hints of a value built on another. Text that is checked or converted is no longer plain text. */
export const derivedHints = (inner: Hints, expected: string, maker?: unknown): Hints => ({
  ...inner,
  expected,
  accepts: undefined,
  makers: [...(inner.makers ?? []), maker],
  kind: inner.kind === 'text' ? undefined : inner.kind,
})

/** The test of whether a codec takes a word, on a machine that has every path. */
export const accepting =
  (codec: Inspected) =>
  (word: string): boolean => {
    try {
      return (
        codec.validate?.(word as never, [{ key: '', type: codec, surroundings: anywhere }] as never)._tag === 'Right'
      )
    } catch {
      return false
    }
  }

/** The hints of a built-in value, or those that can be made from another codec's shape and name. */
export const hintsOf = (codec: Inspected): Hints => {
  if (codec.hints) return codec.hints
  const { name, _tag, keys, value, type, types, predicate } = codec
  if (_tag === 'StringType') return textHints
  if (_tag === 'KeyofType' && keys) return choiceHints(Object.keys(keys))
  if (_tag === 'LiteralType') return { expected: name, choices: typeof value === 'string' ? [value] : undefined }
  if (_tag === 'UnionType' && types) return unionHints(types.map(hintsOf))
  const expected = `a valid ${name.replace(/^pipe\((\w+), (\w+)\)$/, '$2 ($1)')}`
  if (_tag !== 'RefinementType' || !type) return { expected }
  return { ...derivedHints(hintsOf(type), expected, predicate), accepts: accepting(codec) }
}

/**
 * How many words a value takes if it is a tuple, found without the cost of `hintsOf`. It accepts a missing value, as a
 * definition may be wrong.
 */
export const tupleWidth = (value: Inspected | undefined): number | undefined =>
  value?.hints ? value.hints.parts?.length : value?._tag === 'RefinementType' ? tupleWidth(value.type) : undefined
