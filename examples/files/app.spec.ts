import assert from 'node:assert/strict'
import { parse } from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { capture } from 'clip-ts/testing'
import { none } from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { app } from './app.js'
import type { Disk } from './disk.js'

/** A disk that notes each change instead of making it. A test replaces the parts that it is about. */
const fakeDisk = (parts: Partial<Disk> = {}): { disk: Disk; changes: ReadonlyArray<string> } => {
  const changes: Array<string> = []
  const note = (change: string): TE.TaskEither<string, void> => TE.fromIO(() => void changes.push(change))
  const disk: Disk = {
    list: () => TE.right(['.hidden', 'a.txt', 'sub/']),
    read: (path) => TE.right(`text of ${path}`),
    copy: (from, to, overwrite) => note(`copy ${from} ${overwrite ? 'over' : 'to'} ${to}`),
    remove: (path) => note(`remove ${path}`),
    append: (path, text) => note(`append ${path} ${text}`),
    ...parts,
  }
  return { disk, changes }
}

// `parse` is pure: it needs no disk and runs no action.

test('an alias selects its command, with the global flags in its input', () => {
  const result = parse(app, ['cp', '-fn', 'a', '~/b'], { home: '/home/ada' })
  assert.ok(result._tag === 'Right' && result.right._tag === 'Run' && result.right.command === 'copy')
  assert.deepEqual(result.right.input, {
    from: 'a',
    to: '/home/ada/b',
    force: true,
    directory: '.',
    dryRun: true,
    journal: none,
    debug: false,
  })
})

test('each mistake is an error of its own', () => {
  const result = parse(app, ['copy', '--froce', 'a'])
  assert.ok(result._tag === 'Left')
  assert.deepEqual(
    result.left.map((error) => error._tag),
    ['UnknownFlag', 'MissingArg'],
  )
})

test('Tab completes commands and flags, but no hidden flag', async () => {
  const offered = async (...words: ReadonlyArray<string>): Promise<ReadonlyArray<string>> =>
    (await complete(app, words)()).map(({ value }) => value)
  assert.deepEqual(await offered('de'), ['delete'])
  assert.deepEqual(await offered('copy', '--d'), ['--directory', '--dry-run'])
})

// `capture` runs the provider, the hooks and the action, on the dependencies that it is given.

test('copy counts relative paths from --directory', async () => {
  const { disk, changes } = fakeDisk()
  const result = await capture(app, ['copy', '-C', 'work', '--force', 'a', '/b'], { deps: { disk } })
  assert.deepEqual(result, { code: 0, stdout: 'copied a to /b\n', stderr: '' })
  assert.deepEqual(changes, ['copy work/a over /b'])
})

test('read adds nothing to the text, and list leaves out hidden names', async () => {
  const deps = { disk: fakeDisk().disk }
  assert.equal((await capture(app, ['read', 'a.txt'], { deps })).stdout, 'text of a.txt')
  assert.equal((await capture(app, ['list'], { deps })).stdout, 'a.txt\nsub/\n')
})

test('a dry run changes nothing, not even the journal', async () => {
  const { disk, changes } = fakeDisk()
  const result = await capture(app, ['delete', '--dry-run', '--journal', 'log', 'a'], { deps: { disk } })
  assert.deepEqual(result, { code: 0, stdout: 'deleted a\n', stderr: 'dry run: nothing was changed\n' })
  assert.deepEqual(changes, [])
})

test('a failure is reported and reaches the journal', async () => {
  const { disk, changes } = fakeDisk({ remove: () => TE.left('permission denied') })
  const result = await capture(app, ['delete', '--journal', 'log', 'a', 'b'], { deps: { disk } })
  assert.deepEqual(result, { code: 1, stdout: '', stderr: 'Error: cannot delete a: permission denied\n' })
  assert.deepEqual(changes, ['append log delete: cannot delete a: permission denied\n'])
})

test('a journal that cannot be written is a failure', async () => {
  const { disk } = fakeDisk({ append: () => TE.left('disk full') })
  const result = await capture(app, ['delete', '--journal', 'log', 'a'], { deps: { disk } })
  assert.deepEqual(result, { code: 1, stdout: 'deleted a\n', stderr: 'Error: cannot write to log: disk full\n' })
})

test('no action runs when the provider fails', async () => {
  const { disk, changes } = fakeDisk({ list: () => TE.left('not a directory') })
  const result = await capture(app, ['-C', 'a.txt', 'delete', 'b'], { deps: { disk } })
  assert.deepEqual(result, { code: 1, stdout: '', stderr: 'Error: cannot open a.txt: not a directory\n' })
  assert.deepEqual(changes, [])
})

test.run()
