import { colorsFor } from './colors.js'

/** How each part of a screen is painted when colour is on. A function should add only escape sequences. */
export interface Theme {
  /** The title of a block, and `Usage:`. */
  readonly heading: (text: string) => string
  /** What is typed as it stands: a flag, or the name of a command. */
  readonly flag: (text: string) => string
  /** What stands for the user's own words: `<file>`, `[options]`. */
  readonly placeholder: (text: string) => string
  /** Defaults, sources and other asides in help. */
  readonly note: (text: string) => string
  /** The word `Error:`. */
  readonly error: (text: string) => string
  /** What an error or warning is about, and the word `Warning:`. */
  readonly culprit: (text: string) => string
  /** What an error suggests. */
  readonly hint: (text: string) => string
}

/** What every screen is told about where it is shown. */
export interface Look {
  /** The width to wrap to. */
  readonly columns?: number | undefined
  readonly color?: boolean | undefined
  /** Replaces the colours of some roles. */
  readonly theme?: Partial<Theme> | undefined
}

/** The paint for each role: none without colour. */
export const themeFor = ({ color, theme }: Look): Theme => {
  const { bold, dim, cyan, green, red, yellow } = colorsFor(color)
  const strong =
    (paint: Theme['flag']) =>
    (text: string): string =>
      bold(paint(text))
  const {
    heading = strong(green),
    flag = strong(cyan),
    placeholder = cyan,
    note = dim,
    error = strong(red),
    culprit = strong(yellow),
    hint = strong(green),
  } = (color && theme) || {}
  return { heading, flag, placeholder, note, error, culprit, hint }
}

/** Paints a label or usage line, unless its author has: what is in brackets as a placeholder, other words as flags. */
export const paintSyntax = (text: string, { flag, placeholder }: Theme): string =>
  text.includes('\x1b')
    ? text
    : text.replace(/(\[?=?<[^<>\n]*>[\].]*|(?<!\S)\[[^[\]\n]*\]\.*)|(?:(?!\[?=?<)[^\s,])+/g, (word, bracketed) =>
        bracketed ? placeholder(word) : flag(word),
      )
