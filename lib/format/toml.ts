import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf } from './document.js'
import { tomlOf } from './formats.js'
import { filesAt } from './sheet.js'
import { loadToml } from './toml-loader.js'

/** A TOML file for `source.config`. */
export const toml = (location: Location): Document => documentOf(filesAt(location, tomlOf(loadToml)))
