// Each part of this program is one that a toolchain could lose while a good run still works.
import {
  command,
  flag,
  print,
  source,
  toArgv,
  withAction,
  withCommand,
  withDefault,
  withFlag,
  withSources,
} from 'clip-ts'
import { yaml } from 'clip-ts/yaml'

const status = command.new(
  'status',
  withFlag(flag.integer('retries', withDefault(3))),
  withAction((input) => print(toArgv(app, { command: 'status', input }).right.join(' '))),
)

export const app = command.new(
  'ship',
  withSources(source.config(yaml('ship.yaml'))),
  withCommand(
    status,
    command.lazy('deploy', () => import('./deploy.mjs')),
  ),
)
