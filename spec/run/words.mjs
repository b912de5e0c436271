// Prints the words that main parses.
import { arg, command, flag, main, print, withAction, withArg, withFlag } from 'clip-ts'

main(
  command.new(
    'app',
    withFlag(flag.boolean('dry-run')),
    withArg(arg.string('file')),
    withAction((input) => print(Object.values(input).join(' '))),
  ),
  { argv: process.env.WORDS?.split(' ') },
)
