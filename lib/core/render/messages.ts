// The wording of every error.

import type { ParseError } from '../model/error.js'
import type { Origin, Place } from '../model/origin.js'
import type { Theme } from '../model/screen.js'
import { shellWord } from '../text/shell.js'
import { describePlace, didYouMean, invocation, list, tame } from '../text/words.js'
import { themeFor } from './theme.js'

const from = (origin: Origin | undefined): string => {
  const place = origin?._tag === 'Default' ? 'its default' : origin && describePlace(origin)
  return place ? ` from ${tame(place, 400)}` : ''
}

const whereItGoes = (error: ParseError & { _tag: 'UnknownFlag' }, program: string, { flag, hint }: Theme): string => {
  const { actual, suggestions, command, implied, owner = '' } = error
  const below = owner.length < command.length && command.slice(owner.length).trim().split(' ')[0]
  const whole = invocation(program, owner)
  const where = implied ? `right after '${whole}'` : below ? `before '${below}'` : `after '${owner.split(' ').pop()}'`
  return `${flag(suggestions[0] ?? actual)} is a flag of '${whole}': put it ${hint(where)}`
}

/** The message of an error, then its hints; plain, unless there is a theme. */
export const linesOf = (problem: ParseError, program: string, theme: Theme = themeFor({})): Array<string> => {
  const { flag, culprit, hint } = theme
  const blamed = (word: string): string => `"${word && culprit(tame(word))}"`
  const all = (labels: ReadonlyArray<string>, conjunction: string): string =>
    list(
      labels.map((label) => culprit(label)),
      conjunction,
    )
  const waysToFill = (places: ReadonlyArray<Place>): Array<string> => [
    ...new Set(
      places.map((place) => `${place._tag === 'File' ? 'write' : 'set'} ${hint(tame(describePlace(place), 400))}`),
    ),
  ]
  const otherWays = (places: ReadonlyArray<Place> | undefined): Array<string> =>
    places ? [`You can also ${list(waysToFill(places), 'or')}`] : []
  switch (problem._tag) {
    case 'UnknownFlag': {
      const { actual, owner, suggestions, positional } = problem
      if (positional) return [`unknown flag ${blamed(actual)}`, `If it is an argument, put ${hint('--')} before it`]
      const hints = owner === undefined ? didYouMean(suggestions, hint) : [whereItGoes(problem, program, theme)]
      return [`${problem.ambiguous ? 'ambiguous' : 'unknown'} flag ${culprit(tame(actual))}`, ...hints]
    }
    case 'UnknownCommand':
      return [
        `${problem.ambiguous ? 'ambiguous' : 'unknown'} command ${blamed(problem.actual)}`,
        ...didYouMean(problem.suggestions, hint),
      ]
    case 'UnexpectedArg': {
      const { actual, next } = problem
      const hints =
        next === undefined ? [] : [`After it, "${tame(next)}" is only an argument: ${hint('leave the -- out')}`]
      return [`unexpected argument ${blamed(actual)}`, ...hints]
    }
    case 'MissingValue': {
      const { label, next, count } = problem
      const hints =
        next === undefined
          ? []
          : [`If "${tame(next)}" is the value, write ${hint(`${label}=${tame(shellWord(next))}`)}`]
      return [`${culprit(label)} needs ${count ? `${count} values` : 'a value'}`, ...hints]
    }
    case 'MissingFlag':
    case 'MissingArg': {
      const { label, places } = problem
      const ways = [`Pass ${hint(label)}`, ...waysToFill(places)]
      return [`missing ${culprit(label)}`, ...(places.length > 0 ? [list(ways, 'or')] : [])]
    }
    case 'InvalidValue': {
      const { label, actual, expected, verbatim, origin, suggestions } = problem
      const got = ((actual === undefined ? '' : `got ${blamed(actual)}`) + from(origin)).trim()
      const cause = verbatim ? `is not valid: ${tame(expected, 400)}` : `must be ${tame(expected, 2000)}`
      return [`${(actual ? flag : culprit)(label)} ${cause}${got && ` (${got})`}`, ...didYouMean(suggestions, hint)]
    }
    case 'Conflict': {
      const given = problem.labels.map((label, at) => culprit(label) + from(problem.origins[at]))
      return [`${list(given, 'and')} cannot be used together`]
    }
    case 'MissingOneOf':
      return [
        `missing ${problem.labels.length > 1 ? 'one of ' : ''}${all(problem.labels, 'or')}`,
        ...otherWays(problem.places),
      ]
    case 'MissingDependency':
      return [`${flag(problem.label)} requires ${all(problem.labels, 'and')}`, ...otherWays(problem.places)]
    case 'CheckFailed':
      return problem.message.split(/\r?\n/).map((line) => tame(line, 2000))
    case 'InvalidDefinition':
      return [`invalid definition of '${invocation(program, problem.command)}': ${tame(problem.message, 2000)}`]
    case 'SourceFailed':
      return [
        `${culprit(tame(problem.source, 400) + (problem.line ? `:${problem.line}` : ''))}: ${tame(problem.message, 400)}`,
      ]
  }
}
