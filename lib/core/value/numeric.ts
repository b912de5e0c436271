import * as E from 'fp-ts/lib/Either.js'
import type { Decoded, ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { refuse } from './refusal.js'

const whole = /^[+-]?\d+$/
const decimal = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

const isInteger = (input: unknown): boolean => Number.isSafeInteger(input)

// Adding zero turns -0 into 0.
const exactly = (typed: number): Decoded<number> =>
  isInteger(typed) ? E.right(typed + 0) : refuse('an integer no larger in size than 9007199254740991')

/** Reads up to 15 bare digits, which are always exact, without the cost of a pattern and `Number`. */
const readDigits = (word: string): Decoded<number> | undefined => {
  if (word.length === 0 || word.length > 15) return undefined
  let typed = 0
  for (let at = 0; at < word.length; at++) {
    const digit = word.charCodeAt(at) - 0x30
    if (digit < 0 || digit > 9) return undefined
    typed = typed * 10 + digit
  }
  return E.right(typed)
}

/** Reads a decimal, unless a number would lose it: by overflow, by underflow or as a rounded integer. */
export const readNumber = (word: string): Decoded<number> | undefined => {
  if (!decimal.test(word)) return undefined
  const typed = Number(word)
  if (!Number.isFinite(typed)) return refuse('a number no larger in size than 1.79e308')
  if (typed === 0 && /^[^e1-9]*[1-9]/i.test(word)) return refuse('0 or a number no smaller in size than 5e-324')
  const isRounded = !isInteger(typed) && whole.test(word) && String(typed) !== word && BigInt(typed) !== BigInt(word)
  return isRounded ? refuse('a number with few enough digits to be held exactly') : E.right(typed)
}

/** A whole decimal number within ±(2^53 − 1): `500`, `-3`, `010` (ten). */
export const integer: ValueCodec<number> = /* @__PURE__ */ codec(
  'integer',
  { expected: 'an integer', placeholder: 'integer', kind: 'decimal' },
  isInteger,
  (word) => readDigits(word) ?? (whole.test(word) ? exactly(Number(word)) : undefined),
)

/** Any decimal number, without its fraction: `5.679` gives 5. */
export const truncatedInteger: ValueCodec<number> = /* @__PURE__ */ codec(
  'truncatedInteger',
  { expected: 'a number', placeholder: 'number', kind: 'decimal' },
  isInteger,
  (word) => {
    const [matched, sign, units = '', fraction = '', exponent = 0] = decimal.exec(word) ?? []
    if (!matched) return undefined
    // The digits are cut as text, because `Number` would round 0.99999999999999999 up to 1.
    const length = Math.max(0, units.length + Number(exponent))
    const digits = (units + fraction).slice(0, length)
    const kept = Number(`${sign}0${digits}`)
    return exactly(kept && kept * 10 ** (length - digits.length))
  },
)

/** A finite decimal number, with or without an exponent: `-1.5`, `2e-3`. */
export const number: ValueCodec<number> = /* @__PURE__ */ codec(
  'number',
  { expected: 'a number', placeholder: 'number', kind: 'decimal' },
  (input) => Number.isFinite(input),
  readNumber,
  (typed) => (Object.is(typed, -0) ? '-0' : String(typed)),
)

/** A whole decimal number of any size, exactly. */
export const bigint: ValueCodec<bigint> = /* @__PURE__ */ codec(
  'bigint',
  { expected: 'an integer', placeholder: 'integer', kind: 'decimal' },
  (input) => typeof input === 'bigint',
  (word) => (whole.test(word) ? E.right(BigInt(word)) : undefined),
)

const inBase = (name: string, base: number, prefix: string, pattern: RegExp, expected: string): ValueCodec<number> =>
  codec<number>(
    name,
    { expected, placeholder: name, radix: base },
    (input) => isInteger(input) && (input as number) >= 0,
    (word) => {
      const digits = pattern.exec(word)?.[1]
      return digits ? exactly(Number(prefix + digits)) : undefined
    },
    (typed) => prefix + typed.toString(base),
  )

/** A whole number in base 2, not negative: `0b1001` or `1001`. */
export const binary: ValueCodec<number> = /* @__PURE__ */ inBase(
  'binary',
  2,
  '0b',
  /^(?:0b)?([01]+)$/i,
  'a binary number such as 0b101',
)

/** A whole number in base 8, not negative: `0o755`, `0755` or `755`. */
export const octal: ValueCodec<number> = /* @__PURE__ */ inBase(
  'octal',
  8,
  '0o',
  /^(?:0o)?([0-7]+)$/i,
  'an octal number such as 0o755',
)

/** A whole number in base 16, not negative: `0xFF` or `ff`. */
export const hex: ValueCodec<number> = /* @__PURE__ */ inBase(
  'hex',
  16,
  '0x',
  /^(?:0x)?([\da-f]+)$/i,
  'a hexadecimal number such as 0xff',
)
