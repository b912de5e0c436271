// Describes what a value takes, as JSON Schema. An MCP tool's schema has the one plain form of a value, and a config
// file's has every form that the program reads.
import {
  choicesOf,
  defaultWords,
  type Hints,
  hintsOf,
  isUrl,
  type ParamNode,
  splitParts,
  textHints,
} from '../../core/internal.js'

/** A JSON Schema, as data that `JSON.stringify` keeps whole. */
export type JsonSchema = { readonly [keyword: string]: unknown }

/** The pattern for exactly this text. */
export const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')

/** The pattern for this text in any letter case. A schema's pattern takes no flags. */
export const inAnyCase = (text: string): string =>
  literally(text).replace(/\p{L}/gu, (letter) => {
    const cases = [...new Set([letter, letter.toLowerCase(), letter.toUpperCase()])]
    return cases.length > 1 && cases.every((one) => one.length === letter.length) ? `[${cases.join('')}]` : letter
  })

/** The schema for whatever fits one of several. Lists of types are avoided, as strict validators refuse them. */
export const anyOf = (...schemas: ReadonlyArray<JsonSchema>): JsonSchema => {
  const members = schemas.flatMap((schema) => (Object.keys(schema).join() === 'anyOf' ? schema.anyOf : schema))
  const distinct = new Map(members.map((member) => [JSON.stringify(member), member as JsonSchema]))
  if (distinct.has('{}')) return {}
  return distinct.size === 1 ? (members[0] as JsonSchema) : { anyOf: [...distinct.values()] }
}

/** The schema of a key that has no value. */
export const blank: JsonSchema = { type: 'null' }

const text = (pattern?: string): JsonSchema =>
  pattern === undefined ? { type: 'string' } : { type: 'string', pattern: `^(?:${pattern})$` }

/**
 * The placeholder of a built-in value, such as `duration`, which tells which one it is. `value.custom` may have the
 * same placeholder, and is told apart by expecting "a valid …".
 */
const builtinOf = ({ expected, placeholder }: Hints): string | undefined =>
  expected === `a valid ${placeholder}` ? undefined : placeholder

const isWhole = (hints: Hints): boolean => /^(integer|port)$/.test(hints.placeholder ?? '')

const inBase: Readonly<Record<number, string>> = {
  2: '(?:0[bB])?[01]+',
  8: '(?:0[oO])?[0-7]+',
  16: '(?:0[xX])?[0-9a-fA-F]+',
}

/** A pattern that every valid word fits, where one is known. */
const patternOf = (hints: Hints): string | undefined => {
  const { choices, kind, radix, paired, parts } = hints
  if (parts) return `\\s*(?:\\[[\\s\\S]*|\\S+(?:\\s+\\S+){${parts.length - 1}}\\s*)`
  if (choices) return choices.map(literally).join('|')
  if (kind === 'boolean') return inAnyCase('true t yes y on 1 false f no n off 0').replaceAll(' ', '|')
  if (kind === 'decimal') return isWhole(hints) ? '[+-]?\\d+' : '[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?'
  if (radix) return inBase[radix]
  if (paired) return `[^=]+=(?:${patternOf(paired) ?? '[\\s\\S]*'})`
  if (kind === 'path') return '[\\s\\S]+'
  if (builtinOf(hints) === 'duration') return '0|(?:[\\d.]+(?:[dhm]|[mnu\u00b5\u03bc]?s))+'
  if (builtinOf(hints) === 'size') return '\\d+|\\d*\\.0+|[\\d.]+ ?(?:[kKmMgGtTpP][iI]?)?[bB]'
  return builtinOf(hints) === 'url' ? '\\s*[a-zA-Z][a-zA-Z\\d+.-]*:[\\s\\S]*' : undefined
}

/** A word as the number or boolean that JSON would hold in its place, if there is one. */
const literalOf = (word: string): number | boolean | undefined => {
  if (word === 'true' || word === 'false') return word === 'true'
  return Number.isFinite(+word) && String(+word) === word ? +word : undefined
}

/** A word as the data that `plainSchema` describes. */
const dataOf = (word: string, { kind, parts }: Hints, isForFile = false): unknown => {
  if (parts) return splitParts(word).map((part, at) => dataOf(part, parts[at] as Hints, isForFile))
  // In a file, a string is read as JSON text.
  if (isForFile && word[0] === '"') return word
  if (kind === 'decimal' || kind === 'boolean') return literalOf(word) ?? word
  try {
    return kind === 'json' ? JSON.parse(word) : word
  } catch {
    return word
  }
}

/** A bound that is infinite, or more than a JSON number can hold, is left out. */
const boundsOf = ({ bounds }: Hints): JsonSchema => ({
  ...(Number.isFinite(bounds?.min) && { minimum: bounds?.min }),
  ...(Number.isFinite(bounds?.max) && { maximum: bounds?.max }),
})

const tupleOf = (keyword: string, parts: ReadonlyArray<JsonSchema>): JsonSchema => ({
  type: 'array',
  [keyword]: parts,
  minItems: parts.length,
  maxItems: parts.length,
})

/** The one plain form of a value, in the 2020-12 dialect. */
export const plainSchema = (hints: Hints): JsonSchema => {
  const { choices, kind, parts } = hints
  // Some clients refuse an array that has no `items`.
  if (parts) return { ...tupleOf('prefixItems', parts.map(plainSchema)), items: anyOf(...parts.map(plainSchema)) }
  if (kind === 'json') return {}
  if (kind === 'boolean') return { type: 'boolean' }
  if (choices)
    return { type: kind === 'decimal' ? 'number' : 'string', enum: choices.map((word) => dataOf(word, hints)) }
  if (kind === 'decimal') return { type: isWhole(hints) ? 'integer' : 'number', ...boundsOf(hints) }
  return kind === 'path' ? { type: 'string', minLength: 1 } : text(patternOf(hints))
}

/** Every form in which a config file may hold one value, in draft 7. Each scalar is read as its text. */
const lenientSchema = (hints: Hints): JsonSchema => {
  const { choices, kind, radix, paired, parts } = hints
  const word = text(patternOf(hints))
  if (parts) return anyOf(tupleOf('items', parts.map(lenientSchema)), word)
  if (kind === 'json') return {}
  if (choices) return { enum: [...new Set(choices.flatMap((choice) => [choice, literalOf(choice) ?? choice]))] }
  if (kind === 'boolean') return anyOf({ type: 'boolean' }, { enum: [0, 1] }, word)
  if (kind === 'decimal') return anyOf(plainSchema(hints), word)
  // An editor does not see in which base a number was written, so any digits pass.
  if (radix || builtinOf(hints) === 'size') return anyOf(word, { type: 'integer', minimum: 0 })
  if (paired) {
    const additionalProperties = anyOf(lenientSchema(paired), blank)
    return anyOf({ type: 'object', propertyNames: text('[^=]+'), additionalProperties }, word)
  }
  if (builtinOf(hints) === 'duration') return anyOf(word, { const: 0 })
  return builtinOf(hints) === 'url' ? word : anyOf(word, { type: 'number' }, { type: 'boolean' })
}

/** The schema for values in one text, with a separator between them. */
const separatedSchema = (hints: Hints, separator: string): JsonSchema => {
  const item = patternOf(hints)
  // Only items from a closed set get a pattern. For one that may hold the separator, it would be slow and no stricter.
  const isClosed = item && (hints.choices || hints.radix || hints.kind === 'decimal' || hints.kind === 'boolean')
  return text(isClosed ? `(?:${item})(?:${literally(separator)}(?:${item}))*` : undefined)
}

/**
 * The hints of a secret, without any choices. Its value would be among them, and in the `expected` text that lists
 * them.
 */
const discreet = (hints: Hints): Hints => {
  const { choices, parts, paired } = hints
  if (choices) return textHints
  if (!parts && !paired) return hints
  return { ...textHints, ...(parts && { parts: parts.map(discreet) }), ...(paired && { paired: discreet(paired) }) }
}

/** The same hints with only the choices that are really taken. */
const sifted = (hints: Hints): Hints => {
  const { parts, paired } = hints
  return {
    ...hints,
    choices: choicesOf(hints),
    ...(parts && { parts: parts.map(sifted) }),
    ...(paired && { paired: sifted(paired) }),
  }
}

/** The hints of a flag or positional that may be shown. */
export const shownHints = ({ value, secret, mode }: ParamNode): Hints => {
  const hints = hintsOf(value)
  if (mode === 'count') return { ...hints, bounds: { min: 0, max: Infinity } }
  return secret ? discreet(hints) : sifted(hints)
}

/** Every form in which a config file may hold the value of a flag or positional. */
export const settingSchema = (param: ParamNode): JsonSchema => {
  const hints = shownHints(param)
  const one = lenientSchema(hints)
  if (!param.repeated) return one
  // For a repeated tuple, a list is always read as the list of tuples. So one tuple alone can only be given as text.
  const alone = hints.parts ? text(patternOf(hints)) : one
  const separated = param.separator ? [separatedSchema(hints, param.separator)] : []
  return anyOf({ type: 'array', items: anyOf(one, blank) }, alone, ...separated)
}

/**
 * What a schema tells a reader about a flag or positional: its texts, what its type does not show, and its default.
 * `isForFile` says that the data will stand in a config file, and not in a call.
 */
export const annotationsOf = (param: ParamNode, isForFile = false): JsonSchema => {
  const { summary, description, deprecation, repeated } = param
  const hints = shownHints(param)
  const isEvident = hints.choices || /^(text|an integer|a number|true or false|a valid value)$/.test(hints.expected)
  const said = [
    summary,
    description,
    !isEvident && `${repeated ? 'Each must' : 'Must'} be ${hints.expected}.`,
    deprecation !== undefined && `Deprecated${deprecation ? `: ${deprecation}` : '.'}`,
  ].filter(Boolean)
  const words = defaultWords(param)
  // An editor or a client would pass a mask on as the value.
  const isMasked = words?.some((word) => isUrl(word) && word.includes('***'))
  const fallback = !isMasked && words?.map((word) => dataOf(word, hints, isForFile))
  return {
    ...(said.length > 0 && { description: said.join('\n\n') }),
    ...(deprecation !== undefined && { deprecated: true }),
    ...(fallback && { default: repeated ? fallback : fallback[0] }),
  }
}
