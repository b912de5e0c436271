import { remember } from '../model/memory.js'

/** The candidates whose names start alike. They are known by their places in the list. */
interface Prefix {
  /** The first of them, and those whose names end here. */
  readonly first: number
  readonly ends: Array<number>
  readonly below: Map<string, Prefix>
}

const plain = (word: string): string => word.replace(/^--?(?=\D)|(?<=[a-z])[-_](?=[a-z])/gi, '').toLowerCase()

/** `suggest` for many words among the same candidates. All names that start too differently are passed over at once. */
export const suggesting = (candidates: ReadonlyArray<string>): ((word: string, limit: number) => Array<string>) => {
  const count = candidates.length
  const prefixAt = (first: number): Prefix => ({ first, ends: [], below: new Map() })
  const root = prefixAt(0)
  let longest = 0
  candidates.map(plain).forEach((name, place) => {
    let prefix = root
    for (const letter of name.split('')) prefix = remember(prefix.below, letter, () => prefixAt(place))
    prefix.ends.push(place)
    longest = Math.max(longest, name.length)
  })
  return (word, limit) => {
    const typed = plain(word)
    const { length } = typed
    // A rank is `edits * count + place`, so the nearest comes first, and then the earliest.
    let ranks: Array<number> = []
    // Length alone rules out the fewer edits, so a very long word costs nothing.
    let edits = Math.max(0, length - longest)
    // `row` has the edits from `name` to each start of the word, and `older` is the row for one letter less.
    const visit = ({ first, ends, below }: Prefix, name: string, row: Array<number>, older: Array<number>): void => {
      if (edits * count + first > (ranks[2] as number) || row.every((least) => least > edits)) return
      // Any two short words are within two edits of each other, so some part of the word has to survive the edits. A
      // single letter has to match exactly.
      const alike = !edits || (edits < Math.max(length, name.length) && name.length > 1 && length > 1)
      if (alike && row[length] === edits)
        ranks = [...ranks, ...ends.map((place) => edits * count + place)].sort((a, b) => a - b).slice(0, 3)
      for (const [letter, prefix] of below) {
        const next = [name.length + 1]
        for (let at = 0; at < length; at++)
          next[at + 1] = Math.min(
            (row[at + 1] as number) + 1,
            (next[at] as number) + 1,
            (row[at] as number) + +(letter !== typed[at]),
            at && letter === typed[at - 1] && name.at(-1) === typed[at] ? (older[at - 1] as number) + 1 : Infinity,
          )
        visit(prefix, name + letter, next, row)
      }
    }
    for (; edits <= Math.min(limit, longest + length); edits++) visit(root, '', [...Array(length + 1).keys()], [])
    return ranks.map((rank) => candidates[rank % count] as string)
  }
}

/**
 * Up to three candidates within `limit` edits of a word, nearest first. A swap of neighbours is one edit. Letter case
 * does not count, nor do the dashes before a flag, nor a `-` or `_` between words.
 */
export const suggest = (word: string, candidates: Iterable<string>, limit: number): Array<string> =>
  suggesting([...candidates])(word, limit)
