// The definition of the `clip-ts` command.
import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import * as cli from 'clip-ts'
import { build } from './build.js'
import { programAt, type Where } from './program.js'
import { checkReport, diffReport, type Report, writers } from './reports.js'

const { arg, command, flag, value, withAction, withArg, withExample, withFlag, withSummary } = cli

const script = value.refine(
  value.path,
  (path) => /^(\.[cm]?js)?$/.test(extname(path)) && !/[\\/]$/.test(path),
  'a file that ends in .cjs, .mjs or .js, or has no extension',
)

const buildCommand = command.new(
  'build',
  withSummary('Bundle a program into a file that is ready for "bin"'),
  withArg(arg.new('entry', value.path, withSummary('The module that calls main'))),
  withFlag(
    flag.new(
      'out',
      script,
      cli.withShort('o'),
      cli.asRequired,
      cli.withPlaceholder('file'),
      withSummary('The file to write: .cjs starts fastest, .mjs is an ES module'),
    ),
    flag.string('external', cli.asRepeated, cli.withPlaceholder('package'), withSummary('A package to leave out')),
    flag.boolean('source-map', cli.asNegatable, cli.withDefault(true), withSummary('Write source maps')),
  ),
  withExample(['src/main.ts', '--out', 'dist/ship.cjs']),
  withAction(async (input, { stdout, stderr }) => {
    const { files, warnings } = await build(input)
    for (const warning of warnings) await stderr.write(`Warning: ${warning}\n`)
    for (const { path, bytes } of files) await stdout.write(`${(bytes / 1000).toFixed(1).padStart(7)} kB  ${path}\n`)
  }),
)

const appArg = arg.new('app', value.path, withSummary('The module that exports the program, or calls main'))
const jsonFlag = flag.boolean('json', withSummary('Print the result as JSON'))
const programFlags = withFlag(
  flag.string('export', cli.withDefault(undefined), cli.withPlaceholder('name'), withSummary('Which export to take')),
  flag.string(
    'name',
    cli.withDefault(undefined),
    cli.withPlaceholder('name'),
    withSummary('What users call the program'),
  ),
)

/** Prints a report on a program. As with grep and diff, 1 is for a finding and 2 for trouble. */
const reporting = async (
  where: Where,
  { stdout }: cli.Context,
  report: (app: cli.Command, name: string) => Report,
): Promise<unknown> => {
  try {
    const { program, name } = await programAt(where)
    const { text, failed } = report(program, name)
    await stdout.write(text)
    return failed ? { _tag: 'Left', left: cli.failure('') } : undefined
  } catch (thrown) {
    return { _tag: 'Left', left: cli.failure((thrown as Error).message, 2) }
  }
}

const checkCommand = command.new(
  'check',
  withSummary('Find the calls of a program in docs and scripts that no longer parse'),
  withArg(
    appArg,
    arg.new('files', value.path, cli.asRepeated, cli.asRequired, withSummary('Markdown, shell or CI files')),
  ),
  withFlag(jsonFlag),
  programFlags,
  withExample(['src/app.ts', 'README.md', 'deploy.sh']),
  withAction((input, context) =>
    reporting(input, context, (app, name) => checkReport(app, input.files, { ...input, name })),
  ),
)

const diffCommand = command.new(
  'diff',
  withSummary("List what a new version does to users' scripts"),
  withArg(arg.new('old', value.path, withSummary('What docs --format json gave for the old version')), appArg),
  withFlag(jsonFlag),
  programFlags,
  withExample(['released.json', 'src/app.ts']),
  withAction((input, context) =>
    reporting(input, context, (app, name) => diffReport(input.old, app, { ...input, name })),
  ),
)

const docsCommand = command.new(
  'docs',
  withSummary("Print a program's reference, or the schema of its config file"),
  withArg(appArg),
  withFlag(
    flag.new(
      'format',
      value.oneOf('man', 'markdown', 'json', 'schema'),
      cli.withDefault('markdown'),
      withSummary('What to print'),
    ),
  ),
  programFlags,
  withExample(['src/app.ts', '--format', 'man']),
  withAction((input, context) =>
    reporting(input, context, (app, name) => ({ text: writers[input.format](app, { name }), failed: false })),
  ),
)

/** The `clip-ts` command. */
export const app = command.new(
  'clip-ts',
  withSummary('Build, check and document programs that are written with clip-ts'),
  cli.withVersion(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version),
  cli.withCommand(buildCommand, checkCommand, diffCommand, docsCommand),
)
