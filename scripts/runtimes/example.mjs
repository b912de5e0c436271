// The program that is run from the installed package, on each runtime.
import {
  arg,
  command,
  failure,
  flag,
  main,
  print,
  readStdin,
  source,
  value,
  withAction,
  withAfter,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withShort,
  withSources,
} from 'clip-ts'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'

const hello = command.new(
  'hello',
  withFlag(flag.boolean('loud', withShort('l'), withSources(source.env('LOUD')))),
  withArg(arg.new('name', value.oneOf('World', 'Alice'), withDefault('World'))),
  withAction(({ loud, name }) => print(loud ? `HELLO, ${name.toUpperCase()}!` : `Hello, ${name}!`)),
)

const echo = command.new(
  'echo',
  withAction(() =>
    pipe(
      readStdin,
      RTE.flatMap((text) => (text ? print(text) : RTE.left(failure('no input', 3)))),
    ),
  ),
)

const yes = command.new(
  'yes',
  withAfter((_, { stderr }) => stderr.write('stopped\n')),
  withAction(async (_, { stdout, stderr, signal }) => {
    await stderr.write('started\n')
    while (!signal.aborted) await stdout.write('y\n')
  }),
)

await main(command.new('example', withCommand(hello, echo, yes)))
