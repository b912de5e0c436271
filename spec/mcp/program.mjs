// The program that the specs serve.
import * as clip from 'clip-ts'
import { json } from 'clip-ts/json'
import { asTool, withMcp } from 'clip-ts/mcp'
import { withStruct } from 'clip-ts/struct'
import { prompt, withConfirmation, withPrompts } from 'clip-ts/terminal'
import * as t from 'io-ts'

const { arg, command, flag, source, value, withAction, withArg, withCommand, withFlag, withOutput } = clip

const left = (error) => ({ _tag: 'Left', left: error })
const note = (text) => process.stderr.write(`${text}\n`)
const tool = (name, ...options) => command.new(name, asTool, ...options)

/** A tool that returns its input, less the `--json` of `withOutput`. */
const echo = (name, ...options) =>
  tool(
    name,
    ...options,
    withAction(({ json, profile, ...input }) => input),
    withOutput(() => 'as text'),
  )

const deploy = echo(
  'deploy',
  clip.withSummary('Deploy a service'),
  withArg(arg.string('service', clip.withSummary('What to deploy'))),
  withFlag(
    flag.new('env', value.oneOf('dev', 'prod'), clip.withDefault('dev')),
    flag.integer('max-retries', clip.withDefault(3), clip.withSources(source.env('RETRIES'))),
    flag.boolean('dry-run'),
    flag.count('verbose'),
    flag.new('wait', value.duration),
    flag.string('tag', clip.asRepeated, clip.withSeparator(','), clip.withDefault(['latest'])),
    flag.string('token', clip.asSecret, clip.withSources(source.env('TOKEN'))),
    flag.boolean('backdoor', clip.asHidden),
  ),
)

const grammar = echo(
  'grammar',
  clip.withKeyValueSyntax,
  withFlag(
    flag.string('text', clip.withFormerName('words')),
    flag.new('pair', value.tuple(value.string, value.integer), clip.asRepeated),
    flag.new('data', value.json()),
    flag.new('big', value.bigint),
    flag.new('mode', value.octal),
  ),
  withArg(arg.string('first', clip.asOptional), arg.string('second', clip.asOptional), arg.rest('rest')),
)

const rules = echo(
  'rules',
  withFlag(flag.string('file', clip.withSources(source.env('FILE'))), flag.string('url')),
  clip.withExclusive('file', 'url'),
  clip.withVariants('auth', { none: [], basic: [flag.string('user-name', clip.asRequired)] }),
  withStruct(t.type({ db: t.type({ port: t.number }) })),
)

const server = command.new(
  'server',
  withArg(arg.string('url', clip.asLeading)),
  clip.withBefore((_, { stdout }) => stdout.write('before\n')),
  clip.withAfter((_, { stdout }) => stdout.write('after\n')),
  withCommand(
    tool(
      'start',
      withAction(
        (_, { parents }) =>
          ({ stdout, greeting }) =>
            stdout.write(`${greeting} ${parents[1].url}\n`),
      ),
    ),
    command.new(
      'stop',
      withAction(() => note('stopped')),
    ),
  ),
)

const settings = tool(
  'settings',
  withFlag(flag.string('region', clip.asRequired, clip.withSources(source.config(json('ship.json'))))),
  withAction(({ profile, region }, { origins }) => ({ profile, region, from: origins.region._tag })),
  withOutput(() => ''),
)

const listen = echo('listen', withFlag(flag.new('port', value.port), flag.new('cert', value.file)))

const noisy = tool(
  'noisy',
  withArg(arg.string('word')),
  withAction(async ({ word }, context) => {
    console.log(`log ${word}`)
    await new Promise((resolve) => setImmediate(resolve))
    await new Promise((resolve) => process.stdout.write(Buffer.from(`raw ${word}`), resolve))
    for await (const _ of context.stdin) note('read the protocol')
    context.stderr.write('careful\n')
    setTimeout(() => console.log(`late ${word}`), 50)
  }),
)

const failures = { typed: () => left({ code: 7 }), silent: () => left(clip.failure('', 3)) }

const fail = tool(
  'fail',
  withArg(arg.string('how')),
  withAction(({ how }, { stdout }) => {
    stdout.write('so far\n')
    if (how in failures) return failures[how]()
    throw new Error('it broke')
  }),
)

const wait = tool(
  'wait',
  clip.withAfter(() => note('cleaned up')),
  withAction(
    (_, { signal }) =>
      new Promise((resolve) => {
        signal.addEventListener('abort', () => resolve(note(`aborted: ${signal.reason.name}`)))
        note('waiting')
      }),
  ),
)

const list = tool(
  'list',
  withArg(arg.integer('size')),
  withAction(({ size }) => ['x'.repeat(size)]),
  withOutput(String),
)

const wipe = tool(
  'wipe',
  clip.withSources(source.envPrefix('SHIP')),
  withConfirmation('Wipe it all?'),
  withAction(() => clip.print('wiped')),
)

const drop = echo(
  'drop',
  withPrompts,
  withArg(arg.string('table')),
  withFlag(flag.string('why', clip.withDefault('unused'), clip.withSources(prompt()))),
  clip.withDerived('isLive', ({ table }) => table !== 'scratch'),
  withConfirmation(({ table, isLive }) => (isLive ? `Drop ${table}?` : undefined)),
)

const later = command.lazy('later', async () => {
  console.log('loading')
  return tool(
    'later',
    withAction(() => clip.print('loaded')),
  )
})

await clip.main(
  command.new(
    'ship',
    clip.withSummary('Ships things'),
    clip.withVersion('1.2.3'),
    clip.withResponseFiles,
    clip.withGlobalFlag(flag.string('profile', clip.withDefault('usual'))),
    withCommand(deploy, grammar, rules, server, settings, listen, noisy, fail, wait, list, wipe, drop, later),
    withMcp,
  ),
  { deps: { greeting: 'hello' }, renderFailure: ({ code }) => `code ${code}` },
)
