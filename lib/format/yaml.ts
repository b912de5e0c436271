import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf, type Format } from './document.js'

const format: Format = {
  name: 'YAML',
  read: (text) => (require('./yaml-reader.js') as typeof import('./yaml-reader.js')).readYaml(text),
}

/** A YAML file for `source.config`: one document, in which anchors and merge keys work. */
export const yaml = (location: Location): Document => documentOf(format, location)
