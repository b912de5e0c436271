// A slice of the grammar of vite.
import {
  arg,
  asGreedy,
  command,
  flag,
  value,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withPlaceholder,
  withShort,
  withSummary,
} from 'clip-ts'

const root = withArg(arg.string('root', withDefault('.'), withSummary('The folder of the project')))

export const viteBuild = command.new(
  'build',
  withSummary('Build for production'),
  root,
  withFlag(
    flag.string('outDir', withDefault('dist'), withPlaceholder('dir'), withSummary('Where to write')),
    flag.new(
      'sourcemap',
      value.oneOf('true', 'inline', 'hidden'),
      withImplicit('true'),
      asGreedy,
      withSummary('Write source maps'),
    ),
  ),
)

export const vite = command.new(
  'vite',
  withSummary('Serve a web project'),
  withGlobalFlag(flag.string('mode', withShort('m'), withSummary('Which .env files to read'))),
  withFlag(
    flag.string('host', withImplicit('0.0.0.0'), asGreedy, withSummary('The address to listen on')),
    flag.integer('port', withDefault(5173), withSummary('The port')),
    flag.string('open', withImplicit('/'), asGreedy, withPlaceholder('path'), withSummary('Open a browser')),
  ),
  root,
  withCommand(viteBuild, command.new('preview', withSummary('Serve what was built'), root)),
)
