import assert from 'node:assert/strict'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help, parsedOf, runOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'
import { about, isMistake } from './support.js'

const { arg, asLeading, asOptional, asRepeated, command, flag, value, withArg, withCommand, withFlag } = cli
const start = command.new('start', withFlag(flag.boolean('now')))

{
  const method = arg.new('method', value.oneOf('GET', 'PUT'), asOptional)
  const url = arg.string(
    'url',
    cli.withCompleter(() => [':80']),
  )
  const { reads, refuses, offers, shows } = about(
    command.new('http', withArg(method, url, arg.string('items', asRepeated))),
  )
  reads('a.org', { method: none, url: 'a.org' })
  reads('PUT a.org x y', { method: some('PUT'), url: 'a.org', items: ['x', 'y'] })
  reads('a.org x y', { method: none, url: 'a.org', items: ['x', 'y'] })
  refuses('', 'missing <url>')
  refuses('put a.org', '<method> must be one of: GET, PUT (got "put")', 'Did you mean PUT or GET?')
  offers('PUT ', ':80')
  offers('a.org ')
  offers('', 'GET', 'PUT', ':80')
  shows('http [options] [<method>] <url> [<items>...]')
}

const vite = command.new(
  'vite',
  withFlag(flag.boolean('open')),
  withArg(arg.string('roots', asRepeated)),
  withCommand(start),
)
{
  const { reads, refuses, offers, shows } = about(vite)
  reads('src --open start', { roots: ['src', 'start'], open: true })
  reads('--open start --now', { roots: [], now: true }, 'start')
  reads('-- start', { roots: ['start'] })
  reads('', { roots: [] })
  refuses('--typo x start --now', 'unknown flag --typo')
  offers('s', 'start')
  offers('src s')
  shows('vite [options] [<roots>...]\n  vite [options] <command>')
  test('help is still a command', () => assert.deepEqual(parsedOf(vite, 'help start'), help('start')))
}

const deno = command.new('deno', withArg(arg.string('script')), withCommand(start))
about(deno).refuses('', 'missing <script>')
about(deno).reads('start', {}, 'start')
test("a group's required positional is not in parents", () => assert.deepEqual(runOf(deno, 'start').parents, [{}]))

const url = arg.string(
  'url',
  asLeading,
  cli.withCompleter(() => ['a.org']),
)
const server = command.new('server', withFlag(flag.boolean('v')), withArg(url), withCommand(start))
{
  const { reads, refuses, offers, shows } = about(server)
  reads('a.org -v start --now', { url: 'a.org', v: true, now: true }, 'start')
  reads('start start', { url: 'start' }, 'start')
  reads('-v start start', { url: 'start', v: true }, 'start')
  refuses('start --now', 'missing <url>')
  refuses('--typo x a.org start', 'unknown flag --typo')
  refuses('a.org strat', 'unknown command "strat"', 'Did you mean start?')
  offers('', 'a.org')
  offers('a.org ', 'start', 'help')
  shows('server [options] <url> <command>')
  shows('server <url> start [options]', 'start')
  test('help needs no leading positional', () => {
    for (const line of ['start --help', 'help start', 'a.org help start'])
      assert.deepEqual(parsedOf(server, line), help('start'))
  })
}
{
  const { reads, refuses, offers } = about(
    command.new('rustup', withArg(arg.string('chain', asLeading, asOptional)), withCommand(start)),
  )
  reads('+nightly start', { chain: some('+nightly') }, 'start')
  reads('start', { chain: none }, 'start')
  refuses('strat', 'unknown command "strat"', 'Did you mean start?')
  offers('+nightly s', 'start')
}
test('a leading positional that a source can fill leaves the name of a command alone', () => {
  const host = arg.string('host', asLeading, cli.withSources(cli.source.env('HOST')))
  const app = command.new('app', withArg(host), withCommand(start, command.new('log', cli.withArgs())))
  const { command: path, parents } = runOf(app, 'log start', { env: { HOST: 'a.org' } })
  assert.deepEqual([path, parents], ['log', [{ host: 'a.org' }]])
})

const own = withFlag(flag.string('tsconfig'), flag.boolean('v'))
for (const [name, ...options] of [
  ['rest', withArg(arg.rest('words'))],
  ['first', withArg(arg.string('words', asRepeated)), cli.withFlagsFirst],
]) {
  const { reads } = about(command.new(name, cli.withUnknownFlags, own, ...options))
  reads('--inspect --tsconfig x a.ts -v', { tsconfig: some('x'), v: false, words: ['--inspect', 'a.ts', '-v'] })
  reads('-vz --max=1 -v', { v: true, words: ['-vz', '--max=1'] })
  reads('-zv', { v: false, words: ['-zv'] })
}
{
  const passing = [cli.withUnknownFlags, withArg(arg.rest('words'))]
  const { reads, refuses, offers } = about(
    command.new('tsx', own, ...passing, withCommand(start, command.new('watch', ...passing))),
  )
  reads('--inspect watch --x a', { words: ['--inspect', '--x', 'a'] }, 'watch')
  refuses('--inspect start', 'unexpected argument "--inspect"')
  offers('--inspect ', 'watch')
  about(command.new('npx', own, withCommand(command.new('exec', ...passing)), cli.withDefaultCommand('exec'))).reads(
    '-vz a',
    { v: false, words: ['-vz', 'a'] },
    'exec',
  )
}

const app = (...options: Array<unknown>) => command.new('app', ...options)
isMistake('<url> is not a positional of a group, so it cannot be leading', app(withArg(url)))
isMistake('the leading <url> has to be declared before <x>', app(withArg(arg.string('x'), url), withCommand(start)))
isMistake(
  'nothing tells where <x> ends and the leading <url> starts',
  app(withArg(arg.string('x', asLeading, asOptional), url), withCommand(start)),
)
isMistake('withUnknownFlags needs a positional to give those words to', app(cli.withUnknownFlags))
isMistake(
  'withCheck cannot have <script> when a subcommand runs: make it optional or leading',
  cli.withCheck(() => ({ _tag: 'Right' }))(deno),
)

test.run()
