// Options that judge several values together.
import type { Either } from 'fp-ts/lib/Either.js'
import { invalidDefinition, type Lacking } from '../model/error.js'
import type { Rule, RuleView } from '../model/node.js'
import { hasValue, isGiven } from '../model/param.js'
import { isAsync, isThenable, messageOf } from '../model/thrown.js'
import type { Declared } from '../typing/constraints.js'
import type { Flat } from '../typing/name.js'
import type { InPlace, Unplaced } from '../typing/option.js'
import { append, editing } from './amend.js'
import { byPrecedence } from './precedence.js'

type Names<Place, Input, Traits> = Place extends Unplaced ? string : Declared<Input, Traits>

/** The option that adds a rule. */
export const ruling = (rule: Rule): ((self: unknown) => never) => {
  const names = Object.freeze([...rule.names])
  return editing((draft) => append(draft, 'rules', [Object.freeze({ ...rule, names, after: draft.params })]))
}

/** Reports that these names were given together. */
export const conflict = ({ errors, command, label, read }: RuleView, names: ReadonlyArray<string>): void => {
  errors.push({
    _tag: 'Conflict',
    command,
    names,
    labels: names.map(label),
    origins: names.map((name) => read(name).origin),
  })
}

/** What an error says of the flags that lack a value. */
const lacking = ({ label, places }: RuleView, names: ReadonlyArray<string>): Lacking => {
  const all = names.flatMap(places)
  return { names: [...names], labels: names.map(label), ...(all.length > 0 && { places: all }) }
}

/** Reports that none of these names was given. */
export const missingOneOf = (values: RuleView, names: ReadonlyArray<string>): void => {
  values.errors.push({ _tag: 'MissingOneOf', command: values.command, ...lacking(values, names) })
}

/**
 * Whether the user gave a value. An invalid word on argv counts, as the user clearly meant to use the flag. An invalid
 * value from a source does not, as it may have meant "off".
 */
export const isUsed = ({ read }: RuleView, name: string): boolean =>
  read(name).failed ? read(name).origin._tag === 'Argv' : isGiven(read(name))

// A value with an error of its own is not also missing.
const isAbsent = ({ read }: RuleView, name: string): boolean => !read(name).failed && !hasValue(read(name))

/** Allows at most one of these flags. One from argv or a higher source overrides another, and defaults never conflict. */
export const withExclusive = <
  Name extends Names<Place, Input, Traits>,
  Place = Unplaced,
  Input = unknown,
  Traits = unknown,
>(
  ...names: ReadonlyArray<Name>
): InPlace<'names', Name, Place, Input, Traits> =>
  ruling({
    _tag: 'Exclusive',
    names,
    rivals: Object.freeze(names.map((name) => Object.freeze([name]))),
    silences: byPrecedence,
    describe: (label) => `At most one of: ${names.map(label).join(', ')}`,
    judge: (values) => {
      const given = names.filter((name) => isUsed(values, name))
      if (given.length > 1) conflict(values, given)
    },
  })

/** Demands a value for at least one of these flags. */
export const withAtLeastOne = <
  Name extends Names<Place, Input, Traits>,
  Place = Unplaced,
  Input = unknown,
  Traits = unknown,
>(
  ...names: ReadonlyArray<Name>
): InPlace<'names', Name, Place, Input, Traits> =>
  ruling({
    _tag: 'AtLeastOne',
    names,
    describe: (label) => `At least one of: ${names.map(label).join(', ')}`,
    judge: (values) => {
      if (names.every((name) => isAbsent(values, name))) missingOneOf(values, names)
    },
  })

/** Demands a value for each of `others` whenever `name` is given. */
export const withRequires = <
  Name extends Names<Place, Input, Traits>,
  Place = Unplaced,
  Input = unknown,
  Traits = unknown,
>(
  name: Name,
  ...others: ReadonlyArray<Name>
): InPlace<'names', Name, Place, Input, Traits> =>
  ruling({
    _tag: 'Requires',
    names: [name, ...others],
    describe: (label) => `${label(name)} requires ${others.map(label).join(', ')}`,
    judge: (values) => {
      const { errors, command, label } = values
      const names = others.filter((other) => isAbsent(values, other))
      if (names.length > 0 && isUsed(values, name))
        errors.push({ _tag: 'MissingDependency', command, name, label: label(name), ...lacking(values, names) })
    },
  })

// `Either` is written out twice, since the compiler's error would show the name of an alias in its place.
type Checker<Place, Input> = Place extends Unplaced
  ? { method(input: object): Either<string, unknown> }['method']
  : (input: Flat<Input>) => Either<string, unknown>

const notAnEither = 'a check must return an Either'

/** Adds any other rule: a `Left` is the error's message. It runs only when every value of the command is valid. */
export const withCheck = <Check extends Checker<Place, Input>, Place = Unplaced, Input = unknown>(
  check: Check,
): InPlace<'check', Check, Place, Input> =>
  ruling({
    _tag: 'Check',
    names: [],
    advice: Object.freeze(isAsync(check) ? [notAnEither] : []),
    judge: ({ complete, input, errors, command }) => {
      if (!complete) return
      try {
        const verdict = (check as (input: unknown) => Either<string, unknown>)(input)
        if (verdict?._tag === 'Left') errors.push({ _tag: 'CheckFailed', command, message: messageOf(verdict.left) })
        else if (isThenable(verdict) || verdict?._tag !== 'Right') errors.push(invalidDefinition(command, notAnEither))
      } catch (thrown) {
        errors.push({ _tag: 'CheckFailed', command, message: messageOf(thrown) })
      }
    },
  })
