import { readLocation } from './content.js'
import { describeLocation, type Location, locationProblems, locationsFor, neededFlags } from './location.js'
import type { Source, SourceNode } from './source.js'

/** Reads the whole of the first of these files that exists, less one final line end. */
export const file = (...locations: ReadonlyArray<Location>): Source =>
  Object.freeze<SourceNode>({
    _tag: 'Source',
    places: (subject) =>
      locationsFor(locations, subject).map((location) => ({ _tag: 'File', path: describeLocation(location) })),
    needs: (subject) => neededFlags(locations, subject),
    lint: (subject) => locationProblems(locations, subject),
    read: (subject, inquiry) => {
      for (const location of locationsFor(locations, subject)) {
        const content = readLocation(location, subject, inquiry)
        if (content === 'failed') return content
        if (content)
          return { origin: { _tag: 'File', path: content.path }, words: [content.text.replace(/\r?\n$/, '')] }
      }
      return undefined
    },
  })
