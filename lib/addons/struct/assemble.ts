// Puts the values of a struct's flags back into its shape.

import * as E from 'fp-ts/lib/Either.js'
import { type Input, isSupplied, type ParamNode, put, type RuleView, readWord } from '../../core/internal.js'
import type { Origin } from '../../index.js'
import { holds } from './field.js'
import type { Codec } from './shape.js'

/** A struct or field, with all that is needed to fill it. */
export interface Part {
  readonly path: ReadonlyArray<string>
  /**
   * Whether it can do without a value. It then takes the value of `blank` if there is one, and is otherwise left out.
   */
  readonly optional: boolean
  readonly blank: { readonly value: unknown } | undefined
  /** The refinements to check on a whole struct or array. A single word's refinements are checked as it is decoded. */
  readonly refinements: ReadonlyArray<Codec>
  /** A field's own flag or positional, or all of those in a struct. */
  readonly params: ReadonlyArray<ParamNode>
  readonly members: ReadonlyArray<Part> | undefined
}

type Assembled = { readonly value: unknown } | 'absent' | 'failed'

/** The message that a refinement was given with `withMessage`. */
const ownMessage = (refinement: Codec, typed: unknown): string | undefined => {
  try {
    const result = readWord(refinement, refinement.encode(typed) as string, {})
    return E.isLeft(result) && result.left.verbatim ? result.left.expected : undefined
  } catch {
    return undefined
  }
}

const refine = (values: RuleView, { refinements, params, members }: Part, value: unknown): Assembled => {
  const broken = refinements.find((refinement) => !holds(refinement, value))
  if (!broken) return { value }
  const labels = params.filter(({ hidden }) => !hidden || !members).map(({ name }) => values.label(name))
  // A codec's own message may repeat a secret.
  const own = params.some(({ secret }) => secret) ? undefined : ownMessage(broken, value)
  const message = own ?? `${labels.join(', ')} must ${members ? 'together make' : 'be'} a valid ${broken.name}`
  values.errors.push({ _tag: 'CheckFailed', command: values.command, message })
  return 'failed'
}

const originOf = (values: RuleView, { params }: Part): Origin => {
  const readings = params.map(({ name }) => values.read(name))
  const reading = readings.find(isSupplied) ?? readings.find(({ origin }) => origin._tag === 'Default')
  return reading?.origin ?? { _tag: 'Absent' }
}

const assembleField = (values: RuleView, part: Part): Assembled => {
  const { name } = part.params[0] as ParamNode
  if (!values.demand(name)) return 'failed'
  const { value, origin } = values.read(name)
  return part.optional && origin._tag === 'Absent' ? (part.blank ?? 'absent') : refine(values, part, value)
}

const assembleStruct = (values: RuleView, part: Part): Assembled => {
  const value: Input = {}
  let failed = false
  for (const member of part.members ?? []) {
    // Even `--db-ssl=false` is a reason for `db` to be there.
    const isLeftOut =
      member.members && member.optional && !member.params.some(({ name }) => isSupplied(values.read(name)))
    put(values.origins, member.path.join('.'), isLeftOut ? { _tag: 'Absent' } : originOf(values, member))
    const assembled = isLeftOut
      ? (member.blank ?? 'absent')
      : (member.members ? assembleStruct : assembleField)(values, member)
    if (assembled === 'failed') failed = true
    else if (assembled !== 'absent') put(value, member.path.at(-1) as string, assembled.value)
  }
  return failed ? 'failed' : refine(values, part, value)
}

/** Adds the fields of a struct to the input, or reports why it cannot. */
export const assemble = (values: RuleView, struct: Part): void => {
  const assembled = assembleStruct(values, struct)
  if (typeof assembled === 'string') values.complete = false
  else for (const [key, value] of Object.entries(assembled.value as Input)) put(values.input, key, value)
}
