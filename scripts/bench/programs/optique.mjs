import {
  argument,
  choice,
  command,
  integer,
  multiple,
  object,
  option,
  or,
  parse,
  string,
  withDefault,
} from '@optique/core'
import { run } from '@optique/run'

const build = () =>
  object({
    verbose: option('-v', '--verbose'),
    input: or(
      command(
        'deploy',
        object({
          env: withDefault(option('--env', choice(['dev', 'qa', 'prod'])), 'dev'),
          retries: withDefault(option('-r', '--retries', integer()), 3),
          tag: multiple(option('--tag', string())),
          force: option('-f', '--force'),
          target: argument(string()),
          files: multiple(argument(string())),
        }),
      ),
      command('check', object({ target: argument(string()) })),
    ),
  })

const flatten = ({ verbose, input }) => ({ verbose, ...input })

const read = (app, words) => flatten(parse(app, words).value)

const start = () => console.log(JSON.stringify(flatten(run(build(), { help: 'option' }))))

export { build, read, start }
