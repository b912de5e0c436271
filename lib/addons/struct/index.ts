export type { FieldTags, StructOptions } from './options.js'
export { withStruct } from './struct.js'
