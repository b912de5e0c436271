import {
  asRepeated,
  asRequired,
  command,
  type Flag,
  flag,
  type Location,
  source,
  value,
  withCommand,
  withFlag,
  withSources,
} from 'clip-ts'
import { config, fromData, nearest, userFile, withConfig, withEnvFile, withExplain, within } from 'clip-ts/config'
import { toml } from 'clip-ts/toml'
import * as t from 'io-ts'
import { gives, type RunOf, same } from './exact.js'

// Each of these is exported, so its inferred type has to be nameable in a declaration file.
export const places = [nearest('a.toml'), userFile('a/b.toml'), flag.string('layer', asRepeated)] as const
export const documents = [...places.map(config), within(toml(places[0]), 'tool.a'), fromData('a', async () => ({}))]
export const options = [withConfig('ship'), withEnvFile(places[0], { expand: true }), withExplain] as const
export const app = command.new(
  'ship',
  withConfig('ship'),
  withEnvFile('.env'),
  withExplain,
  withSources(...documents.map((document) => source.config(document)), source.file(places[1])),
  withCommand(command.new('deploy', withFlag(flag.boolean('force')))),
)
same<RunOf<typeof app, 'deploy'>['input'], { config: ReadonlyArray<string>; force: boolean }>()

// Programs tell the two kinds of location apart.
same<Exclude<Location, string>, Flag>()

gives<string>()(flag.new('in', value.file, asRequired))
gives<string>()(flag.new('out', value.directory, asRequired))
gives<number>()(flag.new('port', value.port, asRequired))
gives<number>()(flag.new('size', value.bytes, asRequired))
gives<bigint>()(flag.new('id', value.between(value.bigint, 0n, 9n), asRequired))
gives<t.Int>()(flag.new('jobs', value.between(value.integer.pipe(t.Int), 1, 9), asRequired))

// @ts-expect-error text has no bounds
value.between(value.string, 'a', 'z')
// @ts-expect-error a bound is of the value's type
value.between(value.integer, 0n, 9n)
// @ts-expect-error a path is not a document
within('pyproject.toml', 'tool.ship')
// @ts-expect-error withConfig declares --config
command.new('ship', withFlag(flag.string('config')), withConfig('ship'))
// @ts-expect-error withExplain declares --explain for the commands below too
command.new('ship', withExplain, withCommand(command.new('a', withFlag(flag.boolean('explain')))))
// @ts-expect-error a .env file belongs to a command
flag.string('a', withEnvFile('.env'))
