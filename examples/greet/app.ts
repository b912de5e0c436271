import {
  arg,
  command,
  flag,
  print,
  value,
  withAction,
  withActionFlag,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withShort,
  withSummary,
} from 'clip-ts'

const hello = command.new(
  'hello',
  withSummary('Greet the world'),
  withArg(arg.new('name', value.oneOf('World', 'Alice', 'Bruce'), withDefault('World'), withSummary('Whom to greet'))),
  withFlag(
    flag.boolean('loud', withShort('l'), withSummary('Shout')),
    flag.string('greeting', withDefault('Hello'), withSummary('What to say')),
  ),
  withAction(({ name, loud, greeting }) => {
    const line = `${greeting}, ${name}!`
    return print(loud ? line.toUpperCase() : line)
  }),
)

/** The whole program. */
export const app = command.new(
  'greet',
  withSummary('Say something nice'),
  withActionFlag(flag.boolean('V', withSummary('Print the version and exit')), () => print('greet 1.0.0')),
  withCommand(hello),
)
