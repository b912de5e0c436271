export { type Change, diff } from './diff/diff.js'
export { type CheckOptions, checkLines, type WrongLine } from './lines/lines.js'
