import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'

const format: Format = {
  name: '.env',
  flat: true,
  read: (text) => (require('./dotenv-reader.js') as typeof import('./dotenv-reader.js')).readDotenv(text),
}

/** A `.env` file for `source.config`, where a derived key is `FLAG_NAME`. The environment is not changed. */
export const dotenv = (location: Location): Document => documentOf(format, location)
