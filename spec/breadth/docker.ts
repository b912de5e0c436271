// A slice of the grammar of `docker run`.
import {
  arg,
  asRepeated,
  command,
  flag,
  value,
  withAlias,
  withArg,
  withCommand,
  withDefault,
  withExample,
  withFlag,
  withFlagsFirst,
  withSeparator,
  withShort,
  withSummary,
  withVersion,
} from 'clip-ts'
import { assignment } from './support.js'

const ports = value.refine(
  value.string,
  (word) => /^([\d.]+:)?(\d*:)?\d+(\/(tcp|udp))?$/.test(word),
  '[[ip:]host:]container',
)

export const run = command.new(
  'run',
  withSummary('Start a new container'),
  withFlag(
    flag.boolean('interactive', withShort('i'), withSummary('Keep standard input open')),
    flag.boolean('tty', withShort('t'), withSummary('Give it a terminal')),
    flag.boolean('detach', withShort('d'), withSummary('Leave it running in the background')),
    flag.boolean('rm', withSummary('Delete it when it ends')),
    flag.string('name', withSummary('What to call it')),
    flag.new('env', assignment, withShort('e'), asRepeated, withSummary('Set a variable, or pass one on')),
    flag.string('env-file', asRepeated, withSummary('Take variables from a file')),
    flag.new('publish', ports, withShort('p'), asRepeated, withSummary('Forward a port')),
    flag.boolean('publish-all', withShort('P'), withSummary('Forward every exposed port')),
    flag.string('volume', withShort('v'), asRepeated, withSummary('Share a folder or a volume')),
    flag.string('mount', asRepeated, withSummary('The same, as a list of settings')),
    flag.string('workdir', withShort('w'), withSummary('The folder to start in')),
    flag.string('user', withShort('u'), withSummary('Who to run as')),
    flag.string('hostname', withShort('h'), withSummary('Its name on the network')),
    flag.string('network', withAlias('net'), withDefault('bridge'), withSummary('The network to join')),
    flag.string('entrypoint', withSummary("Replace the image's program")),
    flag.new('label', value.pair(value.string), withShort('l'), asRepeated, withSummary('Attach a note')),
    flag.string('restart', withDefault('no'), withSummary('When to start it again')),
    flag.new(
      'pull',
      value.oneOf('always', 'missing', 'never'),
      withDefault('missing'),
      withSummary('When to download'),
    ),
    flag.string('platform', withSummary('The system and processor of the image')),
    flag.string('memory', withShort('m'), withSummary('The most memory that it may use')),
    flag.string('memory-swap', withSummary('The same with swap, or -1 for no limit')),
    flag.number('cpus', withSummary('How many processors it may keep busy')),
    flag.string('cap-add', withSeparator(','), withSummary('Grant kernel capabilities')),
    flag.boolean('sig-proxy', withDefault(true), withSummary('Pass signals on')),
    flag.string('health-cmd', withSummary('How to ask whether it is well')),
    flag.new('health-interval', value.duration, withSummary('How often to ask')),
  ),
  withArg(arg.string('image'), arg.rest('command', withSummary('What to run in it'))),
  withFlagsFirst,
  withExample(['-it', '--rm', 'alpine', 'ls', '-l']),
)

export const docker = command.new(
  'docker',
  withVersion('28.0.0', withShort('v')),
  withFlag(
    flag.string('context', withShort('c'), withSummary('Which engine to talk to')),
    flag.boolean('debug', withShort('D'), withSummary('Explain each step')),
  ),
  withCommand(run, command.new('container', withSummary('Work with containers'), withCommand(run))),
)
