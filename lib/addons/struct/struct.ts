import type { Any, OutputOf, TypeOf } from 'io-ts'
import { extend, messageOf, ruling } from '../../core/internal.js'
import type { Amendment } from '../../index.js'
import { assemble, type Part } from './assemble.js'
import { blankOf, type Derivation, itemOf, paramOf } from './field.js'
import type { FieldTags, FlagNames, Renaming, StructOptions } from './options.js'
import { type Codec, refinementsOf, type Shape, shapeOf } from './shape.js'

type Tags = ReadonlyMap<string, FieldTags | undefined>

const partOf = (shape: Shape, tags: Tags, inOptional: boolean, derivation: Derivation): Part => {
  const { path, codec, partial } = shape
  const blank = blankOf(shape)
  const optional = path.length > 0 && (partial || !!blank)
  const members =
    shape.members && [...shape.members.values()].map((one) => partOf(one, tags, inOptional || optional, derivation))
  return {
    path,
    optional,
    blank,
    members,
    refinements: itemOf(codec) ? refinementsOf(codec) : shape.refinements,
    params: members
      ? members.flatMap(({ params }) => params)
      : [paramOf(shape, tags.get(path.join('.')) ?? {}, inOptional, derivation)],
  }
}

const derive = (codec: Codec, { env, fields = {} }: StructOptions<unknown>): ((self: unknown) => never) => {
  const derivation: Derivation = { prefix: env, faults: [], advice: [], variables: new Map() }
  const { faults, advice } = derivation
  const shape = shapeOf(codec, faults)
  if (!shape.members) return (self) => extend(self, 'faults', faults)
  const tags: Tags = new Map(Object.entries<FieldTags | undefined>(fields))
  const struct = partOf(shape, tags, false, derivation)
  const paths = struct.params.map(({ path = [] }) => path.join('.'))
  for (const path of tags.keys())
    if (!paths.includes(path)) faults.push(`'${path}' has tags but is not one of the fields: ${paths.join(', ')}`)
  const withRule = ruling({
    _tag: 'Struct',
    names: struct.params.map(({ name }) => name),
    keys: Object.freeze([...shape.members.keys()]),
    advice: Object.freeze(advice),
    judge: (values) => assemble(values, struct),
  })
  return (self) => withRule(extend(extend(self, 'faults', faults), 'params', struct.params))
}

/** Adds a flag and a variable for each field of an io-ts struct, and exactly the struct's type to the input. */
export const withStruct = <C extends Any, const Name extends string = never>(
  codec: C,
  options: NoInfer<StructOptions<TypeOf<C>, OutputOf<C>>> | Renaming<Name> = {},
): Amendment<'struct', [TypeOf<C>, FlagNames<TypeOf<C>, OutputOf<C>> | Name]> => {
  try {
    // `Renaming` only serves inference, and the tags are checked against the fields when they are read.
    return derive(codec, options as StructOptions<unknown>)
  } catch (thrown) {
    // Only a program that got past the types can come here, with something that is not a codec.
    return (self) => extend(self, 'faults', [`withStruct cannot read its codec: ${messageOf(thrown)}`])
  }
}
