import type { Source } from '../model/node.js'
import type { SourceNode } from '../model/source.js'
import { readLocation } from './content.js'
import { describeLocation, type Location, locationProblems, locationsFor, neededFlags } from './location.js'

/** The source behind `source.file`. */
export const file = (...locations: ReadonlyArray<Location>): Source =>
  Object.freeze<SourceNode>({
    _tag: 'Source',
    places: (slot) =>
      locationsFor(locations, slot).map((location) => ({ _tag: 'File', path: describeLocation(location) })),
    needs: (slot) => neededFlags(locations, slot),
    lint: (slot) => locationProblems(locations, slot),
    read: (slot, inquiry) => {
      for (const [layer, location] of locationsFor(locations, slot).entries()) {
        const layers = readLocation(location, slot, inquiry)
        if (layers === 'failed') return layers
        const [content] = layers
        if (content)
          return { origin: { _tag: 'File', path: content.path }, words: [content.text.replace(/\r?\n$/, '')], layer }
      }
      return undefined
    },
  })
