// A secret with fewer characters is likely to stand in any text by chance.
const shortest = 4

/**
 * Gives the function that puts `***` for each of these secrets in a text, also where they overlap. A short one counts
 * only where no letter or digit stands beside it. The time does not grow with the number of secrets.
 */
export const masker = (given: Iterable<string>): ((text: string) => string) => {
  const secrets = new Set([...given].filter(Boolean))
  const starts = new Set([...secrets].map((secret) => secret.slice(0, shortest)))
  const lengths = [...new Set([...secrets].map(({ length }) => length))].sort((a, b) => b - a)
  const standsAt = (text: string, at: number, length: number): boolean =>
    at + length <= text.length &&
    starts.has(text.slice(at, at + Math.min(length, shortest))) &&
    secrets.has(text.slice(at, at + length)) &&
    (length >= shortest || !/[a-z\d]/i.test(text.charAt(at - 1) + text.charAt(at + length)))
  return (text) => {
    let [masked, end] = ['', 0]
    for (let at = 0; at < text.length && lengths.length > 0; at++) {
      const length = lengths.find((one) => standsAt(text, at, one))
      if (length && at >= end) masked += `${text.slice(end, at)}***`
      if (length) end = Math.max(end, at + length)
    }
    return masked + text.slice(end)
  }
}
