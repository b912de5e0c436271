import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf } from './document.js'
import { yamlOf } from './formats.js'
import { filesAt } from './sheet.js'
import { loadYaml } from './yaml-loader.js'

/** A YAML file for `source.config`: one document, in which anchors and merge keys work. */
export const yaml = (location: Location): Document => documentOf(filesAt(location, yamlOf(loadYaml)))
