// What a Standard Schema takes. The standard tells that as JSON Schema, which valibot leaves out, and in which zod
// hides that it converts a word first. So the fields of those two are read as well.
import { isWords } from '../model/param.js'

/** A schema of zod or valibot, the definition inside one of zod, or a JSON Schema. */
interface SchemaFields {
  readonly '~standard'?: {
    readonly vendor?: string
    readonly jsonSchema?: { input: (options: object) => SchemaFields }
  }
  readonly def?: SchemaFields
  readonly _def?: SchemaFields
  readonly in?: SchemaFields
  readonly innerType?: SchemaFields
  readonly wrapped?: SchemaFields
  readonly effect?: SchemaFields
  readonly schema?: SchemaFields
  readonly type?: unknown
  readonly typeName?: string
  readonly coerce?: boolean
  readonly options?: unknown
  readonly enum?: ReadonlyArray<unknown>
  readonly const?: unknown
  readonly anyOf?: ReadonlyArray<SchemaFields>
}

const jsonSchemaOf = (schema: SchemaFields): SchemaFields => {
  try {
    return schema['~standard']?.jsonSchema?.input({ target: 'draft-07' }) ?? {}
  } catch {
    return {}
  }
}

/** The description of the part of a schema that first meets the word. */
const frontOf = (schema: SchemaFields): SchemaFields => {
  const vendor = schema['~standard']?.vendor
  const own = vendor === 'zod' ? (schema._def ?? schema.def) : vendor === 'valibot' ? schema : undefined
  const inner = own?.in ?? own?.innerType ?? own?.wrapped ?? (own?.effect?.type !== 'preprocess' && own?.schema)
  return inner ? frontOf(inner) : (own ?? jsonSchemaOf(schema))
}

/** The type that a schema takes, in its library's word for it. It is empty if the schema converts its input itself. */
export const inputTypeOf = (schema: SchemaFields): string => {
  const { type, typeName = type, coerce } = frontOf(schema)
  return coerce ? '' : `${typeName ?? ''}`.toLowerCase()
}

const membersOf = (json: SchemaFields): ReadonlyArray<unknown> =>
  json.enum ?? json.anyOf?.flatMap(membersOf) ?? (json.type === 'null' ? [] : [json.const])

/** The words that a schema says it takes, if it names them all. */
export const choicesIn = (schema: SchemaFields): ReadonlyArray<string> | undefined => {
  const { type, options } = frontOf(schema)
  // zod describes a `preprocess` as the schema inside it, although it takes other words too.
  const listed = [schema.options, options].find(isWords) ?? (type !== 'transform' && membersOf(jsonSchemaOf(schema)))
  return isWords(listed) ? (listed as Array<string>) : undefined
}
