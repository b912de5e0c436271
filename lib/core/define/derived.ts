import type { Either } from 'fp-ts/lib/Either.js'
import { invalidDefinition } from '../model/error.js'
import type { CommandNode, Input, ParamNode, RuleView } from '../model/node.js'
import { hasKey, isRequired, keyOf } from '../model/param.js'
import { put } from '../model/record.js'
import { isAsync, isThenable, messageOf } from '../model/thrown.js'
import type { Flat } from '../typing/name.js'
import type { InPlace, Unplaced } from '../typing/option.js'
import { adding } from './amend.js'
import { ruling } from './rules.js'

type Deriver<Place, Input> = Place extends Unplaced
  ? { method(input: object): unknown }['method']
  : (input: Flat<Input>) => unknown

const isValid = ({ read }: RuleView, param: ParamNode): boolean => {
  const { failed, origin, value } = read(param.name)
  const isEmpty = param.repeated && param.presence === 'required' && (value as Array<unknown> | undefined)?.length === 0
  return !failed && !isEmpty && !(origin._tag === 'Absent' && isRequired(param))
}

/**
 * A copy of the part of the input that was declared before `withDerived`, given the command as it was then. It is
 * undefined unless all of that part is valid.
 */
const inputOf = ({ params, rules = [] }: CommandNode, values: RuleView): Input | undefined => {
  const fields = params.filter((param) => hasKey(param) && !param.builtin)
  const keys = [...fields.map(({ name }) => keyOf(name)), ...rules.flatMap((rule) => rule.keys ?? [])]
  const present = keys.filter((key) => Object.hasOwn(values.input, key))
  // Only `complete` tells whether a variant or struct is whole.
  const mayLack = !values.complete && (present.length < keys.length || params.some(({ path }) => path))
  if (mayLack || !fields.every((param) => isValid(values, param))) return undefined
  return Object.fromEntries(present.map((key) => [key, values.input[key]]))
}

const derivedTooLate = (key: string): string =>
  `'${key}' is derived inside the pure parse: use withProvide for a promise`

/** Adds the field or reports why not, and says whether it did. */
const fill = ({ input, origins, errors, command }: RuleView, key: string, derive: () => unknown): boolean => {
  try {
    const result = derive() as Either<string, unknown> | undefined
    if (isThenable(result)) errors.push(invalidDefinition(command, derivedTooLate(key)))
    else if (result?._tag === 'Left') errors.push({ _tag: 'CheckFailed', command, message: messageOf(result.left) })
    else {
      put(input, key, result?._tag === 'Right' ? result.right : result)
      put(origins, key, { _tag: 'Custom', id: 'derived' })
      return true
    }
  } catch (thrown) {
    errors.push({ _tag: 'CheckFailed', command, message: messageOf(thrown) })
  }
  return false
}

/**
 * Adds a field that is computed from the input declared before it: a value, or an `Either` whose `Left` is the error's
 * message.
 */
export const withDerived = <
  Key extends string,
  Derive extends Deriver<Place, Input>,
  Place = Unplaced,
  Input = unknown,
>(
  key: Key,
  derive: Derive,
): InPlace<'derived', [Key, Derive], Place, Input> => {
  if (typeof key !== 'string' || typeof derive !== 'function')
    return adding('faults', ['withDerived takes a key, then a function'])
  return (before) =>
    ruling({
      _tag: 'Check',
      // The positionals are named so that the plan can refuse a required one on a group, where it gets no value when a
      // subcommand runs.
      names: ((before as CommandNode)?.params ?? []).flatMap(({ _tag, name }) => (_tag === 'Arg' ? name : [])),
      keys: Object.freeze([key]),
      advice: Object.freeze(isAsync(derive) ? [derivedTooLate(key)] : []),
      judge: (values) => {
        const input = inputOf(before as CommandNode, values)
        if (!input || !fill(values, key, () => (derive as (input: unknown) => unknown)(input))) values.complete = false
      },
    })(before)
}
