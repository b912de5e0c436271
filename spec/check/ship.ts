import {
  arg,
  asRequired,
  asSecret,
  command,
  flag,
  source,
  value,
  withArg,
  withCheck,
  withCommand,
  withDefault,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withShort,
  withSources,
  withVersion,
} from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'

/** The program that the texts in these specs call. */
export const ship = command.new(
  'ship',
  withVersion('1.2.3'),
  withGlobalFlag(flag.boolean('verbose', withShort('v'))),
  withCommand(
    command.new(
      'deploy',
      withArg(arg.string('target')),
      withFlag(
        flag.new('env', value.oneOf('dev', 'prod'), withDefault('dev'), withSources(source.env('SHIP_ENV'))),
        flag.integer('count', withShort('n')),
        flag.integer('pin', asSecret),
        flag.boolean('force'),
        flag.boolean('dry-run'),
      ),
      withExclusive('force', 'dry-run'),
    ),
    command.new('status'),
    command.new('login', withFlag(flag.string('token', asRequired, withSources(source.env('SHIP_TOKEN'))))),
    command.new(
      'scale',
      withArg(arg.integer('size')),
      withFlag(flag.string('zone', asRequired)),
      withCheck(({ zone }) => (zone.startsWith('eu') ? right(undefined) : left('only zones in eu scale'))),
    ),
  ),
)
