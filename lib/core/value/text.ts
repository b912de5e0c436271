import * as E from 'fp-ts/lib/Either.js'
import type { ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { choiceHints, textHints } from './hints.js'
import { refuse } from './refusal.js'

/** Any word, as it is: `007` stays `007`. */
export const string: ValueCodec<string> = /* @__PURE__ */ codec(
  'string',
  textHints,
  (input) => typeof input === 'string',
  E.right,
)

/** `true t yes y on 1` or `false f no n off 0`, in any case. */
export const boolean: ValueCodec<boolean> = /* @__PURE__ */ codec(
  'boolean',
  { expected: 'true or false', placeholder: 'boolean', kind: 'boolean' },
  (input) => typeof input === 'boolean',
  (word) => {
    if (/^(?:true|t|yes|y|on|1)$/i.test(word)) return E.right(true)
    return /^(?:false|f|no|n|off|0)$/i.test(word) ? E.right(false) : undefined
  },
)

/** Any word, as `Symbol.for(word)`. */
export const symbol: ValueCodec<symbol> = /* @__PURE__ */ codec<symbol>(
  'symbol',
  { expected: 'a name', placeholder: 'symbol' },
  (input) => typeof input === 'symbol',
  (word) => E.right(Symbol.for(word)),
  (typed) => typed.description ?? '',
)

/** One of the given strings or numbers, spelled exactly; its type is their union. */
export const oneOf = <const Literals extends ReadonlyArray<string | number>>(
  ...literals: Literals
): ValueCodec<Literals[number]> => {
  const choices = literals.map(String)
  return codec(
    choices.join(' | '),
    choiceHints(choices, literals.every(Number.isFinite) ? 'decimal' : undefined),
    (input) => literals.includes(input as Literals[number]),
    (word) => {
      const literal = literals[choices.indexOf(word)]
      return literal === undefined ? undefined : E.right(literal)
    },
  )
}

/** An absolute URL, such as `https://example.com/a`. */
export const url: ValueCodec<URL> = /* @__PURE__ */ codec(
  'url',
  { expected: 'an absolute URL such as https://example.com', placeholder: 'url' },
  (input) => input instanceof URL,
  (word) => {
    // Turning a host into ASCII takes quadratic time, and no real one comes near this length.
    const [, authority = ''] = /^\s*(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i.exec(word) ?? []
    if (authority.length - authority.lastIndexOf('@') > 1000) return refuse('a URL with a shorter host name')
    if (!URL.canParse(word)) return undefined
    const typed = new URL(word)
    // The standard would take the host of `localhost:8080`, or the drive of `C:\data`, for a scheme.
    const lacksScheme = /^(?:\w:|(?!tel:|sms:)[^:]+:\d+(?:$|[/?#]))/.test(typed.href)
    return lacksScheme ? refuse('a URL that starts with a scheme such as https://') : E.right(typed)
  },
)

/** A regular expression: `/test|spec/i`, or a bare pattern. */
export const regexp: ValueCodec<RegExp> = /* @__PURE__ */ codec(
  'regexp',
  { expected: 'a regular expression', placeholder: 'regexp' },
  (input) => input instanceof RegExp,
  (word) => {
    // One or two letters after the last slash are taken for flags, and `RegExp` reports them if they are wrong. With
    // more letters that are not all flags, as in `/usr/bin`, the whole word is the pattern.
    const [, pattern = word, flags] = /^\/(.*)\/([dgimsuvy]*|[a-zA-Z]{1,2})$/s.exec(word) ?? []
    return E.right(new RegExp(pattern, flags))
  },
)
