import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'
import { loadToml } from './toml-loader.js'

const format: Format = {
  name: 'TOML',
  assign: ' = ',
  load: loadToml,
}

/** A TOML file for `source.config`. */
export const toml = (location: Location): Document => documentOf(format, location)
