import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'
import { loadJson } from './json-loader.js'

const format: Format = {
  name: 'JSON',
  assign: ': ',
  load: loadJson,
}

/** A JSON file for `source.config`. It may have comments and trailing commas. */
export const json = (location: Location): Document => documentOf(format, location)
