// Results for many flags, commands and files. Where work can be counted, the count stands for its growth.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { checkLines, diff } from 'clip-ts/check'
import { toJson } from 'clip-ts/docs'
import { capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import { test } from 'uvu'

const count = 200
const names = Array.from({ length: count }, (_, index) => `item${1000 + index}`)

// The options are made from lists, of which the compiler knows no names.
const commandOf = (name: string, ...options: ReadonlyArray<unknown>): cli.Command =>
  Reflect.apply(cli.command.new, undefined, [name, ...options])

const flagsOf = (given: ReadonlyArray<string>, ...options: ReadonlyArray<unknown>): unknown =>
  cli.withFlag(...given.map((name): cli.Flag => Reflect.apply(cli.flag.string, undefined, [name, ...options])))

const prefixed = cli.withSources(cli.source.envPrefix('APP'))

/** What `toArgv` gives for flags at their defaults, and how many times it parses. */
const written = (extra: object, ...options: ReadonlyArray<unknown>): { result: unknown; parses: number } => {
  let parses = 0
  const counting = cli.withCheck(() => E.right(parses++))
  const app = commandOf('app', prefixed, flagsOf(names, cli.withDefault('x')), counting, ...options)
  const input = { ...Object.fromEntries(names.map((name) => [name, 'x'])), ...extra }
  return { result: cli.toArgv(app, { command: '', input }), parses }
}

test('toArgv states all defaults that a source could override in one more parse', () => {
  assert.deepEqual(written({}), { result: E.right(names.map((name) => `--${name}=x`)), parses: 2 })
})

test('toArgv leaves out just the default that would break a rule, and finds it by halving', () => {
  const { result, parses } = written({}, cli.withExclusive('item1007', 'item1150'))
  assert.deepEqual(result, E.right(names.filter((name) => name !== 'item1150').map((name) => `--${name}=x`)))
  assert.ok(parses <= 2 + 2 * Math.ceil(Math.log2(count)), `${parses} parses`)
})

test('toArgv does not try each default on an input that none can mend', () => {
  const error = { _tag: 'InvalidInput', command: '', fields: ['input.stray'], message: 'input.stray is not declared' }
  assert.deepEqual(written({ stray: 1 }), { result: E.left([error]), parses: 2 })
})

test('capture lists its files as often for many response files as for one', async () => {
  const listings = async (given: ReadonlyArray<string>): Promise<number> => {
    let listed = 0
    const files = new Proxy(Object.fromEntries(given.map((name) => [name, name])), {
      ownKeys: (target) => {
        listed++
        return Reflect.ownKeys(target)
      },
    })
    const app = cli.command.new(
      'app',
      cli.withResponseFiles,
      cli.withArgs(),
      cli.withAction(({ args }) => cli.print(args.join())),
    )
    const words = given.map((name) => `@${name}`)
    assert.equal((await capture(app, words, { files })).stdout, `${given.join()}\n`)
    return listed
  }
  assert.equal(await listings(names), await listings(['one']))
})

test('a World that changes between two parses is read anew', () => {
  const app = cli.command.new('app', cli.withResponseFiles, cli.withArgs())
  const world = { files: { one: 'a' } as Record<string, string> }
  assert.equal(cli.parse(app, ['@two'], world)._tag, 'Left')
  world.files.two = 'b'
  assert.equal(cli.parse(app, ['@two'], world)._tag, 'Right')
})

test('among many flags, the nearest is suggested first, and then the earliest', () => {
  const result = cli.parse(commandOf('app', flagsOf(names)), ['--iten1123'])
  assert.ok(E.isLeft(result) && result.left[0]._tag === 'UnknownFlag')
  assert.deepEqual(result.left[0].suggestions, ['--item1123', '--item1023', '--item1103'])
})

test('each wrong call of a long run block has its own line', () => {
  const text = `steps:\n  - run: |\n${names.map((name) => `      app --${name}\n\n`).join('')}`
  assert.deepEqual(
    checkLines(commandOf('app'), text).map(({ line }) => line),
    names.map((_, index) => 3 + 2 * index),
  )
})

test('diff shows each of many removed flags and commands by a line that has what is required', () => {
  const versionOf = (kept: ReadonlyArray<string>): cli.Command =>
    commandOf(
      'app',
      cli.withCommand(
        commandOf('big', flagsOf(kept), flagsOf(['needed'], cli.asRequired)),
        ...kept.map((name) => commandOf(name)),
      ),
    )
  const [before, after] = [versionOf(names), versionOf(names.slice(count / 2))]
  const changes = diff(toJson(before), toJson(after))
  assert.equal(changes.length, count)
  for (const { words, message } of changes)
    assert.ok(words && E.isRight(cli.parse(before, words)) && E.isLeft(cli.parse(after, words)), message)
})

test.run()
