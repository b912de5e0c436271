import type { ParamNode, RuleView } from '../model/node.js'
import { isGiven, isRequired, keyOf, toField } from '../model/param.js'
import { put } from '../model/record.js'
import type { Amendment } from '../typing/option.js'
import type { Flag } from '../typing/param.js'
import { adding, amend, extend } from './amend.js'
import { byPrecedence } from './precedence.js'
import { conflict, isUsed, missingOneOf, ruling } from './rules.js'

interface Variant {
  readonly tag: string
  readonly flags: ReadonlyArray<ParamNode>
}

/** The variant that the user chose, or undefined after an error. A variant without flags is chosen by giving none. */
const choose = (values: RuleView, variants: ReadonlyArray<Variant>): Variant | undefined => {
  const firstGiven = ({ flags }: Variant): string | undefined => flags.find(({ name }) => isUsed(values, name))?.name
  const chosen = variants.filter((variant) => firstGiven(variant) !== undefined)
  if (chosen.length === 1) return chosen[0]
  if (chosen.length > 1) conflict(values, chosen.map(firstGiven) as Array<string>)
  else if (!variants.some(({ flags }) => flags.some(({ name }) => values.read(name).failed))) {
    const empty = variants.find(({ flags }) => flags.length === 0)
    if (empty) return empty
    missingOneOf(
      values,
      variants.map(({ flags }) => ((flags.find(isRequired) ?? flags[0]) as ParamNode).name),
    )
  }
  return undefined
}

const judge = (values: RuleView, key: string, variants: ReadonlyArray<Variant>): void => {
  const variant = choose(values, variants)
  if (!variant) {
    values.complete = false
    return
  }
  const fields = { _tag: variant.tag }
  for (const flag of variant.flags) {
    const reading = values.read(flag.name)
    if (!values.demand(flag.name)) values.complete = false
    put(fields, keyOf(flag.name), toField(flag, reading))
    put(values.origins, `${key}.${keyOf(flag.name)}`, reading.origin)
  }
  put(values.input, key, fields)
  put(
    values.origins,
    key,
    variant.flags.map(({ name }) => values.read(name)).find(isGiven)?.origin ?? { _tag: 'Absent' },
  )
}

const isFlags = (flags: unknown): boolean => Array.isArray(flags) && flags.every((flag) => flag?._tag === 'Flag')

/** The mistakes that would make a field or a whole variant unreachable. */
const faultsOf = (key: string, variants: ReadonlyArray<Variant>): Array<string> => {
  const faults = variants.flatMap(({ tag, flags }) =>
    ['_tag', ...new Set(flags.map(({ name }) => name))]
      .map(keyOf)
      .filter((field, at, fields) => fields.indexOf(field) < at)
      .map((field) => `the variant '${tag}' has the key '${field}' twice`),
  )
  if (variants.filter(({ flags }) => flags.length === 0).length > 1)
    faults.push(`only one variant of '${key}' can be without flags`)
  return faults
}

/** Accepts exactly one of several sets of flags, and puts it in `input[key]` as a union tagged by `_tag`. */
export const withVariants = <Key extends string, Sets extends Record<string, readonly [] | ReadonlyArray<Flag>>>(
  key: Key,
  sets: Sets,
): Amendment<'variants', [Key, Sets]> => {
  if (!sets || !Object.values(sets).every(isFlags))
    return adding('faults', [`the variants of '${key}' must be arrays of flags`])
  const variants = Object.entries(sets).map(
    ([tag, flags]): Variant => ({
      tag,
      flags: flags.map((flag) =>
        amend(flag, { path: Object.freeze([key, keyOf(flag.name)]), variant: tag, conditional: true }),
      ),
    }),
  )
  const rivals = Object.freeze(variants.map(({ flags }) => Object.freeze(flags.map(({ name }) => name))))
  const filled = variants.filter(({ flags }) => flags.length > 0)
  const withRule = ruling({
    _tag: 'Variants',
    names: rivals.flat(),
    rivals,
    silences: byPrecedence,
    tags: Object.freeze(Object.keys(sets)),
    keys: Object.freeze([key]),
    describe: (label) => {
      const word = (flag: ParamNode): string => (isRequired(flag) ? label(flag.name) : `[${label(flag.name)}]`)
      const choices = filled.map(({ flags }) =>
        (flags.some(isRequired) ? flags.map(word) : flags.map(({ name }) => label(name))).join(' '),
      )
      return `${filled.length < variants.length ? 'At most' : 'Exactly'} one of: ${choices.join(' | ')}`
    },
    judge: (values) => judge(values, key, variants),
  })
  const params = variants.flatMap(({ flags }) => flags)
  return (self) => withRule(extend(extend(self, 'faults', faultsOf(key, variants)), 'params', params))
}
