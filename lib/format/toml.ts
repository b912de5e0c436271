import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'

const format: Format = {
  name: 'TOML',
  read: (text) => (require('./toml-reader.js') as typeof import('./toml-reader.js')).readToml(text),
}

/** A TOML file for `source.config`. */
export const toml = (location: Location): Document => documentOf(format, location)
