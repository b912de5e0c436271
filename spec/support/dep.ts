import {
  arg,
  asNegatable,
  asRepeated,
  command,
  flag,
  source,
  value,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withShort,
  withSources,
  withSummary,
} from 'clip-ts'

/** A small deployment tool with one subcommand. */
export const dep = command.new(
  'dep',
  withGlobalFlag(flag.boolean('verbose', withShort('v'), withSummary('Say more'))),
  withCommand(
    command.new(
      'deploy',
      withSummary('Deploy an application'),
      withFlag(
        flag.new(
          'env',
          value.oneOf('dev', 'qa', 'prod'),
          withShort('e'),
          withSummary('The environment'),
          withDefault('dev'),
          withSources(source.env('DEP_ENV')),
        ),
        flag.boolean('cache', asNegatable, withSummary('Use the build cache'), withDefault(true)),
      ),
      withArg(
        arg.string('target', withSummary('Where to deploy')),
        arg.string('files', asRepeated, withSummary('Files to upload')),
      ),
    ),
  ),
)
