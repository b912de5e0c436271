import type { Warning } from '../model/warning.js'
import { didYouMean, quote, tame } from '../text/words.js'

/** The message of a warning, then its hints. */
export const warningLines = (problem: Warning): Array<string> => {
  switch (problem._tag) {
    case 'Deprecated':
      return [`${problem.label} is deprecated${problem.message && ': '}${problem.message}`]
    case 'UnknownKey':
      return [
        `unknown key ${quote(problem.key)} in ${tame(problem.source, 400)}`,
        ...didYouMean(problem.suggestions.map((key) => tame(key))),
      ]
    case 'GuessedEncoding':
      return [`${tame(problem.source, 400)} is not UTF-8, so it was read as Windows-1252`]
  }
}
