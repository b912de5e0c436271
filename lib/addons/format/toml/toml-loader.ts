import type { Reader } from '../datum.js'

/** Sets up the parser on its first call. */
export const loadToml = (): Reader => (require('./toml-reader.js') as typeof import('./toml-reader.js')).readToml
