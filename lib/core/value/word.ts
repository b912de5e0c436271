import * as E from 'fp-ts/lib/Either.js'
import type { ContextEntry, Decoder } from 'io-ts'
import type { WorldView } from '../model/need.js'
import { isAsync, isThenable, messageOf } from '../model/thrown.js'
import type { Decoded, Surroundings, Value, WordDecoder } from '../model/value.js'
import { isAlike } from './equal.js'
import { refusalOf, refuseAsync, refuseVerbatim } from './refusal.js'

/** The first entry of an io-ts context. Every combinator hands it on, so the surroundings reach a nested built-in. */
export interface RootEntry extends ContextEntry {
  readonly surroundings?: Surroundings
}

/** Runs any io-ts codec, and turns its errors into a refusal. It throws if the codec does. */
export const readInput = <I, A>(
  codec: Pick<Decoder<I, A>, 'name' | 'validate'>,
  input: I,
  surroundings: Surroundings,
): Decoded<A> => {
  // Reporters read only the name of an entry's codec.
  const root: RootEntry = { key: '', type: codec as Decoder<I, A>, actual: input, surroundings }
  const result = codec.validate(input, [root])
  // A refinement of io-ts takes a promise for a yes.
  if (isThenable(result) || isAsync((codec as { predicate?: unknown }).predicate)) return refuseAsync('function')
  return E.isRight(result) ? result : E.left(refusalOf(codec, result.left))
}

/** Decodes one word. It never throws, whatever the codec does. */
export const readWord = <A>(value: Value<A>, word: string, surroundings: Surroundings): Decoded<A> => {
  try {
    // A built-in codec has a faster `read`. That is a property of `validate`, so that a copy of the codec with another
    // `validate`, such as `withMessage` makes, does not inherit it.
    const { read } = value.validate as { read?: WordDecoder<A> }
    return read ? read(word, surroundings) : readInput(value, word, surroundings)
  } catch (thrown) {
    return refuseVerbatim(messageOf(thrown))
  }
}

/** The text of a string, number, bigint or boolean. It throws for anything else. */
export const scalarText = (encoded: unknown): string => {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof encoded)) return String(encoded)
  throw new Error('this value cannot be encoded as a word')
}

/** Whether a word is read as this value, on a machine that has every path and this home folder. */
export const readsAs = <A>(value: Value<A>, word: string, typed: A, home = '~'): boolean => {
  // A codec may take this word for standard input, and wait for that.
  if (word === '-') return true
  const world: WorldView = { home, anyPath: true }
  const result = readWord(value, word, world)
  return E.isRight(result) && isAlike(result.right, typed, true)
}

/** What a codec may have for writing a value, and the codecs inside it. */
interface Encoder<A> extends Value<A> {
  readonly _tag?: string
  readonly encode?: (typed: A) => unknown
  readonly type?: Encoder<A>
  readonly types?: ReadonlyArray<Encoder<A>>
}

/** The word for a typed value. It throws where there is none, as an io-ts encoder has no other way to fail. */
export const encodeWord = <A>(value: Encoder<A>, typed: A): string => {
  const { _tag, type, types = [] } = value
  if (_tag === 'RefinementType' && type) return encodeWord(type, typed)
  // A union hands a value to the first member that claims it, and a value such as `custom` claims every one.
  if (_tag === 'UnionType')
    for (const member of types) {
      const word = member.is(typed) ? writeWord(member, typed) : undefined
      if (word !== undefined && readsAs(value, word, typed)) return word
    }
  return scalarText(value.encode?.(typed))
}

/** The word for a typed value, or undefined where the codec cannot encode it. It never throws. */
export const writeWord = <A>(value: Value<A>, typed: A): string | undefined => {
  try {
    return encodeWord(value, typed)
  } catch {
    return undefined
  }
}
