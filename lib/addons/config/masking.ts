// What `--explain` must not show.
import { type Inquiry, type Match, placesOf, redact, type Slot } from '../../core/internal.js'
import type { Origin, ParseError } from '../../index.js'
import { filledInto } from './expand.js'

/** What stands for a secret. */
export const masked = '***'

/** A text without the credentials of any URL in it, such as one in a pair, a tuple or JSON. */
export const withoutCredentials = (text: string): string =>
  redact(text).replace(/(?<![\w+.-])[a-z][\w+.-]+:\/\/[^\s"]*/gi, redact)

/** What is secret on one command line. */
export interface Masking {
  readonly isSecret: (slot: Slot) => boolean
  /**
   * The same error with any secret masked. `words` are the values of the secrets, which a program's own check may have
   * put in its message.
   */
  readonly conceal: (error: ParseError, words: ReadonlyArray<string>) => ParseError
}

const variablesOf = (slot: Slot): Array<string> => [
  ...placesOf(slot).flatMap((place) => (place._tag === 'Env' ? place.name : [])),
  ...slot.sources.flatMap((source) => source.formerVariables?.(slot) ?? []),
]

/** The masking for a command line. `slots` are the flags and positionals that `--explain` lists for it. */
export const maskingOf = (match: Match, slots: ReadonlyArray<Slot>, inquiry: Inquiry): Masking => {
  const secrets = inquiry.levels().flatMap((level) => level.slots.filter(({ param }) => param.secret))
  // On a line with errors, such as a mistyped `--tokn abc`, a secret may end up in a positional or in an error.
  const mayStray = match.errors.length > 0 && secrets.length > 0
  const filled = (origin: Origin): Array<string> =>
    origin._tag === 'Config' ? [...filledInto(origin.path, origin.key, inquiry).keys()] : []
  const variables = new Set([
    ...secrets.flatMap(variablesOf),
    ...slots.flatMap((slot) => (slot.param.secret ? filled(inquiry.read(slot).origin) : [])),
  ])
  // A variable that was filled into a `.env` value may belong to no flag, or to a command that is not loaded. Then only
  // its name can tell whether it is a secret.
  const holdsSecret = (origin: Origin): boolean =>
    filled(origin).some((name) => variables.has(name) || /auth|cred|key|pass|secret|token|(_|^)pw$|_pwd$/i.test(name))
  return {
    isSecret: (slot) =>
      !!slot.param.secret || (mayStray && slot.param._tag === 'Arg') || holdsSecret(inquiry.read(slot).origin),
    conceal: (error, words) => {
      if (error._tag === 'CheckFailed') {
        const message = words.reduce((text, word) => (word ? text.replaceAll(word, masked) : text), error.message)
        return { ...error, message: withoutCredentials(message) }
      }
      if (!('actual' in error) || !error.actual) return error
      const isSafe =
        error._tag === 'InvalidValue' ? !holdsSecret(error.origin) && (error.label[0] !== '<' || !mayStray) : !mayStray
      if (isSafe) return { ...error, actual: withoutCredentials(error.actual) }
      const name = error._tag === 'UnknownFlag' && /^(--[\w-]*|-\w$)/.exec(error.actual)?.[0]
      return { ...error, actual: name || masked, ...('verbatim' in error && { expected: masked }) }
    },
  }
}
