import assert from 'node:assert/strict'
import { type Command, lint, parse, renderErrors } from 'clip-ts'
import fc from 'fast-check'
import { test } from 'uvu'
import { type FlagPlan, linesOf, type Program, piecesOf, plainWords, programs, usesOf } from '../support/programs.js'
import { briefsOf, inputOf, parsedOf, runOf } from '../support/results.js'

const settings = { seed: 2, numRuns: 1000 }
const anyLines = programs.chain((program) => fc.tuple(fc.constant(program), linesOf(program)))
const validLines = programs.chain((program) => fc.tuple(fc.constant(program), piecesOf(program)))
const leafFlags = ({ path }: Program): Array<FlagPlan> =>
  path.flatMap(({ flags }, depth) => flags.filter(({ global }) => global || depth === path.length - 1))

/** A result without the positions in argv, which differ between two ways to say one thing. */
const meaningOf = (app: Command, argv: ReadonlyArray<string>): unknown =>
  JSON.parse(JSON.stringify(parse(app, argv), (key, item: unknown) => (key === 'index' ? undefined : item)))

test('a generated program has no mistakes, and its valid lines run its leaf', () =>
  fc.assert(
    fc.property(validLines, ([{ app, path }, pieces]) => {
      assert.deepEqual(lint(app), [])
      assert.equal(
        runOf(app, pieces.flat()).command,
        path
          .slice(1)
          .map(({ name }) => name)
          .join(' '),
      )
    }),
    settings,
  ))

test('any words give a result or well-formed errors, in argv order, that render safely', () => {
  const seen = new Set<string>()
  fc.assert(
    fc.property(anyLines, ([{ app }, argv]) => {
      const result = parse(app, argv)
      if (result._tag === 'Right') return void seen.add(result.right._tag)
      for (const error of result.left) seen.add(error._tag)
      const indexes = result.left.flatMap((error) => ('index' in error ? error.index : []))
      assert.deepEqual(
        indexes,
        indexes.filter((index) => index in argv).sort((a, b) => a - b),
      )
      const screen = renderErrors(app, result.left)
      assert.equal(screen.match(/^Error: /gm)?.length, result.left.length)
      assert.doesNotMatch(screen, /[^\P{Cc}\n]|undefined/u)
    }),
    { ...settings, numRuns: 5000 },
  )
  // A throw inside `parse` would show as an InvalidDefinition.
  assert.deepEqual([...seen].sort(), [
    'Help',
    'InvalidValue',
    'MissingArg',
    'MissingValue',
    'Run',
    'UnexpectedArg',
    'UnknownCommand',
    'UnknownFlag',
  ])
})

test('parsing twice agrees, and changes neither the definition nor the words', () =>
  fc.assert(
    fc.property(anyLines, ([{ app }, argv]) => {
      const before = JSON.stringify([app, argv])
      const first = parse(app, argv)
      parse(app, [...argv].reverse())
      assert.deepEqual(parse(app, argv), first)
      assert.deepEqual(parse({ ...app }, argv), first)
      assert.equal(JSON.stringify([app, argv]), before)
    }),
    settings,
  ))

test('--k=v, --k v, -k=v and -k v agree, valid or not', () =>
  fc.assert(
    fc.property(validLines, plainWords, ([program, pieces], word) => {
      const meaning = (...words: Array<string>): unknown => meaningOf(program.app, [...pieces.flat(), ...words])
      for (const { name, letter } of leafFlags(program).filter(({ takes }) => takes === 'word'))
        for (const words of [[`--${name}`, word], [`-${letter}`, word], [`-${letter}=${word}`]])
          assert.deepEqual(meaning(...words), meaning(`--${name}=${word}`))
    }),
    settings,
  ))

test('a cluster equals its letters', () =>
  fc.assert(
    fc.property(validLines, fc.array(fc.nat(), { minLength: 1, maxLength: 6 }), ([program, pieces], picks) => {
      const flags = leafFlags(program)
      const picked = picks.map((pick) => flags[pick % flags.length] as FlagPlan)
      const letters = picked.filter(({ takes }) => takes === 'nothing').map(({ letter }) => letter)
      const last = picked.find(({ takes }) => takes !== 'nothing')
      if (last) letters.push(`${last.letter}1`)
      assert.deepEqual(
        meaningOf(program.app, [...pieces.flat(), `-${letters.join('')}`]),
        meaningOf(program.app, [...pieces.flat(), ...letters.map((letter) => `-${letter}`)]),
      )
    }),
    settings,
  ))

test('a global flag means the same in any position', () => {
  const cases = programs
    .filter(({ path }) => !!path[0]?.flags[0]?.global)
    .chain((program) => {
      const global = program.path[0]?.flags[0] as FlagPlan
      const isOther = ([word = '']: Array<string>): boolean => !new RegExp(`^-(-no-|-)?${global.letter}`).test(word)
      return fc.tuple(
        fc.constant(program),
        piecesOf(program).map((pieces) => pieces.filter(isOther)),
        usesOf(global),
      )
    })
  fc.assert(
    fc.property(cases, ([{ app }, pieces, use]) => {
      const placed = (at: number): unknown => meaningOf(app, [...pieces.slice(0, at), use, ...pieces.slice(at)].flat())
      assert.notDeepEqual(placed(0), meaningOf(app, pieces.flat()))
      for (let at = 1; at <= pieces.length; at++) assert.deepEqual(placed(at), placed(0))
    }),
    settings,
  )
})

test('every word after -- is data', () =>
  fc.assert(
    fc.property(
      anyLines.filter(([{ shape }]) => shape === 'many' || shape === 'rest'),
      ([{ app, path, shape }, argv]) =>
        assert.deepEqual(inputOf(app, [...path.slice(1).map(({ name }) => name), '--', ...argv])[shape], argv),
    ),
    settings,
  ))

test('--help wins wherever it is still a flag', () =>
  fc.assert(
    fc.property(anyLines, fc.nat(), ([{ app, shape }, argv], pick) => {
      const end = shape === 'rest' ? 0 : [...argv, '--'].indexOf('--')
      const at = pick % (end + 1)
      assert.equal(parsedOf(app, [...argv.slice(0, at), '--help', ...argv.slice(at)])._tag, 'Help')
    }),
    settings,
  ))

test('one unknown flag in a valid line is one error', () =>
  fc.assert(
    fc.property(
      validLines.filter(([{ hasDefault }]) => !hasDefault),
      fc.nat(),
      ([{ app }, pieces], pick) => {
        const at = pick % (pieces.length + 1)
        assert.deepEqual(briefsOf(app, [...pieces.slice(0, at), '--unheard', ...pieces.slice(at)].flat()), [
          'UnknownFlag --unheard',
        ])
      },
    ),
    settings,
  ))

test.run()
