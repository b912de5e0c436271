// The laws of docs/running.md, on generated programs. `LAW_RUNS=100000` tries that many fresh cases of each.
import assert from 'node:assert/strict'
import { command, run, withAction, withProvide } from 'clip-ts'
import fc from 'fast-check'
import { test } from 'uvu'
import { sampling } from '../../support/sampling.js'
import { judge } from './judge.js'
import { grace, type Plan, plans, signalTimes, tamePlans, withLock } from './plans.js'
import { type Note, noting, programOf } from './program.js'
import { type Machine, simulate } from './simulation.js'

/** Makes a plan ready to run on a machine. */
const prepare = (plan: Plan, machine: Machine) => {
  const { notes, note } = machine.notebook()
  const { app, argv } = programOf(plan, { note, signal: machine.signal })
  return { notes, start: () => run(app, argv, noting(machine.host(), note), { grace })() }
}

const sights = {
  'several errors': (notes) => notes.filter(({ text }) => text?.startsWith('Error')).length > 1,
  'a recovery': (notes) => notes.some(({ role }) => role === 'recovery'),
  'a failure that was given up on': (notes) => notes.some(({ text }) => text?.includes('given up on')),
  'an interruption': (notes) => notes.some(({ code }) => code === 130),
  'a release': (notes) => notes.some(({ role }) => role === 'release'),
} satisfies Record<string, (notes: Array<Note>) => boolean>

for (const kind of ['embedded', 'process'] as const)
  test(`a run releases all, tells all, starts nothing after an abort, and ends: ${kind}`, async () => {
    const seen = new Set<string>()
    await fc.assert(
      fc.asyncProperty(plans, signalTimes, async (plan, signalAt) => {
        let notes: Array<Note> = []
        const { deaths, listeners } = await simulate(kind, signalAt, (machine) => {
          const prepared = prepare(plan, machine)
          notes = prepared.notes
          return prepared.start()
        })
        judge(notes, { grace, isJson: plan.output === 'json', canStall: kind === 'process' })
        if (!deaths && notes.some(({ is }) => is === 'finish')) assert.equal(listeners, 0)
        for (const [sight, isIn] of Object.entries(sights)) if (isIn(notes)) seen.add(sight)
      }),
      sampling(600),
    )
    assert.deepEqual([...seen].sort(), Object.keys(sights).sort())
  })

/** Runs some plans on one process: side by side, and perhaps all inside the action of a run that holds a lock. */
const together = async (all: Array<Plan>, signalAt: number | undefined, isNested: boolean) => {
  let books: Array<Array<Note>> = []
  let atRelease: Array<boolean> | undefined
  const { deaths } = await simulate('process', signalAt, (machine) => {
    const prepared = all.map((plan) => prepare(plan, machine))
    books = prepared.map(({ notes }) => notes)
    const startAll = () => Promise.all(prepared.map(({ start }) => start()))
    const release = () => {
      atRelease = books.map((notes) => notes.some(({ is }) => is === 'finish'))
    }
    const outer = command.new(
      'outer',
      withProvide(() => ({}), release),
      withAction(startAll),
    )
    return isNested
      ? run(
          outer,
          [],
          noting(machine.host(), () => {}),
          { grace },
        )()
      : startAll()
  })
  assert.ok(deaths <= 1, 'the process is told to die twice')
  if (isNested) assert.deepEqual(atRelease, Array(all.length).fill(true), 'the outer run releases too early')
  return books
}

const untilFinish = (notes: Array<Note>) => notes.slice(0, notes.findIndex(({ is }) => is === 'finish') + 1)
// A signal at 0 would come before a nested run has begun.
const laterSignals = signalTimes.map((time) => (time === undefined ? time : time + 1))
const several = (one: fc.Arbitrary<Plan>) => fc.array(one.map(withLock), { minLength: 1, maxLength: 3 })

test('runs on one process, nested or side by side, each do what they do alone', () =>
  fc.assert(
    fc.asyncProperty(several(tamePlans), laterSignals, fc.boolean(), async (all, signalAt, isNested) => {
      const books = await together(all, signalAt, isNested)
      const [alone = []] = await together(all.slice(0, 1), signalAt, false)
      assert.ok(untilFinish(alone).length > 0)
      assert.deepEqual(untilFinish(books[0] ?? []), untilFinish(alone))
    }),
    sampling(150),
  ))

test('runs on one process keep the other laws, also beside one that stalls', () =>
  fc.assert(
    fc.asyncProperty(several(plans), laterSignals, fc.boolean(), async (all, signalAt, isNested) => {
      for (const [index, notes] of (await together(all, signalAt, isNested)).entries())
        judge(notes, { grace, isJson: all[index]?.output === 'json', canStall: true })
    }),
    sampling(150),
  ))

test.run()
