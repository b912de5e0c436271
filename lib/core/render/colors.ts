type Paint = (text: string) => string

/** The colours that screens use: only basic ones, which a terminal tunes to its background. */
export interface Colors {
  readonly bold: Paint
  readonly dim: Paint
  readonly cyan: Paint
  readonly green: Paint
  readonly red: Paint
  readonly yellow: Paint
}

const plain: Colors = { bold: String, dim: String, cyan: String, green: String, red: String, yellow: String }

/** Real colours or none. picocolors is set up only when it is used. */
export const colorsFor = (color: boolean | undefined): Colors =>
  color ? (require('picocolors') as typeof import('picocolors')).createColors(true) : plain
