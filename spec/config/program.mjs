// A program with the usual configuration. With AS_USER it gives up being root, once its modules are loaded.
import * as cli from 'clip-ts'
import { config, nearest, withConfig, withEnvFile, withExplain } from 'clip-ts/config'

const { AS_USER, VARIANT } = process.env
if (AS_USER) {
  process.setgroups([])
  process.setgid(Number(AS_USER))
  process.setuid(Number(AS_USER))
}

const reading = (...locations) => cli.withSources(...locations.map((one) => cli.source.config(config(one))))
const variants = {
  nested: reading(nearest('.config/ship.yaml')),
  named: reading(nearest('.shiprc'), '.shiprc'),
  fixed: reading('ship.yaml'),
  cache: cli.withFlag(cli.flag.new('cache', cli.value.path, cli.withDefault('~/cache'))),
  location: (self) => {
    const file = cli.flag.new('file', cli.value.path, cli.withDefault('~/ship.yaml'))
    return reading(file)(cli.withFlag(file)(self))
  },
}

await cli.main(
  cli.command.new(
    'ship',
    variants[VARIANT] ?? withConfig('ship'),
    withEnvFile('.env'),
    withExplain,
    cli.withFlag(cli.flag.string('region', cli.withDefault('none'))),
    cli.withAction(({ region }) => cli.print(region)),
  ),
)
