export { type Change, diff } from './check/diff.js'
export { type CheckOptions, checkLines, type WrongLine } from './check/lines.js'
