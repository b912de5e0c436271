/** A piece of a text that may hold calls of the program. */
export interface Passage {
  readonly text: string
  /**
   * `script` is surely shell, `block` is shell or a transcript, and `unsure` may also be output or prose. `inline` is
   * code inside a sentence.
   */
  readonly kind: 'script' | 'block' | 'unsure' | 'inline'
  /** Whoever runs it may add words, as `npm run` does. */
  readonly open?: boolean
  /** The line of the whole text, counting from 1, that an offset in this piece is on. */
  readonly lineAt: (offset: number) => number
}

/** How many numbers of an ascending list are less than a limit. */
export const countBelow = (numbers: ReadonlyArray<number>, limit: number): number => {
  let [low, high] = [0, numbers.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((numbers[middle] as number) < limit) low = middle + 1
    else high = middle
  }
  return low
}

/** Finds the line of an offset in a text whose first line has the number `first`. */
export const linesFrom = (text: string, first: number): Passage['lineAt'] => {
  const breaks = [...text.matchAll(/\n/g)].map(({ index }) => index)
  return (offset) => first + countBelow(breaks, offset)
}

/** A passage whose lines are those of the whole text, from `first` on. */
export const passage = (text: string, kind: Passage['kind'], first: number): Passage => ({
  text,
  kind,
  lineAt: linesFrom(text, first),
})
