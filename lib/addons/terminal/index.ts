export { prompt, withConfirmation, withPrompts } from './options.js'
export { progress } from './progress.js'
