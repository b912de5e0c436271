import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import {
  type Context,
  command,
  failure,
  flag,
  print,
  printError,
  readStdin,
  withAction,
  withActionFlag,
  withBefore,
  withCommand,
  withFlag,
  withGlobalFlag,
  withShort,
  write,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as IO from 'fp-ts/lib/IO.js'
import * as IOE from 'fp-ts/lib/IOEither.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as T from 'fp-ts/lib/Task.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { doing, runOn, throwing } from './support.js'

type Work = () => E.Either<string, number>
const later = (work: Work): Promise<ReturnType<Work>> => new Promise((resolve) => setTimeout(resolve)).then(work)

const kinds: Record<string, (work: Work) => unknown> = {
  'an Either': (work) => work(),
  'an IO': (work) => pipe(IO.of(0), IO.map(work)),
  'an IOEither': (work) => pipe(IOE.of(0), IOE.flatMapEither(work)),
  'a Task': (work) => pipe(T.of(0), T.delay(1), T.map(work)),
  'a TaskEither': (work) => pipe(T.delay(1)(TE.of(0)), TE.flatMapEither(work)),
  'a ReaderTaskEither': (work) => pipe(RTE.ask<Context>(), RTE.flatMapEither(work)),
  'a Promise': later,
  'a Promise of a ReaderTaskEither': async (work) => RTE.fromIOEither(work),
  'a thenable': (work) => ({
    // biome-ignore lint/suspicious/noThenProperty: it is a promise of another library
    then: (...settlers: [() => void, () => void]) => later(work).then(...settlers),
  }),
}

for (const [kind, lift] of Object.entries(kinds)) {
  test(`${kind} runs once, to its end`, async () => {
    let runs = 0
    assert.deepEqual(
      await capture(
        doing(() => lift(() => E.right(++runs))),
        [],
      ),
      ends(0),
    )
    assert.equal(runs, 1)
  })
  test(`${kind} fails on a Left and on a throw`, async () => {
    for (const work of [() => E.left('no'), throwing(new Error('no'))])
      assert.deepEqual(
        await capture(
          doing(() => lift(work)),
          [],
        ),
        ends(1, '', 'Error: no\n'),
      )
  })
}

test('anything else is success, and is neither printed nor an exit code', async () => {
  for (const result of [undefined, null, false, 3, 'text', O.none, new Error('returned'), E.right(E.left('inner'))])
    assert.deepEqual(
      await capture(
        doing(() => result),
        [],
      ),
      ends(0),
    )
})

test('what a Right holds is not run', async () => {
  const { stdout } = await capture(
    doing(() => E.right(print('no'))),
    [],
  )
  assert.equal(stdout, '')
})

test('print and printError write a line each, when they are run', async () => {
  const app = doing(() => {
    print('never')
    return pipe(
      print('a'),
      RTE.flatMap(() => printError('b')),
      RTE.flatMap(() => print('')),
    )
  })
  assert.deepEqual(await capture(app, []), ends(0, 'a\n\n', 'b\n'))
})

test('write adds no line end', async () => {
  assert.deepEqual(
    await capture(
      doing(() => write('a')),
      [],
    ),
    ends(0, 'a', ''),
  )
})

const echo = doing(() => pipe(readStdin, RTE.flatMap(print)))

test('readStdin gives all of standard input, and nothing where there is none', async () => {
  assert.deepEqual(await capture(echo, [], { stdin: 'a\r\nb\n' }), ends(0, 'a\r\nb\n\n'))
  assert.deepEqual(await capture(echo, []), ends(0, '\n'))
  assert.deepEqual(await runOn({}, echo), ends(0, '\n'))
})

test('readStdin joins a character that is split between chunks', async () => {
  async function* oneByOne(): AsyncIterable<Uint8Array> {
    for (const byte of new TextEncoder().encode('é🙂')) yield Uint8Array.of(byte)
  }
  assert.deepEqual(await runOn({ stdin: oneByOne() }, echo), ends(0, 'é🙂\n'))
})

test('readStdin takes a stream that gives text', async () => {
  const stdin = Readable.from([Buffer.from('\ufeffé🙂')], { objectMode: false }).setEncoding('utf8')
  assert.deepEqual(await runOn({ stdin }, echo), ends(0, 'é🙂\n'))
})

test('readStdin refuses bytes that are not UTF-8, also at the very end', async () => {
  for (const stdin of [Uint8Array.of(0xff, 0x61), Uint8Array.of(0x61, 0xc3)]) {
    const { code, stdout, stderr } = await capture(echo, [], { stdin })
    assert.deepEqual([code, stdout], [1, ''])
    assert.match(stderr, /^Error: cannot read standard input: .*utf-8\n$/)
  }
})

test('an action and its Reader get the command, its parents and the origins', async () => {
  const seen: Array<unknown> = []
  const note = ({ command, parents, origins }: Context): number => seen.push({ command, parents, origins })
  const copy = command.new(
    'copy',
    withFlag(flag.boolean('force')),
    withAction((input, context) => {
      seen.push(input)
      note(context)
      return RTE.asks(note)
    }),
  )
  await capture(command.new('app', withFlag(flag.count('v')), withCommand(copy)), ['-v', 'copy', '--force'])
  const context = { command: 'copy', parents: [{ v: 1 }], origins: { force: { _tag: 'Argv', index: 2 } } }
  assert.deepEqual(seen, [{ force: true }, context, context])
})

const tool = command.new(
  'tool',
  withGlobalFlag(flag.integer('jobs')),
  withActionFlag(flag.boolean('licence', withShort('L')), () => print('MIT')),
  withActionFlag(flag.integer('explain'), (code) => (code === 1 ? print('one') : TE.left(failure('no such code', 4)))),
  withActionFlag(flag.boolean('who'), () => (deps: Context & { user: string }) => print(deps.user)),
  withBefore(() => print('hook')),
  withAction(() => print('action')),
)

for (const [title, argv, expected] of [
  ['runs in place of the action and its hooks', ['-L'], ends(0, 'MIT\n')],
  ['gets its value', ['--explain', '1'], ends(0, 'one\n')],
  ['can fail', ['--explain=2'], ends(4, '', 'Error: no such code\n')],
  ['gets the dependencies', ['--who'], ends(0, 'ada\n')],
  ['wins over mistakes and later action flags', ['--jobs=x', '-L', '--who', '--nope'], ends(0, 'MIT\n')],
  ['that is switched off does nothing', ['--licence=false'], ends(0, 'hook\naction\n')],
] as const)
  test(`an action flag ${title}`, async () => {
    assert.deepEqual(await capture(tool, argv, { deps: { user: 'ada' } }), expected)
  })

test.run()
