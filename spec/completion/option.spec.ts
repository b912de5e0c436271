import assert from 'node:assert/strict'
import {
  arg,
  asRequired,
  command,
  flag,
  lint,
  print,
  renderHelp,
  withAction,
  withActionFlag,
  withArg,
  withBefore,
  withCommand,
  withDefaultCommand,
  withFlag,
  withGlobalFlag,
} from 'clip-ts'
import { completionScript, withCompletion } from 'clip-ts/completion'
import { toMarkdown } from 'clip-ts/docs'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'

const hook = withBefore(() => print('hook'))
const needed = flag.string('needed', asRequired)
const child = command.new(
  'child',
  withArg(arg.rest('line')),
  withAction(() => print('action')),
)
const leaf = command.new('app', withCompletion(), hook, withFlag(needed), withArg(arg.string('file')))
const group = command.new(
  'app',
  withCompletion,
  hook,
  withGlobalFlag(needed),
  withCommand(child),
  withDefaultCommand('child'),
)

for (const shell of ['bash', 'zsh', 'fish', 'nushell'] as const)
  test(`prints the script for ${shell}, with no hook and no required flag`, async () => {
    const printed = { code: 0, stdout: completionScript(group, shell), stderr: '' }
    assert.match(printed.stdout, new RegExp(`^# Completion for ${shell}`, 'm'))
    assert.deepEqual(await capture(group, ['completion', shell]), printed)
    assert.deepEqual(await capture(leaf, ['--completion', shell]), printed)
  })

test('Nushell also goes by the name of its program', async () =>
  assert.equal((await capture(group, ['completion', 'nu'])).stdout, completionScript(group, 'nushell')))

test('a group has only the command, and a leaf only the flag, in any order of options', async () => {
  const late = command.new('app', withCommand(child), withCompletion, withCompletion())
  assert.equal((await capture(late, ['completion', 'zsh'])).stdout, completionScript(late, 'zsh'))
  assert.match((await capture(late, ['--completion', 'zsh'])).stderr, /unknown flag --completion/)
  assert.match((await capture(leaf, ['completion', 'zsh'])).stderr, /unexpected/)
  assert.deepEqual([late, leaf, group].flatMap(lint), [])
})

test('a missing or unknown shell is an error', async () => {
  assert.match((await capture(group, ['completion'])).stderr, /^Error: missing <shell>\n\n/)
  assert.match((await capture(group, ['completion', 'csh'])).stderr, /must be one of: bash, zsh, fish/)
  assert.match((await capture(leaf, ['--completion=csh'])).stderr, /must be one of: bash, zsh, fish/)
  assert.throws(
    () => completionScript(leaf, 'csh' as never),
    /must be one of: bash, zsh, fish, nushell, nu \(got "csh"\)/,
  )
})

test("the script has the runner's name for the program", async () => {
  const { stdout } = await capture(group, ['completion', 'bash'], { name: 'other' })
  assert.equal(stdout, completionScript(group, 'bash', { name: 'other' }))
  assert.match(stdout, /^complete -F _clip_other -- other$/m)
})

test('names that differ only in punctuation get different functions', () => {
  const ids = ['a-b', 'a_b', 'a.b', 'a_2d_b'].map(
    (name) => /_clip_\w+/.exec(completionScript(leaf, 'bash', { name }))?.[0],
  )
  assert.equal(new Set(ids).size, 4)
})

test('help and docs say how to install the script, and leave the request out', () => {
  for (const text of [renderHelp(leaf), renderHelp(group, 'completion'), toMarkdown(group)]) {
    assert.match(text, /\.bashrc.*\.zshrc.*fish\/completions.*autoload-dirs/s)
    assert.doesNotMatch(text, /clip-complete/)
  }
})

test('a declared command of that name wins, and Tab is still answered', async () => {
  const own = command.new(
    'app',
    withCompletion,
    withCommand(
      command.new(
        'completion',
        withAction(() => print('mine')),
      ),
    ),
  )
  assert.equal((await capture(own, ['completion'])).stdout, 'mine\n')
  assert.match((await capture(own, ['--clip-complete', '1', '--', 'words', 'c'])).stdout, /word\tcompletion/)
})

test('a request runs nothing in a program that has lost withCompletion', async () => {
  const wipe = withActionFlag(flag.boolean('wipe'), () => print('wiped'))
  const without = command.new('app', wipe, withCommand(child), withDefaultCommand('child'))
  const { code, stdout } = await capture(without, ['--clip-complete', '1', '--', 'words', '--wipe', ''])
  assert.deepEqual({ code, stdout }, { code: 2, stdout: '' })
})

test('below the root it is a definition error', () =>
  assert.deepEqual(lint(command.new('top', withCommand(leaf))), [
    { _tag: 'InvalidDefinition', command: 'app', message: 'withCompletion belongs on the root command' },
  ]))

test.run()
