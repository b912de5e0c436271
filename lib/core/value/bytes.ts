import * as E from 'fp-ts/lib/Either.js'
import type { ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { refuse } from './refusal.js'

const prefixes = 'KMGTP'

/** A number of bytes: `512`, `10kB` (10,000) or `1.5GiB`, in any letter case. */
export const bytes: ValueCodec<number> = /* @__PURE__ */ codec<number>(
  'bytes',
  { expected: 'a size such as 512, 10kB or 1.5GiB', placeholder: 'size' },
  (input) => Number.isSafeInteger(input) && (input as number) >= 0,
  (word) => {
    const [matched, units, fraction = '', prefix, binary] =
      /^(?=\.?\d)(\d{0,99})(?:\.(\d{1,99}))?(?: ?(?:([KMGTP])(I)?)?B)?$/.exec(word.toUpperCase()) ?? []
    // Tools disagree on whether `10k` counts in thousands.
    if (!matched) return /\d[kmgtp]i?$/i.test(word) ? refuse('a size with a whole unit, such as kB or KiB') : undefined
    const scale = 10n ** BigInt(fraction.length)
    const scaled = BigInt(units + fraction) * (binary ? 1024n : 1000n) ** BigInt(prefixes.indexOf(prefix ?? '?') + 1)
    const size = Number(scaled / scale)
    // A size such as `1.1KiB` is hardly ever a whole number of bytes, so with a binary unit the remainder is dropped.
    if (scaled % scale && !(binary && size)) return refuse('a whole number of bytes')
    return size < 2 ** 53 ? E.right(size) : refuse('a size below 8PiB')
  },
  (typed) => {
    for (let power = 5; typed && power > 0; power--) {
      const prefix = prefixes[power - 1]
      if (typed % 1000 ** power === 0) return `${typed / 1000 ** power}${power > 1 ? prefix : 'k'}B`
      if (typed % 1024 ** power === 0) return `${typed / 1024 ** power}${prefix}iB`
    }
    return String(typed)
  },
)
