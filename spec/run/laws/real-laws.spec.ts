// The laws of docs/running.md on a sample of real processes, pipes and signals. `LAW_RUNS` tries that many fresh cases.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { test } from 'uvu'
import { transpile } from '../../../scripts/transpile.mjs'
import { start } from '../../support/child.js'
import { sampling } from '../../support/sampling.js'
import { judge } from './judge.js'
import { quickPlans, withLock } from './plans.js'

const program = await transpile('spec/run/laws/real.ts')
const cases = fc.record({
  all: fc.array(quickPlans.map(withLock), { minLength: 1, maxLength: 2 }),
  signalAt: fc.option(fc.integer({ min: 20, max: 80 }), { nil: undefined, freq: 2 }),
  name: fc.constantFrom('SIGINT', 'SIGTERM', 'SIGHUP'),
  isClosed: fc.boolean(),
})

test('real runs keep the laws, with an open or a closed pipe, and die by their signal', async () => {
  const codes = new Set()
  await fc.assert(
    fc.asyncProperty(cases, async (one) => {
      const child = start([process.execPath, program, JSON.stringify(one)])
      if (one.isClosed) child.process.stdout.destroy()
      const { code, stderr } = await child.ended
      const notes = stderr.split('\n').flatMap((line) => (line ? JSON.parse(line) : []))
      const isSignalled = notes.some(({ is }) => is === 'signal')
      // Where `grace` is given, a `failure` takes the place of the signal.
      const isAbsorbed = code === 0 && notes.some((note) => note.code === 3 || note.text?.startsWith('{"error'))
      assert.ok(isSignalled ? code === one.name || isAbsorbed : code === 0, `ends with ${code}: ${stderr}`)
      codes.add(code)
      for (const [index, { output }] of one.all.entries())
        judge([...notes.filter(({ book = index }) => book === index), ...(isSignalled ? [{ is: 'death' }] : [])], {
          grace: Infinity,
          isJson: output === 'json',
          canStall: true,
        })
    }),
    { ...sampling(20), endOnFailure: true },
  )
  assert.ok(codes.size > 1)
})

test.run()
