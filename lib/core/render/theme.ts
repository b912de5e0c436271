import type { Look, Theme } from '../model/screen.js'
import { colorsFor } from './colors.js'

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

/**
 * Paints a label or usage line: what is in brackets as a placeholder, and other words as flags. A text that its author
 * has coloured already is left alone.
 */
export const paintSyntax = (text: string, { flag, placeholder }: Theme): string =>
  text.includes('\x1b')
    ? text
    : text.replace(/(\[?=?<[^<>\n]*>[\].]*|(?<!\S)\[[^[\]\n]*\]\.*)|(?:(?!\[?=?<)[^\s,])+/g, (word, bracketed) =>
        bracketed ? placeholder(word) : flag(word),
      )
