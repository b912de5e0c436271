import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'

const format: Format = {
  name: 'JSON',
  read: (text) => (require('./json-reader.js') as typeof import('./json-reader.js')).readJson(text),
}

/** A JSON file for `source.config`. It may have comments and trailing commas. */
export const json = (location: Location): Document => documentOf(format, location)
