import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { type Command, parse } from 'clip-ts'
import { diff } from 'clip-ts/check'
import { toJson } from 'clip-ts/docs'
import fc from 'fast-check'
import { test } from 'uvu'
import { lines, pairs } from './definitions.js'

fc.configureGlobal({ seed: 1 })

const numRuns = 400

/** What a line does, without where its values came from or what it warns of. */
const meaningOf = (app: Command, words: ReadonlyArray<string>): unknown => {
  const result = parse(app, words)
  return result._tag === 'Left' ? undefined : { ...result.right, origins: undefined, warnings: undefined }
}

const story = (...parts: Array<unknown>): string => JSON.stringify(parts)

const outline = (app: Command): unknown =>
  toJson(app).commands.map(({ usage, flags, rules }) =>
    [usage, ...flags.map(({ label }) => label), ...rules.map(({ text }) => text)].join(' '),
  )

test('the line of a change parses under the old definition, and is refused or means something else under the new', () => {
  let [breaking, shown] = [0, 0]
  fc.assert(
    fc.property(pairs, ([before, after]) => {
      for (const change of diff(toJson(before), toJson(after))) {
        const told = story(change, outline(before), outline(after))
        breaking += +change.breaking
        if (!change.words) continue
        shown++
        assert.ok(change.breaking, told)
        assert.ok(meaningOf(before, change.words), told)
        assert.ok(!isDeepStrictEqual(meaningOf(before, change.words), meaningOf(after, change.words)), told)
      }
    }),
    { numRuns, endOnFailure: true },
  )
  // The others are lost variables, and lines that need a value of the program's own.
  assert.ok(shown > breaking * 0.6 && shown > numRuns / 4, `${shown} of ${breaking}`)
})

test('where no change is breaking, every line that ran still runs', () => {
  const sample = fc.sample(lines, 150)
  let ran = 0
  fc.assert(
    fc.property(pairs, ([before, after]) => {
      const changes = diff(toJson(before), toJson(after))
      if (changes.some(({ breaking }) => breaking)) return
      for (const words of sample) {
        const [old, now] = [parse(before, words), parse(after, words)]
        if (old._tag === 'Left' || old.right._tag !== 'Run') continue
        // Any new flag changes a line that gave its spelling as the value of another.
        if (
          now._tag === 'Left' &&
          now.left.some((error) => error._tag === 'MissingValue' && words[error.index + 1]?.startsWith('-'))
        )
          continue
        ran++
        assert.ok(
          now._tag === 'Right' && now.right._tag === 'Run',
          story(words, changes, outline(before), outline(after)),
        )
      }
    }),
    { numRuns, endOnFailure: true },
  )
  assert.ok(ran > numRuns / 2, `${ran}`)
})

test('a definition does not differ from itself', () => {
  fc.assert(
    fc.property(pairs, ([app]) => assert.deepEqual(diff(JSON.parse(JSON.stringify(toJson(app))), toJson(app)), [])),
  )
})

test.run()
