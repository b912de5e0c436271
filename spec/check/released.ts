// The definition behind fixtures/released.json, which version 1.0.0 wrote. Neither may change.
import * as c from 'clip-ts'
import { withCompletion } from 'clip-ts/completion'
import { withStruct } from 'clip-ts/struct'
import { yaml } from 'clip-ts/yaml'
import * as t from 'io-ts'

const { arg, command, flag, source, value } = c

const config = flag.new('config', value.path)

/** A program with each thing that the first release could describe. */
export const released = command.new(
  'dep',
  c.withVersion('1.0.0'),
  withCompletion,
  c.withGlobalFlag(
    flag.count('verbose', c.withShort('v')),
    flag.new('color', value.oneOf('always', 'never'), c.withImplicit('always')),
    config,
  ),
  c.withActionFlag(flag.boolean('licence'), () => {}),
  c.withCommand(
    command.new(
      'deploy',
      c.withAlias('ship'),
      c.withArg(arg.string('target'), arg.new('files', value.path, c.asRepeated)),
      c.withFlag(
        flag.new('env', value.oneOf('dev', 'prod'), c.withDefault('dev'), c.withSources(source.env('DEP_ENV'))),
        flag.boolean('cache', c.asNegatable, c.withDefault(true), c.withSources(source.config(yaml(config)))),
        flag.string('tag', c.withSeparator(','), c.withDefault(['web'])),
        flag.new('wait', value.duration, c.withDefault(90_000), c.withDeprecation('')),
        flag.boolean('force'),
        flag.boolean('dry-run'),
      ),
      c.withExclusive('dry-run', 'force'),
      c.withRequires('force', 'tag'),
    ),
    command.new(
      'login',
      c.withVariants('auth', {
        token: [flag.string('token', c.asRequired, c.asSecret)],
        basic: [flag.string('user', c.asRequired), flag.string('password', c.asSecret, c.withDefault('x'))],
      }),
    ),
    command.new(
      'db',
      c.withKeyValueSyntax,
      c.withFlag(flag.new('url', value.url, c.asRequired)),
      c.withCommand(
        command.new(
          'status',
          c.withFlag(flag.boolean('tables'), flag.boolean('locks')),
          c.withAtLeastOne('tables', 'locks'),
        ),
        command.new('shell', c.withFlagsFirst, c.withArg(arg.string('client'), arg.rest('words'))),
      ),
      c.withDefaultCommand('status'),
    ),
    command.new(
      'log',
      c.withFlag(flag.integer('lines', c.asNumberShorthand), flag.new('ids', value.range(value.integer))),
      c.withArg(arg.string('paths', c.asRepeated, c.asAfterDashes)),
    ),
    command.new('pack', c.withDashlessFlags, c.withFlag(flag.boolean('x'), flag.string('f'))),
    command.new('serve', withStruct(t.partial({ tls: t.type({ cert: t.string, key: t.string }) }))),
  ),
)
