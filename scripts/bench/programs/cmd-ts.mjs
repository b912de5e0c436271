import {
  array,
  command,
  flag,
  multioption,
  number,
  oneOf,
  option,
  positional,
  restPositionals,
  run,
  string,
  subcommands,
} from 'cmd-ts'

const build = () => {
  const verbose = flag({ long: 'verbose', short: 'v', description: 'Say more' })
  const target = positional({ type: string, displayName: 'target' })
  const deploy = command({
    name: 'deploy',
    description: 'Deploy an application',
    args: {
      verbose,
      env: option({ long: 'env', type: oneOf(['dev', 'qa', 'prod']), defaultValue: () => 'dev' }),
      retries: option({ long: 'retries', short: 'r', type: number, defaultValue: () => 3 }),
      tag: multioption({ long: 'tag', type: array(string) }),
      force: flag({ long: 'force', short: 'f' }),
      target,
      files: restPositionals({ type: string }),
    },
    handler: (input) => input,
  })
  const check = command({ name: 'check', args: { verbose, target }, handler: (input) => input })
  return subcommands({ name: 'dep', cmds: { deploy, check } })
}

const read = async (app, words) => (await run(app, words)).value

const start = async () => console.log(JSON.stringify(await read(build(), process.argv.slice(2))))

export { build, read, start }
