import yargs from 'yargs'

const build = () =>
  yargs()
    .option('verbose', { alias: 'v', type: 'boolean', default: false, describe: 'Say more' })
    .command('deploy <target> [files...]', 'Deploy an application', {
      env: { choices: ['dev', 'qa', 'prod'], default: 'dev', describe: 'The environment' },
      retries: { alias: 'r', type: 'number', default: 3, describe: 'How often to try' },
      tag: { type: 'string', array: true, nargs: 1, describe: 'A tag' },
      force: { alias: 'f', type: 'boolean', default: false, describe: 'Skip the checks' },
    })
    .command('check <target>', 'Check a target')
    .strict()

const read = (app, words) => {
  const { verbose, env, retries, tag, force, target, files } = app.parseSync(words)
  return { verbose, env, retries, tag, force, target, files }
}

const start = () => console.log(JSON.stringify(read(build(), process.argv.slice(2))))

export { build, read, start }
