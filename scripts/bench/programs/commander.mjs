import { Command, InvalidArgumentError, Option } from 'commander'

let result

const integer = (word) => {
  if (!/^[+-]?\d+$/.test(word)) throw new InvalidArgumentError('Not an integer.')
  return Number(word)
}

const collect = (word, earlier = []) => {
  earlier.push(word)
  return earlier
}

const build = () => {
  const app = new Command('dep').option('-v, --verbose', 'Say more', false)
  app
    .command('deploy')
    .description('Deploy an application')
    .addOption(new Option('--env <env>', 'The environment').choices(['dev', 'qa', 'prod']).default('dev'))
    .option('-r, --retries <n>', 'How often to try', integer, 3)
    .option('--tag <tag>', 'A tag', collect)
    .option('-f, --force', 'Skip the checks', false)
    .argument('<target>')
    .argument('[files...]')
    .action((target, files, { env, retries, tag = [], force }) => {
      result = { verbose: app.opts().verbose, env, retries, tag, force, target, files }
    })
  app
    .command('check')
    .description('Check a target')
    .argument('<target>')
    .action((target) => {
      result = target
    })
  return app
}

const buildLarge = (commands, flags) => {
  const app = new Command('large')
  for (const name of commands) {
    const command = app.command(name).description('A command')
    for (const flag of flags) command.option(`--${flag} <text>`, 'A flag')
    command.action((options) => {
      result = options
    })
  }
  return app
}

const read = (app, words) => {
  app.parse(words, { from: 'user' })
  return result
}

const readLarge = (app, words, name) => read(app, words)[name]

const start = () => console.log(JSON.stringify(read(build(), process.argv.slice(2))))

export { build, buildLarge, read, readLarge, start }
