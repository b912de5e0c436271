import type { Reader } from '../datum.js'

/** Sets up the parser on its first call. */
export const loadDotenv = (): Reader =>
  (require('./dotenv-reader.js') as typeof import('./dotenv-reader.js')).readDotenv
