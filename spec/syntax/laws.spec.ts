import assert from 'node:assert/strict'
import { parse, renderErrors, toArgv } from 'clip-ts'
import { complete } from 'clip-ts/completion'
import fc from 'fast-check'
import { test } from 'uvu'
import { type Grammar, grammars, linesOf, piecesOf, usesOf, world } from '../support/grammars.js'
import { briefsOf, runOf } from '../support/results.js'

const settings = { seed: 12, numRuns: 300 }

/** Several cases for each program, as making one costs more than a parse. */
const some = <A>(of: (grammar: Grammar) => fc.Arbitrary<A>, programs = grammars) =>
  programs.chain((grammar) => fc.tuple(fc.constant(grammar), fc.array(of(grammar), { minLength: 8, maxLength: 8 })))

const law = <A>(
  cases: fc.Arbitrary<[Grammar, Array<A>]>,
  holds: (grammar: Grammar, one: A) => unknown,
): Promise<void> =>
  fc.assert(
    fc.asyncProperty(cases, async ([grammar, all]) => {
      for (const one of all) await holds(grammar, one)
    }),
    settings,
  )

const has = ({ path }: Grammar, syntax: string): boolean =>
  path.some(({ syntaxes }) => syntaxes.some((one) => one === syntax))

test('a valid line runs the leaf', () =>
  law(some(piecesOf), ({ app, path }, pieces) =>
    assert.equal(runOf(app, pieces.flat()).command, ['', 'files', 'files copy'][path.length - 1]),
  ))

test('any words give a result or well-formed errors that render safely', () =>
  law(some(linesOf), ({ app }, argv) => {
    const result = parse(app, argv, world)
    if (result._tag === 'Right') return
    // A throw inside `parse` would show as an InvalidDefinition.
    for (const error of result.left)
      assert.ok(error._tag !== 'InvalidDefinition' && (!('index' in error) || error.index in argv))
    const screen = renderErrors(app, result.left)
    assert.equal(screen.match(/^Error: /gm)?.length, result.left.length)
    assert.doesNotMatch(screen, /[^\P{Cc}\n]|undefined/u)
  }))

test('whatever a line gives, toArgv has words that give it too', async () => {
  let runs = 0
  await law(some(linesOf), ({ app }, argv) => {
    const result = parse(app, argv, world)
    if (result._tag === 'Left' || result.right._tag !== 'Run') return
    const { command, input, parents } = result.right
    const words = toArgv(app, result.right)
    assert.ok(words._tag === 'Right', JSON.stringify(words))
    const again = runOf(app, words.right, world)
    assert.deepEqual([again.command, again.input, again.parents], [command, input, parents])
    runs++
  })
  assert.ok(runs > 500, `only ${runs} lines ran`)
})

test('no word of a valid line is lost', () =>
  law(some(piecesOf), ({ app, path }, pieces) => {
    const count = (text: string): number => text.split('"word"').length - 1
    const { input, parents } = runOf(app, pieces.flat())
    assert.equal(
      count(JSON.stringify([input, parents])),
      path.reduce((sum, { words }) => sum + words, 0),
    )
  }))

test('one unknown flag in a valid line is one error, with or without a value', () =>
  law(
    some(
      (grammar) => fc.tuple(piecesOf(grammar), fc.nat(), fc.subarray(has(grammar, 'withFlagsFirst') ? [] : ['value'])),
      grammars.filter((one) => !has(one, 'withUnknownFlags') && !one.path.some(({ hasDefault }) => hasDefault)),
    ),
    ({ app, path }, [pieces, pick, value]) => {
      // The leaf's first positional may end the flags.
      const at = pick % (pieces.length + 1 - (path.at(-1)?.words ?? 0))
      const argv = [...pieces.slice(0, at), '--unheard', ...value, ...pieces.slice(at)].flat()
      assert.deepEqual(briefsOf(app, argv), ['UnknownFlag --unheard'], JSON.stringify(argv))
    },
  ))

test('a value that lacks its last word is one error', () =>
  law(some(piecesOf), ({ app, path }, pieces) => {
    const { flags = [], words = 0 } = path.at(-1) ?? {}
    for (const { name } of flags.filter(({ count, verbatim }) => count === 2 && !verbatim)) {
      const line = [...pieces.slice(0, pieces.length - words), `--${name}`, 'a', `--${name}=a`, 'b']
      assert.deepEqual(briefsOf(app, [...line, ...pieces.slice(pieces.length - words)].flat()).length, 1)
    }
  }))

test('no error shows a word that follows a secret flag, wherever the flag stands', () => {
  const secretsOf = ({ path }: Grammar) => path.flatMap(({ flags }) => flags.filter((one) => one.secret && one.count))
  const cases = (grammar: Grammar) =>
    fc.tuple(
      piecesOf(grammar),
      fc.nat(),
      fc.subarray(['--']),
      fc.oneof(...secretsOf(grammar).map((one) => usesOf(one, fc.constantFrom('hunter2', '@hunter2')))),
    )
  return law(
    some(
      cases,
      grammars.filter((grammar) => secretsOf(grammar).length > 0),
    ),
    ({ app }, [pieces, pick, dashes, use]) => {
      const at = pick % (pieces.length + 1)
      const result = parse(app, [...pieces.slice(0, at), dashes, use, ...pieces.slice(at)].flat(), world)
      assert.doesNotMatch(result._tag === 'Left' ? JSON.stringify(result.left) : '', /hunter2/)
    },
  )
})

test('Tab offers no word that parse refuses', async () => {
  let offered = 0
  await law(
    some((grammar) => fc.tuple(linesOf(grammar), fc.nat(), fc.constantFrom('', '', '-', '--', '+', 'c', '-a'))),
    async ({ app }, [line, pick, start]) => {
      const refusals = (words: Array<string>) => {
        const result = parse(app, words, world)
        // More words may yet come for what is missing at the end.
        const isOpen = (error: { _tag: string; index?: number }): boolean =>
          error._tag === 'MissingArg' || (error._tag === 'MissingValue' && error.index === words.length - 1)
        return result._tag === 'Left' ? result.left.filter((error) => !isOpen(error)) : []
      }
      const before = line.slice(0, pick % (line.length + 1))
      // Tab reads no response file.
      if (refusals(before).length > 0 || before.includes('@words')) return
      for (const { value } of await complete(app, [...before, start], world)()) {
        // A leading positional still wants a command after it.
        const words = refusals([...before, value]).length > 0 ? [...before, value, 'other'] : [...before, value]
        assert.deepEqual(refusals(words), [], JSON.stringify(words))
        offered++
      }
    },
  )
  assert.ok(offered > 1000, `only ${offered} words were offered`)
})

test.run()
