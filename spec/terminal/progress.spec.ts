import assert from 'node:assert/strict'
import { command, failure, print, withAction, withColorFlag, withProvide, withRecover } from 'clip-ts'
import { progress } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { test } from 'uvu'

const running = (effect, options = {}) => {
  const action = withAction(() => effect)
  return capture(command.new('app', action), [], options)
}
const counting = (count) => (step) => {
  for (let at = 0; at < count; at++) step()
}
const plainTerminal = { isTTY: true, env: { NO_COLOR: '1' } }

test('without a terminal it writes a line at the start, at each quarter and at the end', async () => {
  assert.deepEqual(await running(progress('Copying', counting(1e6), { total: 1e6 })), {
    code: 0,
    stdout: '',
    stderr: `Copying...
Copying: 25% (250000/1000000)
Copying: 50% (500000/1000000)
Copying: 75% (750000/1000000)
Copying: done (1000000/1000000)
`,
  })
})

test('a total that is no count gives a spinner, and steps may pass the total', async () => {
  for (const total of [undefined, Number.NaN, -1, Infinity])
    assert.equal((await running(progress('x', counting(2), { total }))).stderr, 'x...\nx: done (2)\n')
  assert.equal((await running(progress('x', counting(2), { total: 0 }))).stderr, 'x...\nx: done (2/0)\n')
  assert.match((await running(progress('x', counting(9), { total: 2 }), plainTerminal)).stderr, /✔ x {2}9\/2/)
})

test('the effect gets its dependencies, and its result goes on', async () => {
  const work = progress('x', () => RTE.asks(({ base }: { base: number }) => base + 1))
  const app = command.new(
    'app',
    withProvide(() => ({ base: 41 })),
    withAction(() => RTE.flatMap(work, (sum) => print(`${sum}`))),
  )
  assert.deepEqual(await capture(app, []), { code: 0, stdout: '42\n', stderr: 'x...\nx: done\n' })
})

test('a failure keeps its message and its code', async () => {
  assert.deepEqual(await running(progress('x', () => E.left(failure('full', 4)))), {
    code: 4,
    stdout: '',
    stderr: 'x...\nx: failed\nError: full\n',
  })
})

test('a Left can be recovered, and a throw still passes by', async () => {
  const codeOf = async (use) => {
    const action = withAction(() => progress('x', use))
    const recovery = withRecover(() => undefined)
    return (await capture(command.new('app', action, recovery) as never, [])).code
  }
  assert.equal(await codeOf(() => E.left('no')), 0)
  assert.equal(await codeOf(() => Promise.reject(new Error('no'))), 1)
})

test('given the context, it runs at once and can be awaited for the result', async () => {
  const action = async (context) => {
    const count = await progress('x', async () => 2, { context })
    const sum = await progress('y', (step) => RTE.fromIO(() => step(count) ?? count + 1), { context, total: 2 })
    await context.stdout.write(`${sum}\n`)
  }
  const stderr = 'x...\nx: done\ny...\ny: done (2/2)\n'
  assert.deepEqual(await running(action), { code: 0, stdout: '3\n', stderr })
})

test('when it is awaited, a Left or a throw stops the action', async () => {
  for (const use of [() => E.left(failure('full', 4)), () => Promise.reject(failure('full', 4))]) {
    const action = async (context) => {
      await progress('x', use, { context })
      await context.stdout.write('went on')
    }
    assert.deepEqual(await running(action), { code: 4, stdout: '', stderr: 'x...\nx: failed\nError: full\n' })
  }
})

test('it obeys --color', async () => {
  const action = withAction(() => progress('x', () => {}))
  const app = command.new('app', withColorFlag, action)
  assert.ok(!(await capture(app, ['--no-color'], { isTTY: true })).stderr.includes('\x1b[36m'))
  assert.ok((await capture(app, ['--color'], plainTerminal)).stderr.includes('\x1b[36m✔'))
})

test('it is painted by the theme, when colour is on', async () => {
  const theme = { placeholder: (text) => `<${text}>`, note: (text) => `(${text})`, error: (text) => `!${text}` }
  const work = progress('x', counting(1))
  assert.match((await running(work, { isTTY: true, theme })).stderr, /<✔> x\( {2}1/)
  assert.match(
    (
      await running(
        progress('x', () => E.left('')),
        { isTTY: true, theme },
      )
    ).stderr,
    /!✖ x/,
  )
  assert.match((await running(work, { ...plainTerminal, theme })).stderr, /✔ x {2}1/)
})

test('a label is tamed', async () => {
  const work = progress('a\x1b[2J\nb', () => {})
  for (const options of [{}, plainTerminal]) assert.ok((await running(work, options)).stderr.includes('a\\x1b[2J\\nb'))
})

test('a terminal is redrawn by the clock, not for each step', async () => {
  const { now } = performance
  let time = 0
  performance.now = () => time
  const work = (step) => {
    for (time = 1; time <= 1000; time++) counting(1000)(step)
  }
  const { stderr } = await running(progress('x', work, { total: 1e6 }), plainTerminal).finally(() => {
    performance.now = now
  })
  // The first line, one for each 80 ms, and the last.
  assert.equal(stderr.split('\r').length, 14)
  assert.match(stderr, /█{15}░{9} {2}639001\/1000000 {2}1s left/)
})

test('a faked terminal is cleared before the action prints, and a step after the end draws nothing', async () => {
  let late = () => {}
  const work = progress('x', (step) => {
    late = step
    return ({ stderr }) => stderr.write('note\n')
  })
  const effect = pipe(
    work,
    RTE.map(() => late()),
  )
  assert.match((await running(effect, plainTerminal)).stderr, /^. x\r.\[Knote\n✔ x( {2}\d+s)?\n$/)
})

test.run()
