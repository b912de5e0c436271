import type { Reader } from './datum.js'

/** Sets up the parser on its first call. The build keeps this in CommonJS, for its `require`. */
export const loadToml = (): Reader => (require('./toml-reader.js') as typeof import('./toml-reader.js')).readToml
