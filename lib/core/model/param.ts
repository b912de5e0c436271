import type { Option } from 'fp-ts/lib/Option.js'
import * as O from 'fp-ts/lib/Option.js'
import type { ParamNode, Reading } from './node.js'
import type { Origin } from './origin.js'
import type { Hints } from './value.js'

/** The key in `input` for a name: `dry-run` gives `dryRun`. The type `Key` does the same. */
export const keyOf = (name: string): string =>
  name.includes('-') ? name.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase()) : name

/** Whether a name is one letter, which may take two UTF-16 units. */
export const isLetter = (name: string): boolean =>
  name.length === 1 || (name.length === 2 && (name.codePointAt(0) as number) > 0xffff)

/** Whether something from untyped code is an array of strings. */
export const isWords = (words: unknown): boolean => {
  if (!Array.isArray(words)) return false
  for (const word of words) if (typeof word !== 'string') return false
  return true
}

/** How a flag's name is typed: `-r` or `--retries`. */
export const spell = (name: string): string => (isLetter(name) ? '-' : '--') + name

/** How messages name a flag or positional: `--env` or `<target>`. */
export const labelOf = (param: ParamNode): string => (param._tag === 'Arg' ? `<${param.name}>` : spell(param.name))

/** Whether it is an error to leave a flag or positional without a value. */
export const isRequired = (param: ParamNode): boolean =>
  !param.fallback && (param.presence ? param.presence === 'required' : param._tag === 'Arg' && !param.repeated)

/** Whether a value has a key of its own in the input: no rule places it, and it is no action flag. */
export const hasKey = (param: ParamNode): boolean => !param.path && !param.action

/** Whether a flag takes the word after it. */
export const takesWord = (param: ParamNode): boolean => param.mode === 'word' && !param.implicit

/** Whether a value says anything: a false boolean, a count of none and an empty list do not. */
export const hasValue = ({ value, origin, off }: Reading): boolean =>
  origin._tag !== 'Absent' && !off && value !== false && !(Array.isArray(value) && value.length === 0)

/** Whether the user gave a value, on argv or through a source. */
export const isGiven = (reading: Reading): boolean => hasValue(reading) && reading.origin._tag !== 'Default'

/** Whether argv, a source or a prompt said anything of a flag, even that it is false, or something that is not valid. */
export const isSupplied = ({ origin, failed }: Reading): boolean =>
  failed || (origin._tag !== 'Absent' && origin._tag !== 'Default')

/**
 * Boxes a default or implicit value to store in a definition. An array is copied, so that a later change to the
 * caller's array does not change the definition.
 */
export const keep = (value: unknown): { readonly value: unknown } =>
  Object.freeze({ value: Array.isArray(value) ? Object.freeze([...value]) : value })

/** A default or implicit value for one result. A definition's arrays are frozen, so each result gets its own. */
export const thaw = (value: unknown): unknown => (Array.isArray(value) ? [...value] : value)

const byDefault: Origin = /* @__PURE__ */ Object.freeze({ _tag: 'Default' })
const absent: Origin = /* @__PURE__ */ Object.freeze({ _tag: 'Absent' })

/** What a flag or positional is when nothing gives it a value. */
export const readDefault = ({ fallback, mode, repeated }: ParamNode): Reading =>
  fallback?.value !== undefined
    ? { value: thaw(fallback.value), origin: byDefault, failed: false }
    : {
        value: fallback ? undefined : repeated ? [] : mode === 'switch' ? false : mode === 'count' ? 0 : undefined,
        origin: absent,
        failed: false,
      }

// All results share this one object, and fp-ts does not freeze it.
const none: Option<never> = /* @__PURE__ */ Object.freeze(O.none)

/** The field that a reading makes in the input: its value, wrapped in an Option if it is optional and not repeated. */
export const toField = (param: ParamNode, { value, origin }: Reading): unknown =>
  param.presence !== 'optional' || param.repeated ? value : origin._tag === 'Absent' ? none : O.some(value)

/**
 * Whether a flag or positional is a field of a struct. When it has no value, such a field is left out of the input,
 * where an ordinary flag would be `none`.
 */
export const isInStruct = ({ path, variant }: ParamNode): boolean => !!path && variant === undefined

/** A codec, or the hints of one. */
type Hinted = Pick<Hints, 'kind' | 'members'> & { readonly hints?: Hints; readonly types?: ReadonlyArray<Hinted> }

const takesPath = (codec: Hinted | undefined): boolean => {
  const { kind, members = codec?.types } = codec?.hints ?? codec ?? {}
  return kind === 'path' || !!members?.some(takesPath)
}

/** Whether its value may be a path. The default of a path may start with a `~`, which only a World can expand. */
export const isPath = ({ value }: ParamNode): boolean => takesPath(value as Hinted | undefined)
