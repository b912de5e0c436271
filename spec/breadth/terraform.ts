// A slice of the grammar of terraform.
import {
  arg,
  asOptional,
  asRepeated,
  command,
  flag,
  value,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withFormerName,
  withPlaceholder,
  withShort,
  withSingleDash,
  withSummary,
  withVersion,
} from 'clip-ts'

const planning = withFlag(
  flag.new('var', value.pair(value.string), asRepeated, withSummary('Set an input variable')),
  flag.string('var-file', asRepeated, withPlaceholder('file'), withSummary('Read variables from a file')),
  flag.string('target', asRepeated, withPlaceholder('resource'), withSummary('Plan only for this')),
  flag.boolean('input', withDefault(true), withSummary('Ask for what is missing')),
  flag.boolean('no-color', withSummary('Print plain text')),
)

export const plan = command.new(
  'plan',
  withSummary('Show the changes that are due'),
  planning,
  withFlag(flag.string('out', withPlaceholder('path'), withSummary('Save the plan'))),
)

export const apply = command.new(
  'apply',
  withSummary('Make the changes'),
  planning,
  withFlag(flag.boolean('auto-approve', withSummary('Do not ask first'))),
  withArg(arg.string('plan', asOptional, withSummary('A saved plan'))),
)

const workspace = command.new(
  'workspace',
  withSummary('Manage workspaces'),
  withFormerName('env'),
  withCommand(command.new('list', withSummary('List them'))),
)

export const terraform = command.new(
  'terraform',
  withSummary('Build infrastructure from its description'),
  withSingleDash,
  withVersion('1.9.0', withShort('v')),
  withFlag(flag.string('chdir', withPlaceholder('dir'), withSummary('Go to this folder first'))),
  withCommand(plan, apply, workspace),
)
