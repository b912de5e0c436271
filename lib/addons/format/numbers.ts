// Rewrites the numbers of a config file, such as `0xff` or `1_000`, in the notation that a flag's type reads.
import type { Hints } from '../../core/internal.js'

/** Whether a literal is an integer in a notation that argv does not share: `0xff`, `0o17`, `0b11` or `1_000`. */
const isMarkedInteger = (text: string): boolean => /^0[xob]/.test(text) || (text.includes('_') && !/[.e]/i.test(text))

/**
 * A literal in decimal, without underscores. One of up to 15 digits takes its plainest form, so `5.0` gives `5` and
 * `1e3` gives `1000`.
 */
export const decimalOf = (text: string): string => {
  const plain = text.replaceAll('_', '')
  if (/^0[xob]/.test(plain)) return String(BigInt(plain))
  const number = Number(plain)
  const digits = plain.replace(/e.*|\D/gi, '')
  // A double holds 15 digits exactly, unless it overflows or underflows.
  const isExact =
    digits.length <= 15 && Number.isFinite(number) && (Math.abs(number) > 1e-300 || /^0+$/.test(plain.replace('.', '')))
  return isExact ? String(number) : plain
}

/** The word that a type with these hints needs for a literal. Bare digits are in the type's own base, as on argv. */
export const literalWord = (text: string, { kind, radix }: Hints): string => {
  if (radix) return isMarkedInteger(text) ? BigInt(decimalOf(text)).toString(radix) : text
  return kind === 'decimal' ? decimalOf(text) : text
}

/** A literal as JSON writes it, digit for digit. Infinity and NaN stay as they are, for `value.json` to refuse. */
export const jsonLiteral = (text: string): string =>
  /^(true|false)$/i.test(text)
    ? text.toLowerCase()
    : decimalOf(text).replace(/^\+?(-?)(?=\.?\d)0*(\d*)(?:\.(?!\d))?/, (_, sign, units) => sign + (units || '0'))
