// A slice of the grammar of jq.
import {
  arg,
  asRepeated,
  asVerbatim,
  command,
  flag,
  type Value,
  value,
  withArg,
  withDefault,
  withExample,
  withFlag,
  withPlaceholder,
  withShort,
  withSummary,
} from 'clip-ts'

const named = <A>(what: Value<A>) => value.tuple(value.string, what)

export const jq = command.new(
  'jq',
  withSummary('Transform JSON'),
  withFlag(
    flag.boolean('null-input', withShort('n'), withSummary('Start from null')),
    flag.boolean('raw-output', withShort('r'), withSummary('Print strings without quotes')),
    flag.boolean('compact-output', withShort('c'), withSummary('Print one line a value')),
    flag.new(
      'arg',
      named(value.string),
      asRepeated,
      asVerbatim,
      withPlaceholder('name value'),
      withSummary('Set $name to a string'),
    ),
    flag.new(
      'argjson',
      named(value.json()),
      asRepeated,
      withPlaceholder('name json'),
      withSummary('Set $name to a value'),
    ),
    flag.new(
      'slurpfile',
      named(value.path),
      asRepeated,
      withPlaceholder('name file'),
      withSummary('Set $name from a file'),
    ),
  ),
  withArg(
    arg.string('filter', withDefault('.'), withSummary('The program')),
    arg.string('files', asRepeated, withSummary('What to read in place of standard input')),
  ),
  withExample(['-n', '--arg', 'who', 'me', '$who']),
)
