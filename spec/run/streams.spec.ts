import assert from 'node:assert/strict'
import {
  type Command,
  type Context,
  command,
  execute,
  flag,
  lint,
  parse,
  run,
  source,
  withAction,
  withActionFlag,
  withArgs,
  withColorFlag,
  withCommand,
  withDeprecation,
  withFlag,
  withSources,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { left } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { start } from '../support/child.js'
import { hasScript, needing } from '../support/machine.js'
import { doing, runOn } from './support.js'

const facts = ({ stdin, stdout, stderr }: Context): unknown => [
  stdin.isTTY,
  ...[stdout, stderr].map(({ isTTY, columns, color }) => ({ isTTY, columns, color })),
]
const factsOn = async (launch: (app: Command) => Promise<unknown>): Promise<unknown> => {
  let seen: unknown
  await launch(
    doing((_, context) => {
      seen = facts(context)
    }),
  )
  return seen
}

const pipe = { isTTY: false, columns: undefined, color: false }
const terminal = { isTTY: true, columns: 50, color: true }
for (const [options, input, output] of [
  [{}, false, pipe],
  [{ isTTY: true, columns: 50 }, true, terminal],
  [{ isTTY: true, columns: 50, stdin: '' }, false, terminal],
  [
    { isTTY: true, columns: 50, env: { NO_COLOR: '1', COLUMNS: '30' } },
    true,
    { isTTY: true, columns: 30, color: false },
  ],
  [{ columns: 0, env: { FORCE_COLOR: '1' } }, false, { ...pipe, color: true }],
] as const)
  test(`an action sees the streams of ${JSON.stringify(options)}`, async () =>
    assert.deepEqual(await factsOn((app) => capture(app, [], options)), [input, output, output]))

test("each stream has its own facts, and a host's own word on colour comes before the variables", async () =>
  assert.deepEqual(
    await factsOn((app) => runOn({ env: { NO_COLOR: '1' }, stderr: { ...terminal, write: () => {} } }, app)),
    [undefined, pipe, terminal],
  ))

const show = (_: unknown, { stdout, stderr }: Context): unknown => stdout.write(`${stdout.color} ${stderr.color}`)
const app = command.new(
  'app',
  withColorFlag,
  withActionFlag(flag.boolean('about'), show),
  withCommand(
    command.new('show', withFlag(flag.string('text')), withArgs(), withAction(show)),
    command.new(
      'fail',
      withAction(() => left('no')),
    ),
    command.new(
      'old',
      withDeprecation(''),
      withAction(() => {}),
    ),
    command.lazy('late', async () => command.new('late', withAction(show))),
  ),
)
const isColoured = ({ stdout, stderr }: { stdout: string; stderr: string }): boolean => {
  assert.notEqual(stdout + stderr, '')
  return stdout === 'true true' || (stdout + stderr).includes('\x1b')
}

test('a run asks a stream nothing unless the action does', async () => {
  const asked: Array<string> = []
  const stream = Object.defineProperties(
    { write: () => {} },
    Object.fromEntries(['isTTY', 'columns'].map((name) => [name, { get: () => void asked.push(name) }])),
  )
  const quiet = withColorFlag(doing((_, { stdout }) => stdout.write('x'))) as Command
  for (const argv of [[], ['--no-color']]) await run(quiet, argv, { stdout: stream, stderr: stream })()
  assert.deepEqual(asked, [])
})

const lines = ['show', '--about', '-h', 'help show', '', 'fail', 'old', 'late', 'late -x', 'show --bogus', 'bogus']
for (const [words, onPipe, onTerminal] of [
  ['', false, true],
  ['--color', true, true],
  ['--color=always', true, true],
  ['--color=never', false, false],
  ['--no-color', false, false],
  ['--no-color=false', false, true],
  ['--no-color --color', true, true],
  ['--color --no-color', false, false],
  ['--color=never --color=auto', false, true],
  ['--color=sometimes', false, true],
] as const)
  test(`all output obeys "${words}", before or after the command`, async () => {
    for (const line of lines.flatMap((one) => [`${words} ${one}`, `${one} ${words}`])) {
      const argv = line.split(' ').filter(Boolean)
      assert.equal(isColoured(await capture(app, argv)), onPipe, line)
      assert.equal(isColoured(await capture(app, argv, { isTTY: true })), onTerminal, line)
    }
  })

test('the flags come before the variables', async () => {
  assert.ok(isColoured(await capture(app, ['--color', 'show'], { env: { NO_COLOR: '1', FORCE_COLOR: '0' } })))
  assert.ok(!isColoured(await capture(app, ['--no-color', 'show'], { env: { FORCE_COLOR: '1' } })))
})

test('a word that only looks like the flag is not obeyed', async () => {
  for (const line of ['show -- --color', 'show --bogus -- --color', 'show -h --text=--color'])
    assert.ok(!isColoured(await capture(app, line.split(' '))), line)
})

test('the flags take the sources of their command, and argv wins', async () => {
  const sourced = withSources(source.envPrefix('APP'))(app)
  for (const argv of [['show'], ['show', '--bogus']])
    assert.ok(isColoured(await capture(sourced, argv, { env: { APP_COLOR: 'always' } })))
  assert.ok(isColoured(await capture(sourced, ['show', '--color'], { env: { APP_NO_COLOR: '1' } })))
})

test('execute obeys the flags of a run, and those of help or errors if it is given the words', async () => {
  const output = async (argv: Array<string>, options = {}): Promise<boolean> => {
    let stdout = ''
    const stream = { write: (text: string) => (stdout += text) }
    await execute(app, parse(app, argv), { stdout: stream, stderr: stream }, options)()
    return isColoured({ stdout, stderr: '' })
  }
  assert.ok(await output(['show', '--color']))
  for (const argv of [
    ['-h', '--color'],
    ['-x', '--color'],
  ])
    assert.ok(await output(argv, { argv }))
})

test('a host that is an instance of a class still works under the flag', async () => {
  class Sink {
    #text = ''
    write(text: string): void {
      this.#text += text
    }
    get text(): string {
      return this.#text
    }
  }
  const stdout = new Sink()
  await run(app, ['show', '--color'], { stdout, stderr: stdout })()
  assert.equal(stdout.text, 'true true')
})

test('the choice is in the input, and a flag of the same name is a mistake', () => {
  const painting = command.new(
    'app',
    withColorFlag,
    withAction(({ color, noColor }) => [color satisfies 'auto' | 'always' | 'never', noColor satisfies boolean]),
  )
  const result = parse(painting, ['--color'])
  assert.deepEqual(result._tag === 'Right' && result.right._tag === 'Run' && result.right.input, {
    color: 'always',
    noColor: false,
  })
  assert.deepEqual(
    lint(app as Command).filter(({ command }) => command !== 'late'),
    [],
  )
  assert.match(lint(withFlag(flag.string('color'))(painting) as never)[0]?.message ?? '', /'color' is declared twice/)
})

const withTerminal = needing('script of util-linux', hasScript())

/** What a pseudo-terminal of 30 columns shows. */
const screenOf = async (words: string): Promise<string> => {
  const env = { SHELL: '/bin/sh', TERM: 'xterm', NODE: process.execPath }
  const typed = `stty cols 30; "$NODE" spec/run/streams.mjs ${words}`
  return (await start(['script', '--quiet', '--command', typed, '/dev/null'], { env }).ended).stdout
}

for (const [words, seen] of [
  ['', '[true,[true,30,true],[true,30,true]]'],
  ['--no-color </dev/null', '[false,[true,30,false],[true,30,false]]'],
  ['| cat', '[true,[false,null,false],[true,30,true]]'],
  ['--color | cat', '[true,[false,null,true],[true,30,true]]'],
] as const)
  withTerminal(`on a real terminal, an action sees the streams of "app ${words}"`, async () =>
    assert.equal(await screenOf(words), seen),
  )

withTerminal('on a real terminal, errors wrap and obey --no-color', async () =>
  assert.match(await screenOf('superfluous --no-color'), /^Error: unexpected argument\r\n {7}"superfluous"\r\n/),
)

test.run()
