import {
  asRepeated,
  command,
  flag,
  value,
  withDefault,
  withFlag,
  withPlaceholder,
  withShort,
  withSummary,
} from 'clip-ts'

/** A command with long names and a paragraph about each. */
export const get = command.new(
  'get',
  withSummary('Show resources'),
  withFlag(
    flag.boolean(
      'all-namespaces',
      withShort('A'),
      withSummary(
        'List the objects of every namespace. The namespace of the current context is then ignored, even one that is named with --namespace.',
      ),
    ),
    flag.string(
      'field-selector',
      withPlaceholder('query'),
      withSummary(
        "Filter by the fields of each object, with '=', '==' or '!=' between a key and its value. The server supports only a few fields for each type of resource.",
      ),
    ),
    flag.string('label-columns', withShort('L'), withPlaceholder('label'), asRepeated, withSummary('Labels to show')),
    flag.new('output', value.oneOf('json', 'yaml', 'wide'), withShort('o'), withDefault('wide')),
  ),
)
