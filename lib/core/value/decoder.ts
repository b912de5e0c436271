// Lets a `Decoder` or `Codec` from those modules of io-ts serve as a value. Their types are structural, so they are
// written out here and not imported.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import type { Value } from '../model/value.js'
import type { CodecError } from './refusal.js'

type Branch =
  | { readonly _tag: 'Leaf'; readonly error: string }
  | { readonly _tag: 'Wrap'; readonly error: string }
  | { readonly _tag: 'Key'; readonly key: string; readonly errors: DecodeError }
  | { readonly _tag: 'Index'; readonly index: number; readonly errors: DecodeError }
  | { readonly _tag: 'Member' | 'Lazy'; readonly errors: DecodeError }

type DecodeError =
  | { readonly _tag: 'Of'; readonly value: Branch }
  | { readonly _tag: 'Concat'; readonly left: DecodeError; readonly right: DecodeError }

/** An `io-ts/Decoder` or `io-ts/Codec` that accepts this input. */
export interface Decoder<A, Input = string> {
  readonly decode: (input: Input) => Either<DecodeError, A>
}

type Fault = [path: string, text: string, isMessage?: boolean]

/** The first fault in a decoder's error. For a union, what its members expect is joined with "or". */
const faultOf = (error: DecodeError, path: string): Fault => {
  if (error._tag === 'Concat') {
    const first = faultOf(error.left, path)
    const [at, text, isMessage] = faultOf(error.right, path)
    const isChoice =
      (error.right as { value?: Branch }).value?._tag === 'Member' && at === first[0] && text !== first[1]
    return isChoice && !isMessage && !first[2] ? [at, `${first[1]} or ${text}`] : first
  }
  const step = error.value
  if ('error' in step) return [path, step.error, step._tag === 'Wrap']
  const key = step._tag === 'Key' ? step.key : step._tag === 'Index' ? `${step.index}` : ''
  return faultOf(step.errors, path && key ? `${path}.${key}` : path + key)
}

/** Turns a decoder into a `Value`. Anything else is returned as it is, even a Standard Schema that has a `decode`. */
export const toValue = <A>(given: Value<A> | Decoder<A>): Value<A> => {
  const { decode, validate, encode, '~standard': standard } = Object(given)
  if (!decode || validate || standard) return given as Value<A>
  return {
    name: 'value',
    is: (_): _ is A => true,
    encode: encode ?? ((typed: A) => typed),
    validate: (word, context) => {
      const result = (given as Decoder<A>).decode(word)
      if (E.isRight(result)) return result
      const [path, text, isMessage] = faultOf(result.left, '')
      const message = path ? `${path}${isMessage ? ':' : ' must be'} ${text}` : isMessage ? text : undefined
      return E.left<Array<CodecError>>([{ value: word, context, message, refusal: { expected: text } }])
    },
  } as Value<A>
}
