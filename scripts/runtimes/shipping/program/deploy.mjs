import { arg, command, print, withAction, withArg, withSummary } from 'clip-ts'

export default command.new(
  'deploy',
  withArg(arg.string('場所', withSummary('Where to'))),
  withAction(({ 場所 }) => print(`deployed to ${場所}`)),
)
