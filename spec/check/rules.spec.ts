// What `checkLines` makes of the rules across flags, and of what a program may ask for.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { checkLines } from 'clip-ts/check'
import { withPrompts } from 'clip-ts/terminal'
import { test } from 'uvu'

const { command, flag, withFlag } = cli

const fromEnv = cli.withSources(cli.source.env('TOKEN'))
const plain = withFlag(flag.string('user'), flag.string('token'))
const sourced = withFlag(flag.string('user'), flag.string('token', fromEnv))
const variants = (...options) =>
  cli.withVariants('login', {
    basic: [flag.string('user', cli.asRequired), flag.string('token', ...options)],
    key: [flag.string('key')],
  })

for (const [title, line, options, tags] of [
  ['one of several flags is missing', 'app', [plain, cli.withAtLeastOne('user', 'token')], ['MissingOneOf']],
  ['a source may give one of them', 'app', [sourced, cli.withAtLeastOne('user', 'token')], []],
  ['no variant is chosen', 'app', [variants()], ['MissingOneOf']],
  ['a source may choose a variant', 'app', [variants(fromEnv)], []],
  ['a flag lacks what it requires', 'app --user a', [plain, cli.withRequires('user', 'token')], ['MissingDependency']],
  ['a source may give what it requires', 'app --user a', [sourced, cli.withRequires('user', 'token')], []],
  ['a person may be asked for it', 'app --user a', [plain, cli.withRequires('user', 'token'), withPrompts], []],
] as const)
  test(`${title}, so the line is ${tags.length > 0 ? 'wrong' : 'let pass'}`, () => {
    const found = checkLines(command.new('app', ...options), `${line}\n`, { format: 'script' })
    assert.deepEqual(
      found.flatMap(({ errors }) => errors.map(({ _tag }) => _tag)),
      tags,
    )
  })

test.run()
