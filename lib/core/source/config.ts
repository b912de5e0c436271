import type { Source } from '../model/node.js'
import type { SourceNode } from '../model/source.js'

/** A config file for `source.config`. Functions such as `yaml`, `toml` and `config` make them. */
export interface Document {
  readonly _tag: 'Document'
}

/**
 * The fields behind the public type `Document`. A document carries its own functions, so only a program that imports a
 * format bundles the code for it.
 */
export interface DocumentNode extends Document {
  readonly source: (key: string | undefined) => SourceNode
  /** The document that is the table at a dotted key of this one. */
  readonly within: (key: string) => Document
}

/** The source behind `source.config`. */
export const config = (document: Document, key?: string): Source =>
  Object.freeze<SourceNode>(
    document?._tag === 'Document' && key !== '' && (key === undefined || typeof key === 'string')
      ? (document as DocumentNode).source(key)
      : {
          _tag: 'Source',
          places: () => [],
          read: () => undefined,
          lint: () => ["source.config takes a document, such as yaml('app.yaml'), and may take a key"],
        },
  )
