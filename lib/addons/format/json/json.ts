import type { Document, Location } from '../../../index.js'
import { documentOf } from '../document.js'
import { type Format, filesAt } from '../sheet.js'
import { loadJson } from './json-loader.js'

/** @internal JSON, with comments. */
export const jsonFormat: Format = {
  name: 'JSON',
  assign: ': ',
  load: loadJson,
}

/** A JSON file for `source.config`. It may have comments and trailing commas. */
export const json = (location: Location): Document => documentOf(filesAt(location, jsonFormat))
