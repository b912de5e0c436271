/** The edits between two words, where a swap of neighbours counts as one. Beyond `limit` it stops counting. */
const distanceBetween = (a: string, b: string, limit: number): number => {
  let older: Array<number> = []
  let previous: Array<number> = []
  for (let column = 0; column <= b.length; column++) previous.push(column)
  for (let row = 1; row <= a.length; row++) {
    const current = [row]
    for (let column = 1; column <= b.length; column++) {
      const swapped = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1]
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (a[row - 1] === b[column - 1] ? 0 : 1),
        swapped ? (older[column - 2] as number) + 1 : Infinity,
      )
    }
    if (current.every((edits) => edits > limit)) return Infinity
    older = previous
    previous = current
  }
  return previous[b.length] as number
}

const plain = (word: string): string => word.replace(/^--?(?=\D)|(?<=[a-z])[-_](?=[a-z])/gi, '').toLowerCase()

/**
 * Up to three candidates within `limit` edits of a word, nearest first. Letter case does not count, nor do the dashes
 * before a flag, nor a `-` or `_` between words.
 */
export const suggest = (word: string, candidates: Iterable<string>, limit: number): Array<string> => {
  const typed = plain(word)
  const near: Array<[number, string]> = []
  for (const candidate of candidates) {
    const name = plain(candidate)
    // Lengths alone rule out most candidates, so a very long word costs nothing.
    if (Math.abs(name.length - typed.length) > limit) continue
    const distance = distanceBetween(typed, name, limit)
    // Any two short words are within two edits of each other, so some part of the word has to survive the edits. A
    // single letter has to match exactly.
    const alike =
      distance === 0 || (distance < Math.max(typed.length, name.length) && name.length > 1 && typed.length > 1)
    if (alike && distance <= limit) near.push([distance, candidate])
  }
  return near
    .sort((a, b) => a[0] - b[0])
    .slice(0, 3)
    .map(([, candidate]) => candidate)
}
