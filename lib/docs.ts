export { toConfigSchema } from './docs/config-schema.js'
export { type DocsOptions, type JsonOptions, toJson } from './docs/json.js'
export { type ManOptions, toMan } from './docs/man.js'
export { toMarkdown } from './docs/markdown.js'
export type {
  ArgReference,
  CommandReference,
  ExampleReference,
  FlagReference,
  Reference,
  RuleReference,
} from './docs/reference.js'
