// Says on stderr what an action learns about the streams of a real process.
import { command, main, withAction, withColorFlag } from 'clip-ts'

await main(
  command.new(
    'app',
    withColorFlag,
    withAction((_, { stdin, stdout, stderr }) =>
      stderr.write(
        JSON.stringify([!!stdin.isTTY, ...[stdout, stderr].map((one) => [one.isTTY, one.columns, one.color])]),
      ),
    ),
  ),
)
