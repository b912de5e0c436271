export type { FieldTags, StructOptions } from './struct/options.js'
export { withStruct } from './struct/struct.js'
