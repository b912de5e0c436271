import type { Reader } from './datum.js'

/** Sets up the parser on its first call. The build keeps this in CommonJS, for its `require`. */
export const loadYaml = (): Reader => (require('./yaml-reader.js') as typeof import('./yaml-reader.js')).readYaml
