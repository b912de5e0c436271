// These four are the whole of fp-ts that the library needs at run time. Both types are structural, so they mix with any copy.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'

/** A failure. */
export const left = <E>(error: E): Either<E, never> => ({ _tag: 'Left', left: error })
/** A success. */
export const right = <A>(result: A): Either<never, A> => ({ _tag: 'Right', right: result })
/** A present value. */
export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
/** An absent value. */
export const none: Option<never> = /* @__PURE__ */ Object.freeze({ _tag: 'None' })

/** The message of whatever was thrown. It never throws itself. */
export const messageOf = (thrown: unknown): string => {
  try {
    return String((thrown as Partial<Error> | null)?.message || thrown)
  } catch {
    return 'unknown error'
  }
}
