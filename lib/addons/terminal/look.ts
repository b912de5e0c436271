// The colours of prompts and progress, which follow those of the other screens.
import { type Colors, colorsFor, type Look } from '../../core/internal.js'

/**
 * The colours to draw with. A theme replaces each by the role that has that colour in help and errors: its `error`
 * stands in for red, for example.
 */
export const paintsFor = ({ color, theme }: Look): Colors => {
  const usual = colorsFor(color)
  const {
    placeholder: cyan = usual.cyan,
    note: dim = usual.dim,
    error: red = usual.red,
    culprit: yellow = usual.yellow,
    hint: green = usual.green,
  } = (color && theme) || {}
  return { ...usual, cyan, dim, red, yellow, green }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with one
const colours = /\x1b\[[349]\dm/g
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with one
const spans = /\x1b\[(2|3[1236])m([^\x1b]*)\x1b\[(?:22|39)m/g

/**
 * Recolours the output of @clack/prompts, which has no option for colours. With colour off, it removes the colours and
 * keeps dim and inverse text.
 */
export const repaint = (text: string, look: Look): string => {
  if (!look.color) return text.replace(colours, '')
  const { dim, red, green, yellow, cyan } = paintsFor(look)
  const byCode = { 2: dim, 31: red, 32: green, 33: yellow, 36: cyan }
  return text.replace(spans, (_, code: keyof typeof byCode, inner) => byCode[code](inner))
}
