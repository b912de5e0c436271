// Fills in `${NAME}` in the values of `.env` files.

import { fail, type Inquiry, lacks, own, perRound, sizeLimit, variableIn } from '../../core/internal.js'
import type { Assignment } from '../format/datum.js'
import { warnDoubt } from '../format/document.js'
import { type Definition, definitionFor, isQuoted } from './definitions.js'
import { type SheetsFor, warnDollars } from './dollars.js'
import { type Piece, piecesOf, type Substitution } from './references.js'

/** The most references that lead to each other or stand inside each other. It also bounds the depth of the stack. */
const mostSteps = 100

const malformed = `has a \${ that starts neither \${NAME} nor a form such as \${NAME:-default}; write \\\${ to keep it`

/** The value of a variable, with the variables that were filled into it directly. */
interface Variable {
  readonly text: string
  readonly filled: ReadonlyMap<string, Variable>
}

/**
 * Why there is no text. After `waiting`, which means that the World lacks a variable, the rest is still gone through,
 * so that one round asks for all the variables that it can.
 */
type Halt = { readonly halt: 'failed' | 'waiting' }

const failed: Halt = { halt: 'failed' }
const waiting: Halt = { halt: 'waiting' }

/** What the work on one key, and on all that it refers to, has in common. */
interface Effort {
  readonly inquiry: Inquiry
  readonly sheetsFor: SheetsFor
  sheets?: ReturnType<SheetsFor>
  readonly done: Map<Assignment, Variable | Halt>
}

/** The work on one value. */
interface Filling {
  readonly effort: Effort
  readonly definition: Definition
  /** The names that have led here, its own included. */
  readonly trail: ReadonlyArray<string>
  readonly filled: Map<string, Variable>
  /** The plain texts that have become part of it. */
  readonly kept: Array<string>
}

const refuse = ({ effort, definition: { sheet, key } }: Filling, why: string): Halt => {
  fail(effort.inquiry, sheet.path, `the value of ${key} ${why}`)
  return failed
}

/** The variable from the environment, else from the files. It is undefined if it is not set. */
const lookUp = (name: string, filling: Filling, depth: number): Variable | Halt | undefined => {
  const { effort, definition, trail } = filling
  const { inquiry } = effort
  if (lacks(inquiry, { _tag: 'Variable', name })) return waiting
  const failure = own(inquiry.world.failures, `$${name}`)
  if (failure !== undefined) return { halt: fail(inquiry, `$${name}`, failure) }
  const text = variableIn(inquiry.world, name)
  if (typeof text === 'string') return { text, filled: new Map() }
  effort.sheets ??= effort.sheetsFor(inquiry)
  if (effort.sheets === 'failed') return failed
  const found = definitionFor(name, definition, effort.sheets)
  if (!found) return undefined
  if (name !== definition.key && trail.includes(name))
    return refuse(filling, `is circular: ${[...trail, name].join(' needs ')}`)
  const result = effort.done.get(found.setting) ?? expand(found, effort, trail, depth)
  effort.done.set(found.setting, result)
  return result
}

const fill = (
  { name, operator, colon, pieces, written }: Substitution,
  filling: Filling,
  depth: number,
): string | Halt => {
  if (depth > mostSteps) return refuse(filling, `is more than ${mostSteps} references away`)
  const variable = lookUp(name, filling, depth)
  if (variable && 'halt' in variable) return variable
  const isSet = variable !== undefined && !(colon && variable.text === '')
  if (operator === '+') return isSet ? join(pieces, filling, depth) : ''
  if (variable) filling.filled.set(name, variable)
  if (isSet) return variable.text
  if (operator === '-') {
    const text = join(pieces, filling, depth)
    // The default stands for the variable, so it is as secret as that would be.
    if (typeof text === 'string') filling.filled.set(name, { text, filled: new Map() })
    return text
  }
  // The writer's message is not expanded, since a variable in it may be a secret.
  return refuse(filling, `needs \${${name}}, which is ${variable ? 'empty' : 'not set'}${written && `: ${written}`}`)
}

const join = (pieces: ReadonlyArray<Piece>, filling: Filling, depth: number): string | Halt => {
  let text = ''
  let isWaiting = false
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      filling.kept.push(piece)
      text += piece
      continue
    }
    const word = fill(piece, filling, depth + 1)
    if (typeof word === 'string') text += word
    else if (word.halt === 'waiting') isWaiting = true
    else return word
    if (text.length > sizeLimit) return refuse(filling, 'grows beyond the limit of 16 MiB')
  }
  return isWaiting ? waiting : text
}

const expand = (
  definition: Definition,
  effort: Effort,
  above: ReadonlyArray<string>,
  depth: number,
): Variable | Halt => {
  const { sheet, key, setting } = definition
  const { inquiry, sheetsFor } = effort
  const { line, value, doubt } = setting
  if (doubt) warnDoubt(sheet, line, doubt, inquiry)
  if (!sheet.expand || !value.includes('$') || isQuoted(definition, inquiry)) return { text: value, filled: new Map() }
  const filling: Filling = { effort, definition, trail: [...above, key], filled: new Map(), kept: [] }
  const pieces = piecesOf(value)
  const text = pieces ? join(pieces, filling, depth) : refuse(filling, malformed)
  if (typeof text !== 'string') return text
  warnDollars(filling.kept, definition, sheetsFor, inquiry)
  return { text, filled: filling.filled }
}

/** The variables that have been filled into the value of a key, also by way of others, with their values. */
export const filledInto = (path: string, key: string, inquiry: Inquiry): Map<string, string> =>
  perRound(inquiry, `filled ${key} ${path}`, () => new Map<string, string>())

/**
 * The value of a definition with each `${NAME}` filled in: from the environment, else from the first sheet that sets it.
 * It warns of the doubts about each value that it uses. Undefined means that an error or a need has been noted in the
 * inquiry. No message repeats a value.
 */
export const expanded = (definition: Definition, sheetsFor: SheetsFor, inquiry: Inquiry): string | undefined => {
  const result = expand(definition, { inquiry, sheetsFor, done: new Map() }, [], 0)
  if ('halt' in result) return undefined
  const values = filledInto(definition.sheet.path, definition.key, inquiry)
  // A Set also visits what is added during the loop.
  const reached = new Set([result])
  for (const { filled } of reached)
    for (const [name, variable] of filled) {
      // A name comes again where a value refers to the one that it overrides, and the first has the whole value.
      if (!values.has(name)) values.set(name, variable.text)
      reached.add(variable)
    }
  return result.text
}
