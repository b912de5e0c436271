// A slice of the grammar of go.
import {
  arg,
  asRepeated,
  asVerbatim,
  command,
  flag,
  value,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withFlagsFirst,
  withGlobalFlag,
  withPlaceholder,
  withSeparator,
  withSingleDash,
  withSummary,
  withUnknownFlags,
} from 'clip-ts'

const building = withFlag(
  flag.boolean('a', withSummary('Rebuild what is up to date')),
  flag.boolean('race', withSummary('Detect data races')),
  flag.boolean('v', withSummary('Name each package')),
  flag.string('tags', withSeparator(','), withSummary('Build tags to count as set')),
  flag.string('ldflags', asVerbatim, withPlaceholder('flags'), withSummary('What to tell the linker')),
  flag.new('mod', value.oneOf('readonly', 'vendor', 'mod'), withSummary('How to treat go.mod')),
)
const packages = arg.string('packages', asRepeated, withSummary('Import paths or patterns'))

export const build = command.new(
  'build',
  withSummary('Compile packages'),
  building,
  withFlag(flag.string('o', withPlaceholder('output'), withSummary('Where to write the result'))),
  withArg(packages),
  withFlagsFirst,
)

export const run = command.new(
  'run',
  withSummary('Compile and run a program'),
  building,
  withArg(arg.string('package', withSummary('What to run')), arg.string('arguments', asRepeated)),
  withFlagsFirst,
)

export const goTest = command.new(
  'test',
  withSummary('Test packages'),
  building,
  withFlag(
    flag.string('run', withPlaceholder('regexp'), withSummary('Run only these tests')),
    flag.integer('count', withDefault(1), withSummary('Run each so many times')),
    flag.new('timeout', value.duration, withDefault(600_000), withSummary('Give up after this long')),
  ),
  withArg(packages),
  withUnknownFlags,
)

export const go = command.new(
  'go',
  withSummary('Manage Go source code'),
  withSingleDash,
  withGlobalFlag(flag.string('C', withPlaceholder('dir'), withSummary('Go to this folder first'))),
  withCommand(build, run, goTest),
)
