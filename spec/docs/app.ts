import {
  arg,
  asAdvanced,
  asHidden,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  command,
  flag,
  source,
  value,
  withActionFlag,
  withAlias,
  withArg,
  withAtLeastOne,
  withCommand,
  withDefault,
  withDefaultCommand,
  withDeprecation,
  withDescription,
  withExample,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withKeyValueSyntax,
  withRequires,
  withSection,
  withSeparator,
  withShort,
  withSources,
  withSummary,
  withVariants,
  withVersion,
} from 'clip-ts'

const deploy = command.new(
  'deploy',
  withAlias('ship'),
  withSummary('Deploy an application'),
  withDescription("Uploads the files and switches over.\n\nA typical run's steps:\n\n  build -> upload\n\n  switch"),
  withArg(
    arg.string('target', withSummary('Where to deploy')),
    arg.new('files', value.path, asRepeated, withSummary('Files to upload')),
  ),
  withFlag(
    flag.new(
      'env',
      value.oneOf('dev', 'qa', 'prod'),
      withShort('e'),
      withDefault('dev'),
      withSummary('The environment'),
      withSources(source.env('DEP_ENV')),
    ),
    flag.boolean('cache', asNegatable, withDefault(true), withSummary('Use the build cache')),
    flag.string('tag', withSeparator(','), withDefault(['web', 'new build'])),
    flag.boolean('dry-run', withSummary('Change nothing')),
    flag.boolean('force', withDeprecation('use --no-cache')),
    flag.new('wait', value.duration, withDefault(90_000), withSection('Network'), asAdvanced),
    flag.boolean('chaos', asHidden, withSources(source.env('DEP_CHAOS'))),
  ),
  withExclusive('dry-run', 'force'),
  withRequires('force', 'tag'),
  withExample(['web', '--env', 'qa', 'my site.zip'], 'Deploy one archive to qa'),
  withExample(['web']),
)

const login = command.new(
  'login',
  withSection('Account'),
  withSummary('Sign in'),
  withVariants('auth', {
    token: [flag.string('token', asRequired, asSecret, withSources(source.env('DEP_TOKEN')))],
    basic: [flag.string('user', asRequired), flag.string('password', asSecret, withDefault('hunter2'))],
    anonymous: [],
  }),
)

const database = command.new(
  'db',
  withSummary('Work on the database'),
  withKeyValueSyntax,
  withFlag(flag.new('url', value.url, asRequired, withSources(source.envPrefix('DEP_DB')))),
  withCommand(
    command.new('status', withFlag(flag.boolean('tables'), flag.boolean('locks')), withAtLeastOne('tables', 'locks')),
    command.new('shell', withDeprecation(''), withArg(arg.string('client', asOptional), arg.rest('words'))),
  ),
  withDefaultCommand('status'),
)

/** A program with one of everything, for the golden files. */
export const app = command.new(
  'dep',
  withSummary('Ship applications'),
  withDescription('Builds, uploads and switches, in one step.'),
  withVersion('2.1.0'),
  withGlobalFlag(
    flag.count('verbose', withShort('v'), withSummary('Say more')),
    flag.new('color', value.oneOf('always', 'never'), withImplicit('always'), withSources(source.env('DEP_COLOR'))),
  ),
  withActionFlag(flag.boolean('licence', withSummary('Print the licence')), () => {}),
  withCommand(deploy, login, database, command.new('debug', asHidden)),
)
