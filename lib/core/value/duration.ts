import * as E from 'fp-ts/lib/Either.js'
import type { ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { refuse } from './refusal.js'

// A unit is `factor` × 10^`exponent` milliseconds. Shifting the point as text keeps 1.1s at exactly 1100.
const units = [
  ['d', 864, 5],
  ['h', 36, 5],
  ['m', 6, 4],
  ['s', 1, 3],
  ['ms', 1, 0],
  ['us', 1, -3],
  ['ns', 1, -6],
] as const

// Both the micro sign and the Greek letter are in use.
const pattern =
  /^(?!$)(?:([\d.]+)d)?(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?(?:([\d.]+)ms)?(?:([\d.]+)[u\u00b5\u03bc]s)?(?:([\d.]+)ns)?$/

const isDuration = (input: unknown): boolean =>
  input === 0 || (typeof input === 'number' && input >= 1e-6 && input < 2 ** 53)

/** A length of time, in milliseconds: `1h30m`, `1.5s`, `250ms`, `300us`, `2d` or `0`. */
export const duration: ValueCodec<number> = /* @__PURE__ */ codec<number>(
  'duration',
  { expected: 'a duration such as 1h30m', placeholder: 'duration' },
  isDuration,
  (word) => {
    if (word === '0') return E.right(0)
    const amounts = pattern.exec(word)
    if (!amounts) return /^[\d.]+$/.test(word) ? refuse('a duration with a unit: d, h, m, s or ms') : undefined
    const sum = units.reduce(
      (before, [, factor, exponent], index) => before + factor * Number(`${amounts[index + 1] ?? 0}e${exponent}`),
      0,
    )
    // Fractions do not add up exactly: 100us200ns would be 0.10020000000000001.
    const total = (amounts[6] ?? amounts[7]) ? Number(sum.toFixed(9)) : sum
    if (Number.isNaN(total)) return undefined
    return isDuration(total) ? E.right(total) : refuse('a duration between a nanosecond and 285,000 years')
  },
  (typed) => {
    if (!Number.isInteger(typed)) return `${typed}ms`
    let rest = typed
    let word = ''
    for (const [unit, factor, exponent] of units.slice(0, 5)) {
      const size = factor * 10 ** exponent
      const remainder = rest % size
      if (rest !== remainder) word += (rest - remainder) / size + unit
      rest = remainder
    }
    return word || '0'
  },
)
