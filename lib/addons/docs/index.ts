export { toConfigSchema } from './config-schema.js'
export { type DocsOptions, type JsonOptions, toJson } from './json.js'
export { type ManOptions, toMan } from './man.js'
export { toMarkdown } from './markdown.js'
export type {
  ArgReference,
  CommandReference,
  ExampleReference,
  FlagReference,
  Reference,
  RuleReference,
} from './reference.js'
