export { prompt, withConfirmation, withPrompts } from './terminal/options.js'
export { progress } from './terminal/progress.js'
