// A slice of the grammar of pytest.
import {
  arg,
  asGreedy,
  asRepeated,
  command,
  flag,
  value,
  withAlias,
  withArg,
  withDefault,
  withFlag,
  withFormerName,
  withImplicit,
  withPlaceholder,
  withResponseFiles,
  withShort,
  withSummary,
} from 'clip-ts'

export const pytest = command.new(
  'pytest',
  withSummary('Run Python tests'),
  withResponseFiles,
  withFlag(
    flag.string('k', withPlaceholder('expression'), withSummary('Run only the tests that match')),
    flag.boolean('exitfirst', withShort('x'), withSummary('Stop at the first failure')),
    flag.count('verbose', withShort('v'), withSummary('Say more')),
    flag.string('r', withDefault('fE'), withPlaceholder('chars'), withSummary('What the summary lists')),
    flag.boolean('last-failed', withAlias('lf'), withSummary('Run only what failed last time')),
    flag.new('tb', value.oneOf('auto', 'short', 'no'), withDefault('auto'), withSummary('The style of tracebacks')),
    flag.string(
      'debug',
      withImplicit('pytestdebug.log'),
      asGreedy,
      withPlaceholder('file'),
      withSummary('Trace to a file'),
    ),
    flag.boolean('strict-markers', withFormerName('strict'), withSummary('Refuse unknown markers')),
  ),
  withArg(arg.string('tests', asRepeated, withSummary('Files, folders or node ids'))),
)
