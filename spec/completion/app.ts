import {
  arg,
  asAdvanced,
  asHidden,
  asNegatable,
  asRepeated,
  asRequired,
  asSecret,
  command,
  flag,
  value,
  withAlias,
  withArg,
  withCommand,
  withCompleter,
  withDefault,
  withDefaultCommand,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withKeyValueSyntax,
  withSeparator,
  withShort,
  withSummary,
  withVariants,
} from 'clip-ts'
import { withCompletion } from 'clip-ts/completion'

const deploy = command.new(
  'deploy',
  withSummary('Ship it'),
  withAlias('ship', 'dep'),
  withKeyValueSyntax,
  withFlag(
    flag.new('env', value.oneOf('dev', 'qa', 'prod'), withShort('e'), withAlias('stage'), withSummary('Where to')),
    flag.boolean('cache', asNegatable),
    flag.boolean('f'),
    flag.new('zone', value.oneOf('east', 'west', 'north'), withSeparator(',')),
    flag.new('color', value.oneOf('always', 'never'), withImplicit('always')),
    flag.new('out', value.path),
    flag.new('pin', value.oneOf('1234', '0000'), asSecret, withDefault('1234')),
    flag.boolean('debug', asHidden),
    flag.boolean('tune', asAdvanced),
  ),
  withArg(arg.new('target', value.oneOf('web', 'worker', '-w')), arg.new('shift', value.oneOf(-1, 1))),
)

const login = command.new(
  'login',
  withFlag(flag.boolean('json'), flag.boolean('yaml')),
  withExclusive('json', 'yaml'),
  withVariants('auth', { token: [flag.string('token')], basic: [flag.string('user'), flag.string('password')] }),
)

const list = command.new(
  'list',
  withFlag(flag.new('sort', value.oneOf('age', 'size'), withShort('s'))),
  withArg(arg.new('kind', value.oneOf('all', 'logs'))),
)
const copy = command.new(
  'copy',
  withArg(arg.new('from', value.oneOf('a', 'b'), asRepeated, asRequired), arg.new('to', value.oneOf('z'))),
)
const files = command.new('files', withCommand(list, copy), withDefaultCommand('list'))

const exec = command.new(
  'exec',
  withFlag(flag.boolean('tty')),
  withArg(
    arg.rest(
      'line',
      withCompleter(() => ['ls', '--long']),
    ),
  ),
)

/** A program with one of everything that completion tells apart. */
export const app = command.new(
  'app',
  withCompletion,
  withGlobalFlag(flag.count('verbose', withShort('v'))),
  withFlag(flag.string('profile')),
  withCommand(deploy, login, files, exec, command.new('internal', asHidden, withFlag(flag.boolean('dump')))),
)
