// The wording of every error.
import type { ParseError } from '../model/error.js'
import type { Origin, Place } from '../model/origin.js'
import { describePlace, didYouMean, invocation, list, quote, shellWord, tame } from '../text/words.js'

const from = (origin: Origin | undefined): string => {
  const place = origin && describePlace(origin)
  return place ? ` from ${tame(place, 400)}` : ''
}

const wayToFill = (place: Origin): string =>
  `${place._tag === 'File' ? 'write' : 'set'} ${tame(describePlace(place), 400)}`

const whereItGoes = (error: ParseError & { _tag: 'UnknownFlag' }, owner: string, program: string): string => {
  const { actual, suggestions, command, implied } = error
  const below = owner.length < command.length && command.slice(owner.length).trim().split(' ')[0]
  const whole = invocation(program, owner)
  const where = implied ? `right after '${whole}'` : below ? `before '${below}'` : `after '${owner.split(' ').pop()}'`
  return `${suggestions[0] ?? actual} is a flag of '${whole}': put it ${where}`
}

const otherWays = (places: ReadonlyArray<Place> | undefined): Array<string> =>
  places ? [`You can also ${list([...new Set(places.map(wayToFill))], 'or')}`] : []

/** The message of an error, then its hints. */
export const linesOf = (problem: ParseError, program: string): Array<string> => {
  switch (problem._tag) {
    case 'UnknownFlag': {
      const { actual, owner, suggestions, positional } = problem
      if (positional) return [`unknown flag ${quote(actual)}`, 'If it is an argument, put -- before it']
      const hints = owner === undefined ? didYouMean(suggestions) : [whereItGoes(problem, owner, program)]
      return [`${problem.ambiguous ? 'ambiguous' : 'unknown'} flag ${tame(actual)}`, ...hints]
    }
    case 'UnknownCommand':
      return [
        `${problem.ambiguous ? 'ambiguous' : 'unknown'} command ${quote(problem.actual)}`,
        ...didYouMean(problem.suggestions),
      ]
    case 'UnexpectedArg': {
      const { actual, next } = problem
      const hints = next === undefined ? [] : [`After it, ${quote(next)} is only an argument: leave the -- out`]
      return [`unexpected argument ${quote(actual)}`, ...hints]
    }
    case 'MissingValue': {
      const { label, next, count } = problem
      const hints =
        next === undefined ? [] : [`If ${quote(next)} is the value, write ${label}=${tame(shellWord(next))}`]
      return [`${label} needs ${count ? `${count} values` : 'a value'}`, ...hints]
    }
    case 'MissingFlag':
    case 'MissingArg': {
      const { label, places } = problem
      const ways = [`Pass ${label}`, ...new Set(places.map(wayToFill))]
      return [`missing ${label}`, ...(places.length > 0 ? [list(ways, 'or')] : [])]
    }
    case 'InvalidValue': {
      const { label, actual, expected, verbatim, origin, suggestions } = problem
      const got = ((actual === undefined ? '' : `got ${quote(actual)}`) + from(origin)).trim()
      const cause = verbatim ? `is not valid: ${tame(expected, 400)}` : `must be ${tame(expected, 2000)}`
      return [`${label} ${cause}${got && ` (${got})`}`, ...didYouMean(suggestions)]
    }
    case 'Conflict': {
      const given = problem.labels.map((label, at) => label + from(problem.origins[at]))
      return [`${list(given, 'and')} cannot be used together`]
    }
    case 'MissingOneOf':
      return [
        `missing ${problem.labels.length > 1 ? 'one of ' : ''}${list(problem.labels, 'or')}`,
        ...otherWays(problem.places),
      ]
    case 'MissingDependency':
      return [`${problem.label} requires ${list(problem.labels, 'and')}`, ...otherWays(problem.places)]
    case 'CheckFailed':
      return problem.message.split(/\r?\n/).map((line) => tame(line, 2000))
    case 'InvalidDefinition':
      return [`invalid definition of '${invocation(program, problem.command)}': ${tame(problem.message, 2000)}`]
    case 'SourceFailed':
      return [`${tame(problem.source, 400)}${problem.line ? `:${problem.line}` : ''}: ${tame(problem.message, 400)}`]
  }
}
