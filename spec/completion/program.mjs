// The program that the shells complete. It is started only for a script or an answer.
import { execSync, spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import {
  arg,
  command,
  flag,
  main,
  value,
  withAction,
  withActionFlag,
  withArg,
  withBefore,
  withCommand,
  withCompleter,
  withFlag,
  withKeyValueSyntax,
  withResponseFiles,
  withSeparator,
  withShort,
  withSpelling,
  withSummary,
} from 'clip-ts'
import { withCompletion } from 'clip-ts/completion'

const leaveTrace = () => writeFileSync('trace', '')
const texts = JSON.parse(process.env.TEXTS ?? '[]')

/** @param {string} name @param {Parameters<typeof withCompleter>[0]} completer */
const completing = (name, completer) => flag.string(name, withCompleter(completer))

const deploy = command.new(
  'deploy',
  withSummary('Ship it: $(touch trace) `touch trace` \\o/'),
  withKeyValueSyntax,
  withFlag(
    flag.new('format', value.oneOf('json', 'yaml'), withShort('f')),
    flag.new('regions', value.oneOf('east', 'west'), withSeparator(',')),
    flag.new('out', value.path, withShort('o')),
    flag.new('files', value.path, withSeparator(',')),
    completing('text', () => texts.map((text) => ({ value: text, summary: text }))),
    completing('folder', () => ['src/']),
    flag.string('title'),
    completing('echo', (_, { title }) => [`is ${title.value}`]),
    completing('throws', () => {
      throw new Error('boom')
    }),
    completing('noisy', () => {
      console.log('word\tnoise\nend')
      console.error('boom')
      process.stdout.write('more')
      return ['signal']
    }),
    completing('stalls', () => {
      writeFileSync('pid', `${process.pid}`)
      return new Promise(() => setInterval(() => {}, 1000))
    }),
    completing('blocks', () => {
      writeFileSync('pid', `${process.pid}`)
      for (;;) execSync('sleep 1')
    }),
    completing('spawns', () => {
      writeFileSync('pid', `${spawn('sleep', ['600'], { stdio: 'inherit' }).pid}`)
      return ['spawned']
    }),
  ),
  withActionFlag(flag.boolean('wipe'), leaveTrace),
  withArg(arg.new('stage', value.oneOf('production', 'qa')), arg.new('file', value.path)),
  withAction(leaveTrace),
)

const build = command.new(
  'build',
  withFlag(
    flag.boolean('race', withSpelling('-race')),
    flag.string('root', withShort('r')),
    flag.boolean('short', withSpelling('+short')),
    flag.new('mode', value.oneOf('DEBUG=1', 'LEVEL=2'), withSpelling('--define:')),
    flag.new('copy', value.tuple(value.oneOf('up', 'down'), value.path)),
    flag.new('move', value.tuple(value.integer, value.oneOf('left', 'right'))),
  ),
)

const app = command.new(
  'root',
  withCompletion,
  withResponseFiles,
  withBefore(leaveTrace),
  withCommand(deploy, build, command.new('destroy'), command.new('db:seed'), command.new('db:migrate')),
)

await main(app, { name: process.env.NAME })
