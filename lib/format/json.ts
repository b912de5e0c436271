import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf } from './document.js'
import { jsonOf } from './formats.js'
import { loadJson } from './json-loader.js'
import { filesAt } from './sheet.js'

/** A JSON file for `source.config`. It may have comments and trailing commas. */
export const json = (location: Location): Document => documentOf(filesAt(location, jsonOf(loadJson)))
