import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'

const format: Format = {
  name: '.env',
  flat: true,
  // The build inlines a `require` lazily, so a program that finds no file never starts the parser.
  read: (text) => (require('./dotenv-reader.js') as typeof import('./dotenv-reader.js')).readDotenv(text),
}

/** A `.env` file for `source.config`, where a derived key is `FLAG_NAME`. The environment is not changed. */
export const dotenv = (location: Location): Document => documentOf(format, location)
