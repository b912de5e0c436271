// Makes a value out of a codec that was written for JSON: `t.number` takes a number, but a flag is given a word.

import * as E from 'fp-ts/lib/Either.js'
import {
  bigint,
  boolean,
  type Decoded,
  derivedHints,
  type Hints,
  hintsOf,
  integer,
  number,
  readInput,
  readsAs,
  readWord,
  refuseProgram,
  type Surroundings,
  scalarText,
  string,
  unionHints,
  codec as valueCodec,
} from '../../core/internal.js'
import type { Value } from '../../index.js'
import { alternativesOf, type Codec, coreOf, innerOf, layersOf } from './shape.js'

/** The built-in value for the tag of a codec, or for the `typeof` of a literal. */
const builtinFor = (kind: string | undefined): Value<unknown> | undefined => {
  if (kind === 'NumberType' || kind === 'number') return number
  if (kind === 'BooleanType' || kind === 'boolean') return boolean
  return kind === 'BigIntType' ? bigint : undefined
}

/** The built-in value that makes a codec's input from a word. There is none where the codec takes the word itself. */
const builtinOf = (codec: Codec): Value<unknown> | undefined => {
  const { _tag, value, types = [] } = coreOf(codec)
  if (_tag === 'IntersectionType') {
    const builtins = types.map(builtinOf)
    return builtins.includes(integer) ? integer : builtins.find(Boolean)
  }
  const builtin = builtinFor(_tag === 'LiteralType' ? typeof value : _tag)
  return builtin === number && layersOf(codec).some(({ name }) => name === 'Int') ? integer : builtin
}

const membersOf = (codec: Codec): ReadonlyArray<Codec> => {
  const core = coreOf(codec)
  return core._tag === 'UnionType' ? alternativesOf(core).flatMap(membersOf) : [codec]
}

/** Whether a codec's kind shows that it can never read a word, as with an array, an object or a function. */
export const isWordless = (codec: Codec): boolean =>
  membersOf(codec).some((member) => {
    const { _tag = '', types = [] } = coreOf(member)
    return _tag === 'IntersectionType'
      ? types.some(isWordless)
      : /^(.*Array|.*Dictionary|Interface|Partial|Strict|Object|Tuple|Function|Never|Null|Undefined|Void)Type$/.test(
          _tag,
        )
  }) || membersOf(codec).length === 0

/** What a codec makes of any input, or undefined if it refuses or throws. */
export const tryDecode = (codec: Codec, input: unknown): { readonly value: unknown } | undefined => {
  // `readWord` passes any input on, and is the one call that catches what a codec throws.
  const result = readWord(codec, input as string, {})
  return E.isRight(result) ? { value: result.right } : undefined
}

/**
 * Guesses whether a codec of unknown kind cannot read a word: it takes some sample data, but none of the sample words.
 */
export const seemsWordless = (codec: Codec): boolean => {
  if (membersOf(codec).some((member) => coreOf(member)._tag ?? coreOf(member).hints)) return false
  const words = ['1', 'true', 'a', '{}', new Date(0).toISOString()]
  const samples = [1, true, [1], [true], {}, new Date(0), ...words.map((word) => [word])]
  // The collections of io-ts-types show what they are only by their names.
  const takesData =
    /^(Readonly)?(NonEmptyArray|Set|Map)</.test(codec.name) || samples.some((one) => tryDecode(codec, one))
  return takesData && !words.some((word) => tryDecode(codec, word))
}

const hintsFor = (codec: Codec): Hints => {
  const { _tag, name, value, predicate } = codec
  const inner = innerOf(codec)
  if (_tag === 'LiteralType') return { expected: String(value), choices: [String(value)] }
  if (inner && name !== 'Int')
    return predicate ? derivedHints(hintsFor(inner), `a valid ${name}`, predicate) : hintsFor(inner)
  if (_tag === 'IntersectionType') return derivedHints(hintsOf(builtinOf(codec) ?? codec), `a valid ${name}`)
  if (_tag !== 'UnionType') return hintsOf(builtinOf(codec) ?? codec)
  const [kind, ...others] = membersOf(codec).map((member) => hintsOf(builtinOf(member) ?? member).kind)
  return {
    ...unionHints(alternativesOf(codec).map(hintsFor)),
    kind: others.every((other) => other === kind) ? kind : undefined,
  }
}

/** Whether a codec that seems to read no word would have taken this one as data, so that the word is not at fault. */
const wantsData = (codec: Codec, word: string): boolean =>
  seemsWordless(codec) &&
  [number, boolean, string].some((reader) =>
    E.exists((item) => !!(tryDecode(codec, item) ?? tryDecode(codec, [item])))(readWord<unknown>(reader, word, {})),
  )

const read = (codec: Codec, word: string, surroundings: Surroundings): Decoded<unknown> | undefined => {
  const members = membersOf(codec)
  const inputs = members.map((member) => readWord(builtinOf(member) ?? string, word, surroundings))
  const [first] = inputs
  const input =
    inputs.find(
      (one, at) => E.isRight(one) && E.isRight(readInput(members[at] as Codec, one.right as string, surroundings)),
    ) ?? first
  const result = readInput(codec, (input && E.isRight(input) ? input.right : word) as string, surroundings)
  if (E.isLeft(result) && wantsData(codec, word))
    return refuseProgram(
      `is ${codec.name}, which decodes no text: use t.array, or read it from one word with value.json`,
    )
  if (E.isLeft(result) && result.left.verbatim) return result
  // If the built-in value refused the word, that stands even where the codec has a fallback, which would hide a typing
  // mistake.
  if (input && E.isLeft(input)) return members.length === 1 ? input : undefined
  return E.isLeft(result) && result.left.expected === hintsOf(codec).expected ? undefined : result
}

const wordOf = (codec: Codec, typed: unknown): string | undefined => {
  try {
    const encoded = codec.encode(typed)
    return typeof encoded === 'number' ? number.encode(encoded) : scalarText(encoded)
  } catch {
    return undefined
  }
}

/** The value that reads a word for a field's codec, and then lets the codec judge it. */
export const fieldValue = (codec: Codec): Value<unknown> => {
  if (codec.hints) return codec
  const self: Value<unknown> = valueCodec(
    codec.name,
    hintsFor(codec),
    (typed) => codec.is(typed),
    (word, surroundings) => read(codec, word, surroundings),
    (typed) => {
      const words = [codec, ...membersOf(codec).filter((member) => member.is(typed))].map((one) => wordOf(one, typed))
      const readsBack = (word: string | undefined): boolean => word !== undefined && readsAs(self, word, typed)
      // A union hands a value to the first member that claims it, and a value such as `custom` claims every one.
      return scalarText((words.length > 2 ? words.find(readsBack) : undefined) ?? words[0])
    },
  )
  return self
}
