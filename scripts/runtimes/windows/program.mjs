// The program that is run from the installed package under Node's Windows build. It prints its input as JSON.
import {
  asRepeated,
  command,
  flag,
  load,
  main,
  parse,
  print,
  processHost,
  source,
  value,
  withAction,
  withDefault,
  withFlag,
  withSources,
} from 'clip-ts'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'

const config = flag.new('config', value.path, withDefault('absent.yaml'))
const files = [yaml(config), toml('app.toml'), json('~/app.json'), dotenv('.env')].map((file) => source.config(file))

const unwrap = ([key, item]) => [key, item._tag ? item.value : item]

const app = command.new(
  'app',
  withSources(source.envPrefix('APP'), ...files),
  withFlag(
    config,
    flag.new('out', value.path),
    flag.new('at', value.time),
    flag.string('name'),
    flag.string('note'),
    flag.string('token', withSources(source.file('token.txt'))),
    flag.string('word', asRepeated),
    flag.boolean('dry-run'),
  ),
  withAction((input) => print(JSON.stringify(Object.fromEntries(Object.entries(input).map(unwrap))))),
)

const argv = process.argv.slice(2)
if (argv[0] === 'load') {
  const world = await load(app, [], processHost())()
  console.log(JSON.stringify({ env: world.env, name: parse(app, [], world).right.input.name.value }))
} else await main(app)
