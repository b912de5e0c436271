import { readLocation } from './content.js'
import { describeLocation, type Location, locationProblems, locationsFor, neededFlags } from './location.js'
import type { Source, SourceNode } from './source.js'

/** The source behind `source.file`. */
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
