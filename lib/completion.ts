export { complete } from './completion/complete.js'
export { withCompletion } from './completion/option.js'
export { completionScript, type Shell } from './completion/script.js'
