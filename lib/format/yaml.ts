import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'
import { loadYaml } from './yaml-loader.js'

const format: Format = {
  name: 'YAML',
  assign: ': ',
  load: loadYaml,
}

/** A YAML file for `source.config`: one document, in which anchors and merge keys work. */
export const yaml = (location: Location): Document => documentOf(format, location)
