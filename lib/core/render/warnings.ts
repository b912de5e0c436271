import type { Theme } from '../model/screen.js'
import type { Warning } from '../model/warning.js'
import { didYouMean, tame } from '../text/words.js'
import { themeFor } from './theme.js'

/** The message of a warning, then its hints. */
export const paintedLines = (problem: Warning, { culprit, hint }: Theme): Array<string> => {
  if (problem._tag === 'Deprecated')
    return [`${culprit(problem.label)} is deprecated${problem.message && ': '}${problem.message}`]
  const source = tame(problem.source, 400)
  if (problem.message) return [`${source}${problem.line ? `:${problem.line}` : ''}: ${tame(problem.message, 400)}`]
  switch (problem._tag) {
    case 'UnknownKey':
      return [
        `unknown key "${culprit(tame(problem.key))}" in ${source}`,
        ...didYouMean(
          problem.suggestions.map((key) => tame(key)),
          hint,
        ),
      ]
    case 'GuessedEncoding':
      return [`${source} is not UTF-8, so it was read as Windows-1252`]
  }
}

/** The message of a warning, then its hints, without colour. */
export const warningLines = (problem: Warning): Array<string> => paintedLines(problem, themeFor({}))
