import type { Document, Location } from '../../../index.js'
import { documentOf } from '../document.js'
import { type Format, filesAt } from '../sheet.js'
import { loadToml } from './toml-loader.js'

/** @internal TOML. */
export const tomlFormat: Format = {
  name: 'TOML',
  assign: ' = ',
  load: loadToml,
}

/** A TOML file for `source.config`. */
export const toml = (location: Location): Document => documentOf(filesAt(location, tomlFormat))
