import * as t from 'io-ts'

const make = <A>(name: string, hints: object, is: (u: unknown) => boolean, read: (word: string) => A | undefined) =>
  Object.assign(
    new t.Type<A, string, string>(
      name,
      is as t.Is<A>,
      (word, context) => {
        const typed = read(word)
        return typed === undefined ? t.failure(word, context) : t.success(typed)
      },
      String,
    ),
    { hints },
  ) as t.Type<A, string, string>

/** Any word, as it is. */
export const string = make('string', { expected: 'text', kind: 'text' }, (u) => typeof u === 'string', String)
/** `true`, `yes`, `on`, `1` and their opposites. */
export const boolean = make(
  'boolean',
  { expected: 'true or false', kind: 'boolean', placeholder: 'boolean' },
  (u) => typeof u === 'boolean',
  (w) => (/^(true|t|yes|y|on|1)$/i.test(w) ? true : /^(false|f|no|n|off|0)$/i.test(w) ? false : undefined),
)
/** A whole decimal number. */
export const integer = make(
  'integer',
  { expected: 'an integer', kind: 'decimal', placeholder: 'integer' },
  Number.isSafeInteger,
  (w) => (/^[+-]?\d+$/.test(w) && Number.isSafeInteger(+w) ? +w : undefined),
)
/** A finite decimal number. */
export const number = make(
  'number',
  { expected: 'a number', kind: 'decimal', placeholder: 'number' },
  Number.isFinite,
  (w) => (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(w) && Number.isFinite(+w) ? +w : undefined),
)
/** One of the given literals. */
export const oneOf = <const L extends ReadonlyArray<string | number>>(...literals: L) =>
  make<L[number]>(
    'oneOf',
    { expected: `one of: ${literals.join(', ')}`, choices: literals.map(String) },
    (u) => literals.includes(u as string),
    (w) => literals.find((literal) => String(literal) === w),
  )
