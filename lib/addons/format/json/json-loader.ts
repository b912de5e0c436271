import type { Reader } from '../datum.js'

/** Sets up the parser on its first call. */
export const loadJson = (): Reader => (require('./json-reader.js') as typeof import('./json-reader.js')).readJson
