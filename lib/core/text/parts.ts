// The several words of a tuple as one text, which is how a variable holds them and how its codec sees them.

/** The words with spaces between them, or as a JSON array where that would not tell them apart. */
export const joinParts = (words: ReadonlyArray<string>): string =>
  words.every((word) => /^[^\s[]\S*$/.test(word)) ? words.join(' ') : JSON.stringify(words)

/** The inverse of `joinParts`. In a JSON array, a number or a boolean counts as its text. */
export const splitParts = (text: string): Array<string> => {
  try {
    const items: unknown = /^\s*\[/.test(text) && JSON.parse(text)
    if (Array.isArray(items) && items.every((item) => typeof item !== 'object')) return items.map(String)
  } catch {
    // A text that is not valid JSON is split at its spaces.
  }
  return text.match(/\S+/g) ?? []
}
