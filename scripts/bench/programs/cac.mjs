import { cac } from 'cac'

let result

// cac checks neither choices nor integers.
const build = () => {
  const app = cac('dep').option('-v, --verbose', 'Say more')
  app
    .command('deploy <target> [...files]', 'Deploy an application')
    .option('--env <env>', 'The environment', { default: 'dev' })
    .option('-r, --retries <n>', 'How often to try', { default: 3 })
    .option('--tag <tag>', 'A tag')
    .option('-f, --force', 'Skip the checks')
    .action((target, files, { verbose = false, env, retries, tag = [], force = false }) => {
      result = { verbose, env, retries, tag, force, target, files }
    })
  app.command('check <target>', 'Check a target').action((target) => {
    result = target
  })
  return app.help()
}

const read = (app, words) => {
  app.parse(['node', 'dep', ...words])
  return result
}

const start = () => console.log(JSON.stringify(read(build(), process.argv.slice(2))))

export { build, read, start }
