export { asTool, withMcp } from './options.js'
