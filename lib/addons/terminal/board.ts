// The board is the lines at the foot of a terminal that show all work in progress. It makes way for any other output.

import { type RunContext, themed } from '../../core/internal.js'
import type { Writer } from '../../index.js'
import { paintsFor } from './look.js'
import { type Ending, type Frame, frameTime, lastLine, liveLine, type Meter } from './meter.js'
import { clock, every, intercept, isDumb, isProcessTerminal, overhear, rows } from './process.js'

/** Where meters are shown. */
export interface Display {
  readonly add: (meter: Meter) => void
  /** Is called each time that a meter's count changes. */
  readonly step: (meter: Meter) => void
  readonly end: (meter: Meter, ending: Ending) => void
}

/** Work that is nested or runs side by side shares one board. */
const boards = /* @__PURE__ */ new WeakMap<Writer, Display>()

/** Writes without waiting. The work matters more than its display, so a failure to write is ignored. */
export const send = (writer: Writer, text: string): void => {
  try {
    Promise.resolve(writer.write(text)).catch(() => {})
  } catch {}
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a style takes no room
const styles = /\x1b\[[\d:;]*m/g

/** Whether a chunk leaves the cursor at the start of an empty line. Undefined if it does not move it. */
const endsLine = (chunk: unknown): boolean | undefined => {
  const last = typeof chunk === 'string' ? chunk.slice(-40).replace(styles, '').at(-1) : (chunk as Uint8Array)?.at?.(-1)
  return last === undefined ? undefined : last === '\n' || last === 10
}

/** Starts a board. It never hides the cursor, so nothing has to be restored, even if the process is killed. */
const openBoard = ({ stdout, stderr, [themed]: theme }: RunContext, real: boolean): Display => {
  const colors = paintsFor({ color: stderr.color, theme })
  const meters = new Set<Meter>()
  let drawn = 0
  let drawnAt = 0
  let drawing = false
  /** Whether other output has left a line unfinished, which drawing the board would wipe out. */
  let midLine = false

  const write = (text: string): void => {
    drawing = true
    if (text) send(stderr, text)
    drawing = false
  }
  const eraser = (): string => {
    // Lines are erased one by one. At the top of the screen, tmux takes "erase all below" for `clear`, and saves the
    // old lines in its history.
    const text = drawn ? `\r\x1b[K${'\x1b[A\x1b[K'.repeat(drawn - 1)}` : ''
    drawn = 0
    return text
  }
  // Three columns stay free, so that the `^C` which the terminal echoes does not wrap to a new line.
  const frame = (): Frame => ({ width: (stderr.columns || 80) - 3, colors, now: clock() })
  const draw = (above = ''): void => {
    const current = frame()
    drawnAt = current.now
    if (midLine) return
    const shown = [...meters].slice(0, Math.max(1, ((real && rows()) || 24) - 1))
    const erase = eraser()
    drawn = shown.length
    write(erase + above + shown.map((meter) => liveLine(meter, current)).join('\n'))
  }
  const makeWay = (chunk: unknown): void => {
    if (drawing) return
    write(eraser())
    midLine = !(endsLine(chunk) ?? !midLine)
  }

  // This moves to a fresh line only if needed: a full row of spaces wraps only if earlier output is on this line.
  if (real && stderr.columns) write(`${' '.repeat(stderr.columns)}\r`)
  const undos = [
    every(frameTime, draw),
    ...(real ? [overhear(makeWay)] : [...new Set([stdout, stderr])].map((one) => intercept(one, 'write', makeWay))),
  ]
  return {
    add: (meter) => {
      meters.add(meter)
      draw()
    },
    // Synchronous work keeps the timer from firing, so a step also draws when a frame is due.
    step: () => clock() - drawnAt >= frameTime && draw(),
    end: (meter, ending) => {
      meters.delete(meter)
      const line = `${midLine ? '\n' : ''}${lastLine(meter, ending, frame())}\n`
      midLine = false
      draw(line)
      if (meters.size > 0) return
      for (const undo of undos) undo()
      boards.delete(stderr)
    },
  }
}

/** The board of a run's standard error, if that is a terminal that can be drawn on. */
export const boardOf = (context: RunContext): Display | undefined => {
  const { stderr } = context
  if (stderr.isTTY && !boards.has(stderr)) {
    const real = isProcessTerminal(stderr)
    if (!(real && isDumb())) boards.set(stderr, openBoard(context, real))
  }
  return boards.get(stderr)
}
