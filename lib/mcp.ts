export { asTool, withMcp } from './mcp/options.js'
