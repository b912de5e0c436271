// Prints each word as `value.time` reads it in this process.
import { arg, command, main, print, value, withAction, withArg } from 'clip-ts'

await main(
  command.new(
    'zone',
    withArg(arg.new('winter', value.time)),
    withArg(arg.new('summer', value.time)),
    withAction((input) => print(JSON.stringify([input.winter, input.summer]))),
  ),
)
