// How one piece of work is worded, on a terminal and elsewhere.
import { type Colors, widthOf } from '../../core/internal.js'

/** How far a piece of work has come. */
export interface Meter {
  /** Its control characters are already escaped. */
  readonly label: string
  readonly total: number | undefined
  /** When it began, in milliseconds on the clock of `Frame.now`. */
  readonly start: number
  done: number
}

/** How a piece of work ended. */
export type Ending = 'done' | 'failed' | 'interrupted'

/** What one drawing depends on: the width that a line may take, the colours, and the time in milliseconds. */
export interface Frame {
  readonly width: number
  readonly colors: Colors
  readonly now: number
}

/** The milliseconds between two drawings. */
export const frameTime = 80

const spinner = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'

const clip = (text: string, width: number): string => {
  if (widthOf(text) <= width) return text
  let kept = ''
  for (const character of text) {
    if (widthOf(kept + character) >= width) break
    kept += character
  }
  return width > 0 ? `${kept}…` : ''
}

const timeText = (milliseconds: number): string => {
  const seconds = Math.ceil(milliseconds / 1000)
  const minutes = Math.floor(seconds / 60)
  if (minutes === 0) return `${seconds}s`
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`
}

/** The part that is done, from 0 to 1. Without a total it is 0. */
export const shareOf = ({ done, total }: Meter): number => (total ? Math.max(0, Math.min(1, done / total)) : 0)

const countOf = ({ done, total }: Meter): string => {
  const whole = Math.round(done * 100) / 100
  return total === undefined ? (done ? `${whole}` : '') : `${whole}/${total}`
}

/**
 * Fits a label and its notes into a width. Notes are dropped from the end until there is room for the start of the
 * label, which is then cut to fit.
 */
const fitted = (label: string, notes: Array<string>, width: number): [string, string] => {
  const text = notes.map((note) => note && `  ${note}`).join('')
  if (text && text.length + Math.min(widthOf(label), 12) > width) return fitted(label, notes.slice(0, -1), width)
  return [clip(label, width - text.length), text]
}

/** The line for work that is still running: a spinner, and if there is a total, a bar and the time left. */
export const liveLine = (meter: Meter, { width, colors, now }: Frame): string => {
  const { cyan, dim } = colors
  const elapsed = now - meter.start
  const share = shareOf(meter)
  // An estimate from the first moments would only jump about.
  const left = share > 0 && share < 1 && elapsed >= 500 ? `${timeText(elapsed / share - elapsed)} left` : ''
  const time = meter.total === undefined && elapsed >= 1000 ? timeText(elapsed - 999) : left
  const count = countOf(meter)
  const [label, notes] = fitted(meter.label, [count, time], width - 2)
  // The bar leaves room for the widest notes, so that it keeps its length.
  const reserved = Math.max(notes.length, `${meter.total}`.length * 2 + 17)
  const cells = meter.total ? Math.min(24, width - 4 - widthOf(label) - reserved) : 0
  const full = Math.floor(share * cells)
  const bar = cells < 5 ? '' : `  ${cyan('█'.repeat(full))}${dim('░'.repeat(cells - full))}`
  return `${cyan(spinner.charAt((elapsed / frameTime) % spinner.length))} ${label}${bar}${notes && dim(notes)}`
}

/** The line that stays on a terminal when the work has ended. */
export const lastLine = (meter: Meter, ending: Ending, { width, colors, now }: Frame): string => {
  const { cyan, dim, red } = colors
  const elapsed = now - meter.start
  const time = elapsed >= 1000 ? timeText(elapsed - 999) : ''
  const [label, notes] = fitted(meter.label, [ending === 'done' ? '' : ending, countOf(meter), time], width - 2)
  return `${ending === 'done' ? cyan('✔') : red('✖')} ${label}${notes && dim(notes)}`
}

/** A line for a log, which holds no time and so is the same in each run. */
export const plainLine = (meter: Meter, state: string): string => {
  const count = countOf(meter)
  return `${meter.label}: ${state}${count && ` (${count})`}\n`
}
