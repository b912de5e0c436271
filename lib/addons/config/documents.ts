import { type DocumentNode, isUrl, isWindows, list, own } from '../../core/internal.js'
import type { Document, Location } from '../../index.js'
import { documentOf } from '../format/document.js'
import { dotenvFormat } from '../format/dotenv/dotenv.js'
import { jsonFormat } from '../format/json/json.js'
import { type Format, filesAt } from '../format/sheet.js'
import { tomlFormat } from '../format/toml/toml.js'
import { yamlFormat } from '../format/yaml/yaml.js'

const formats: Readonly<Record<string, Format>> = {
  '.json': jsonFormat,
  '.jsonc': jsonFormat,
  '.yaml': yamlFormat,
  '.yml': yamlFormat,
  '.toml': tomlFormat,
  '.env': dotenvFormat,
}

/**
 * Whether a text is JSON with comments. YAML reads plain JSON too, but would take a comment for part of the next key.
 */
const hasJsonComments = (text: string): boolean =>
  /^\s*(\{|\/[/*])/.test(text) &&
  /(^|[\s,{}[\]"])\/[/*]/.test(text.replace(/"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'|#.*/g, '""'))

/** The format of a file without an extension. */
export const unnamedFormat: Format = {
  name: 'YAML',
  assign: ': ',
  load: () => (text) => (hasJsonComments(text) ? jsonFormat : yamlFormat).load()(text),
}

/** The last part of a path, or of a URL's path. */
export const baseName = (address: string): string =>
  (isUrl(address) ? new URL(address).pathname : address).split(isWindows(address) ? /[\\/]/ : '/').pop() as string

/** The format that a file's name asks for, or why there is none. */
export const formatOf = (address: string): Format | string => {
  const name = baseName(address).toLowerCase()
  const dot = name.lastIndexOf('.')
  const known = own(formats, name.slice(dot)) ?? (name.startsWith('.env.') ? dotenvFormat : undefined)
  return known ?? (dot < 1 ? unnamedFormat : `its extension is not one of ${list(Object.keys(formats), 'or')}`)
}

/** A file for `source.config`, in the format that its extension names. A name without one, such as `.apprc`, is YAML or JSON. */
export const config = (location: Location): Document => documentOf(filesAt(location, formatOf))

/** A document that stands for a mistake in a definition, which `lint` and `parse` report. */
export const mistaken = (problem: string): Document => {
  const document: Document = Object.freeze<DocumentNode>({
    _tag: 'Document',
    source: () => ({ _tag: 'Source', places: () => [], read: () => undefined, lint: () => [problem] }),
    within: () => document,
  })
  return document
}

/** The table at a dotted key, such as `tool.ship`, as a document of its own. A search passes over a file without the key. */
export const within = (document: Document, key: string): Document =>
  document?._tag === 'Document' && typeof key === 'string' && !key.split('.').includes('')
    ? (document as DocumentNode).within(key)
    : mistaken("within takes a document and a key, such as 'tool.ship'")
