import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf } from './document.js'
import { loadJson } from './json-loader.js'
import { type Format, filesAt } from './sheet.js'

/** @internal JSON, with comments. */
export const jsonFormat: Format = {
  name: 'JSON',
  assign: ': ',
  load: loadJson,
}

/** A JSON file for `source.config`. It may have comments and trailing commas. */
export const json = (location: Location): Document => documentOf(filesAt(location, jsonFormat))
