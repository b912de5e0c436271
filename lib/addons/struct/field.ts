// One field of a struct as a flag or positional.
import * as E from 'fp-ts/lib/Either.js'
import {
  env,
  hintsOf,
  isLetter,
  keep,
  maskingOf,
  type ParamNode,
  placesOf,
  readWord,
  type SourceNode,
  variableName,
  writeWord,
} from '../../core/internal.js'
import type { Value } from '../../index.js'
import { fieldValue, isWordless, seemsWordless, tryDecode } from './field-value.js'
import type { FieldTags } from './options.js'
import { type Codec, coreOf, fieldName, refinementsOf, type Shape } from './shape.js'

/** What the fields of one struct share while they are derived. */
export interface Derivation {
  /** It is undefined where the program has said nothing of variables. */
  readonly prefix: string | false | undefined
  readonly faults: Array<string>
  readonly advice: Array<string>
  /** The field that reads each derived variable. */
  readonly variables: Map<string, string>
}

const tagNames = /^(name|short|summary|hidden|secret|default|required|positional|separator|env)$/

const shellVariables =
  /^(PATH|HOME|USER|USERNAME|LOGNAME|SHELL|SHLVL|PWD|OLDPWD|TERM|LANG|LANGUAGE|HOSTNAME|DISPLAY|MAIL|TMP|TEMP|TMPDIR|OS|PROMPT)$/

const kebab = (key: string): string =>
  key
    .replace(/(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=[\p{Ll}\d])(?=\p{Lu})/gu, '-')
    .toLowerCase()
    .split(/[\s._-]+/)
    .filter(Boolean)
    .join('-')

// A lone letter keeps its case, because `-v` and `-V` are different flags.
const nameOf = (path: ReadonlyArray<string>): string =>
  isLetter(path.join('')) ? path.join('') : kebab(path.join('-'))

/** The value that a field of `t.type` has when nothing is given, if its codec accepts `undefined` or `null`. */
export const blankOf = ({ codec, partial }: Shape): { readonly value: unknown } | undefined =>
  partial ? undefined : (tryDecode(codec, undefined) ?? tryDecode(codec, null))

/** The codec of an array field's items. */
export const itemOf = (codec: Codec): Codec | undefined => {
  const { _tag, type } = coreOf(codec)
  return _tag === 'ArrayType' || _tag === 'ReadonlyArrayType' ? type : undefined
}

/** Whether a brand or refinement holds. One that throws does not. */
export const holds = ({ predicate }: Codec, typed: unknown): boolean => {
  try {
    return !!predicate?.(typed)
  } catch {
    return false
  }
}

// A switch is true when it is given and false when it is not, without asking the codec. So the codec has to allow both.
const isSwitch = (value: Value<unknown>): boolean =>
  hintsOf(value).kind === 'boolean' &&
  [true, false].every((typed) => {
    const result = readWord(value, String(typed), {})
    return E.isRight(result) && result.right === typed
  })

const variableOf = ({ path }: Shape, tags: FieldTags, derivation: Derivation): string | false => {
  const { prefix, advice, variables } = derivation
  if (tags.env !== undefined || prefix === false) return tags.env ?? false
  const variable = variableName(nameOf(path), prefix)
  const other = variables.get(variable)
  if (shellVariables.test(variable))
    advice.push(`${fieldName(path)} would read the shell's own $${variable}: set an env prefix, or the field's env tag`)
  else if (other) advice.push(`${other} and ${fieldName(path)} both read $${variable}: set the env tag of one`)
  variables.set(variable, fieldName(path))
  return variable
}

/** The source for a field's variable. One that the program has not chosen must not come before those that it has. */
const sourceOf = (variable: string, isByDefault: boolean): SourceNode => {
  const advice: SourceNode['advice'] = (slot) =>
    placesOf(slot)
      .flatMap((place) => (place._tag === 'Env' && place.name !== variable ? place.name : []))
      .slice(0, 1)
      .map((other) => `${slot.label} reads $${variable} before $${other}: give its struct the option env: false`)
  return Object.freeze({ ...(env(variable) as SourceNode), ...(isByDefault && { advice }) })
}

/**
 * The flag or positional for a field. `conditional` says that the field is in a struct that may be absent as a whole.
 */
export const paramOf = (shape: Shape, tags: FieldTags, conditional: boolean, derivation: Derivation): ParamNode => {
  const { path, codec, partial } = shape
  const fault = (text: string): number => derivation.faults.push(`${fieldName(path)} ${text}`)
  const item = itemOf(codec)
  const value = fieldValue(item ?? codec)
  const cure = 'read it from one word, as value.json(codec) does'
  if (isWordless(item ?? codec)) fault(`cannot be a flag, as it is ${codec.name}: ${cure}`)
  else if (seemsWordless(item ?? codec))
    derivation.advice.push(`${fieldName(path)} is ${codec.name}, which does not seem to decode text: ${cure}`)

  const mode = !item && !tags.positional && isSwitch(value) ? 'switch' : 'word'
  const blank = blankOf(shape)
  const isOptional = partial || !!blank
  // The codec's own fallback counts as a default only if it can be written as a word, unlike `undefined`, `null` and
  // `none`.
  const inherent = blank && writeWord(value, blank.value) !== undefined ? blank : undefined
  const fallback = tags.default === undefined ? inherent : { value: tags.default }
  const mayBeEmpty = item ? refinementsOf(codec).every((refinement) => holds(refinement, [])) : mode === 'switch'
  const isNeeded = !isOptional && !mayBeEmpty

  for (const tag of Object.keys(tags)) if (!tagNames.test(tag)) fault(`has the unknown tag '${tag}'`)
  if (tags.required === false && isNeeded && !fallback)
    fault('is required by its struct: move it to t.partial, or give it a default')
  if (tags.separator !== undefined && !item) fault('has a separator but is not an array')
  if (item && Array.isArray(fallback?.value) && !refinementsOf(codec).every((one) => holds(one, fallback.value)))
    fault(`has a default that is not a valid ${codec.name}`)

  const variable = variableOf(shape, tags, derivation)
  const optional = {
    shorts: tags.short === undefined ? undefined : Object.freeze([tags.short]),
    summary: tags.summary,
    hidden: tags.hidden,
    secret: tags.secret,
    masking: tags.secret ? maskingOf : undefined,
    separator: tags.separator,
    fallback: fallback && keep(fallback.value),
    negatable: (mode === 'switch' && fallback?.value === true) || undefined,
    sources: variable
      ? Object.freeze([sourceOf(variable, tags.env === undefined && derivation.prefix === undefined)])
      : undefined,
    conditional: conditional || undefined,
  }
  return Object.freeze({
    _tag: tags.positional ? 'Arg' : 'Flag',
    name: tags.name ?? nameOf(path),
    value,
    mode,
    presence: tags.required || isNeeded ? 'required' : isOptional ? 'optional' : undefined,
    repeated: !!item,
    path: Object.freeze([...path]),
    ...Object.fromEntries(Object.entries(optional).filter(([, setting]) => setting !== undefined)),
  })
}
