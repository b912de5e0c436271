import type { Document, Location } from '../../../index.js'
import { documentOf } from '../document.js'
import { type Format, filesAt } from '../sheet.js'
import { loadYaml } from './yaml-loader.js'

/** @internal YAML. */
export const yamlFormat: Format = {
  name: 'YAML',
  assign: ': ',
  load: loadYaml,
}

/** A YAML file for `source.config`: one document, in which anchors and merge keys work. */
export const yaml = (location: Location): Document => documentOf(filesAt(location, yamlFormat))
