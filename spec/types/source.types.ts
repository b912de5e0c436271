import { command, flag, source, value, withDefault, withFlag, withSources } from 'clip-ts'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'
import { none, some } from 'fp-ts/lib/Option.js'
import { left, right } from 'fp-ts/lib/TaskEither.js'

// Each of these is exported, so its inferred type has to be nameable in a declaration file.
export const config = flag.new('config', value.path, withDefault('app.yaml'))
export const documents = [json('a.json'), yaml(config), toml(flag.string('other')), dotenv('.env')]
export const formats = { json, yaml, toml, dotenv }
export const makers = { ...source }
export const vault = source.custom('vault', ({ command, name }) =>
  command ? right(name ? some([name]) : none) : left('sealed'),
)
export const app = command.new(
  'app',
  withFlag(config),
  withSources(source.config(yaml(config), 'a.b'), source.file('a', config), vault),
)

// @ts-expect-error a path is not a document
source.config('app.yaml')
// @ts-expect-error a document is not a source
withSources(yaml('app.yaml'))
// @ts-expect-error a custom source gives words
source.custom('vault', () => right(some(5)))
