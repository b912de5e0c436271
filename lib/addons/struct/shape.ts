// The fields of an io-ts struct, read by `_tag`, which unlike a class is the same in every copy of io-ts.

import type { Hints } from '../../core/internal.js'
import type { Value } from '../../index.js'

/** What a codec may show of itself. */
export interface Codec extends Value<unknown> {
  readonly encode: (typed: unknown) => unknown
  readonly _tag?: string
  readonly hints?: Hints
  readonly props?: Readonly<Record<string, Codec>>
  readonly type?: Codec
  readonly types?: ReadonlyArray<Codec>
  readonly value?: unknown
  readonly predicate?: (typed: unknown) => boolean
}

/** A struct or one of its fields. */
export interface Shape {
  readonly path: ReadonlyArray<string>
  readonly codec: Codec
  /** Whether only `t.partial` declares it. */
  partial: boolean
  /** The brands and refinements of a struct. */
  readonly refinements: Array<Codec>
  /** The fields of a struct; undefined for anything else. */
  readonly members: Map<string, Shape> | undefined
}

/** The members of a union, without `null`, `undefined` and `void`. */
export const alternativesOf = ({ types = [] }: Codec): ReadonlyArray<Codec> =>
  types.filter(({ _tag = '' }) => !/^(Null|Undefined|Void)Type$/.test(_tag))

/** The codec that this one only wraps, if there is one. */
export const innerOf = (codec: Codec): Codec | undefined => {
  if (/^(Readonly|Exact|Refinement|Recursive)Type$/.test(codec._tag ?? '')) return codec.type
  const [only, another] = codec._tag === 'UnionType' ? alternativesOf(codec) : []
  return another ? undefined : only
}

/** A codec and all that it wraps, outermost first. */
export const layersOf = (codec: Codec): Array<Codec> => {
  const inner = innerOf(codec)
  return inner ? [codec, ...layersOf(inner)] : [codec]
}

/** The codec inside all wrappers. */
export const coreOf = (codec: Codec): Codec => layersOf(codec).pop() as Codec

/** The brands and refinements around a codec, innermost first, as each may rely on those inside it. */
export const refinementsOf = (codec: Codec): Array<Codec> =>
  layersOf(codec)
    .filter(({ predicate }) => predicate)
    .reverse()

const isStruct = (codec: Codec): boolean => {
  const { _tag, props, types = [] } = coreOf(codec)
  return _tag === 'IntersectionType' ? types.every(isStruct) : !!props
}

/** How messages name a field. */
export const fieldName = (path: ReadonlyArray<string>): string => `the field '${path.join('.')}'`

const newShape = (codec: Codec, path: ReadonlyArray<string>): Shape => ({
  path,
  codec,
  partial: true,
  refinements: [],
  members: isStruct(codec) ? new Map() : undefined,
})

const addMembers = (shape: Shape, codec: Codec, around: ReadonlyArray<Codec>, faults: Array<string>): void => {
  const core = coreOf(codec)
  if (around.includes(core)) {
    faults.push(`${fieldName(shape.path)} cannot be a flag: it contains itself`)
    return
  }
  const within = [...around, core]
  for (const part of core.types ?? []) addMembers(shape, part, within, faults)
  for (const [key, field] of Object.entries(core.props ?? {})) {
    const member = shape.members?.get(key) ?? newShape(field, [...shape.path, key])
    shape.members?.set(key, member)
    member.partial &&= core._tag === 'PartialType'
    if (member.members && isStruct(field)) addMembers(member, field, within, faults)
    else if (member.codec !== field) faults.push(`${fieldName(member.path)} is declared twice, with different codecs`)
  }
  shape.refinements.push(...refinementsOf(codec))
}

/** The fields of a struct at every depth, those of an intersection merged. Mistakes are added to `faults`. */
export const shapeOf = (codec: Codec, faults: Array<string>): Shape => {
  const shape = newShape(codec, [])
  if (shape.members) addMembers(shape, codec, [], faults)
  else faults.push(`withStruct needs t.type, t.partial or an intersection of them, not ${codec.name}`)
  return shape
}
