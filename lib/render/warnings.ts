import type { Warning } from '../model/warning.js'
import { didYouMean, quote, tame } from '../text/words.js'

/** The message of a warning, then its hints. */
export const warningLines = (problem: Warning): Array<string> => {
  if (problem._tag === 'Deprecated')
    return [`${problem.label} is deprecated${problem.message && ': '}${problem.message}`]
  const source = tame(problem.source, 400)
  if (problem.message) return [`${source}:${problem.line}: ${tame(problem.message, 400)}`]
  switch (problem._tag) {
    case 'UnknownKey':
      return [
        `unknown key ${quote(problem.key)} in ${source}`,
        ...didYouMean(problem.suggestions.map((key) => tame(key))),
      ]
    case 'GuessedEncoding':
      return [`${source} is not UTF-8, so it was read as Windows-1252`]
  }
}
