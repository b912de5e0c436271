import {
  arg,
  asRepeated,
  command,
  flag,
  main,
  parse,
  print,
  value,
  withAction,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withShort,
  withSummary,
} from 'clip-ts'

const build = () =>
  command.new(
    'dep',
    withGlobalFlag(flag.boolean('verbose', withShort('v'), withSummary('Say more'))),
    withCommand(
      command.new(
        'deploy',
        withSummary('Deploy an application'),
        withFlag(
          flag.new('env', value.oneOf('dev', 'qa', 'prod'), withDefault('dev'), withSummary('The environment')),
          flag.integer('retries', withShort('r'), withDefault(3), withSummary('How often to try')),
          flag.string('tag', asRepeated, withSummary('A tag')),
          flag.boolean('force', withShort('f'), withSummary('Skip the checks')),
        ),
        withArg(arg.string('target'), arg.string('files', asRepeated)),
        withAction((input) => print(JSON.stringify(input))),
      ),
      command.new(
        'check',
        withSummary('Check a target'),
        withArg(arg.string('target')),
        withAction(({ target }) => print(target)),
      ),
    ),
  )

const buildLarge = (commands, flags) =>
  command.new(
    'large',
    withCommand(
      ...commands.map((name) =>
        command.new(
          name,
          withSummary('A command'),
          withFlag(...flags.map((each) => flag.string(each, withSummary('A flag')))),
          withAction(() => {}),
        ),
      ),
    ),
  )

const read = (app, words) => parse(app, words).right.input

const readLarge = (app, words, name) => read(app, words)[name].value

const start = () => main(build())

export { build, buildLarge, read, readLarge, start }
