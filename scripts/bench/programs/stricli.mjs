import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core'

let result

// stricli has no global flags, so each command declares this one.
const verbose = { kind: 'boolean', brief: 'Say more', default: false }
const word = { brief: 'A word', parse: String }

const build = () => {
  const deploy = buildCommand({
    docs: { brief: 'Deploy an application' },
    parameters: {
      flags: {
        verbose,
        env: { kind: 'enum', values: ['dev', 'qa', 'prod'], brief: 'The environment', default: 'dev' },
        retries: { kind: 'parsed', parse: numberParser, brief: 'How often to try', default: '3' },
        tag: { kind: 'parsed', parse: String, brief: 'A tag', variadic: true, optional: true },
        force: { kind: 'boolean', brief: 'Skip the checks', default: false },
      },
      aliases: { v: 'verbose', r: 'retries', f: 'force' },
      positional: { kind: 'array', parameter: word, minimum: 1 },
    },
    func: (flags, target, ...files) => {
      result = { ...flags, target, files }
    },
  })
  const check = buildCommand({
    docs: { brief: 'Check a target' },
    parameters: { flags: { verbose }, aliases: { v: 'verbose' }, positional: { kind: 'tuple', parameters: [word] } },
    func: (_, target) => {
      result = target
    },
  })
  return buildApplication(buildRouteMap({ routes: { deploy, check }, docs: { brief: '' } }), { name: 'dep' })
}

const buildLarge = (commands, flags) => {
  const command = () =>
    buildCommand({
      docs: { brief: 'A command' },
      parameters: {
        flags: Object.fromEntries(
          flags.map((name) => [name, { kind: 'parsed', parse: String, brief: 'A flag', optional: true }]),
        ),
      },
      func: (options) => {
        result = options
      },
    })
  const routes = Object.fromEntries(commands.map((name) => [name, command()]))
  return buildApplication(buildRouteMap({ routes, docs: { brief: '' } }), { name: 'large' })
}

const read = async (app, words) => {
  await run(app, words, { process })
  return result
}

const readLarge = async (app, words, name) => (await read(app, words))[name]

const start = async () => console.log(JSON.stringify(await read(build(), process.argv.slice(2))))

export { build, buildLarge, read, readLarge, start }
