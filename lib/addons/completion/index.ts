export { complete } from './complete.js'
export { withCompletion } from './option.js'
export { completionScript, type Shell } from './script.js'
