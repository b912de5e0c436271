import type { Reader } from '../datum.js'

/** Sets up the parser on its first call. */
export const loadYaml = (): Reader => (require('./yaml-reader.js') as typeof import('./yaml-reader.js')).readYaml
