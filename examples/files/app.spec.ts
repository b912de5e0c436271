import assert from 'node:assert/strict'
import { parse } from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { capture } from 'clip-ts/testing'
import { none } from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { app } from './app.js'
import type { Disk, DiskError } from './disk.js'

/** A disk that notes each change instead of making it. A test replaces the parts that it is about. */
const fakeDisk = (parts: Partial<Disk> = {}): { disk: Disk; changes: ReadonlyArray<string> } => {
  const changes: Array<string> = []
  const note = (change: string): TE.TaskEither<DiskError, void> => TE.fromIO(() => void changes.push(change))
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
    json: false,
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

test('--json gives the data, or the failure', async () => {
  const deps = { disk: fakeDisk({ copy: () => TE.left({ _tag: 'Exists' }) }).disk }
  assert.deepEqual(JSON.parse((await capture(app, ['list', '--json'], { deps })).stdout), ['a.txt', 'sub/'])
  const { code, stderr } = await capture(app, ['copy', 'a', 'b', '--json'], { deps })
  assert.deepEqual([code, JSON.parse(stderr).error], [4, 'cannot copy a to b: it exists, and --force would replace it'])
})

test('a dry run changes nothing, not even the journal', async () => {
  const { disk, changes } = fakeDisk()
  const result = await capture(app, ['delete', '--dry-run', '--journal', 'log', 'a'], { deps: { disk } })
  assert.deepEqual(result, { code: 0, stdout: 'deleted a\n', stderr: 'dry run: nothing was changed\n' })
  assert.deepEqual(changes, [])
})

test('a failure is reported and reaches the journal', async () => {
  const { disk, changes } = fakeDisk({ remove: () => TE.left({ _tag: 'Refused', reason: 'permission denied' }) })
  const result = await capture(app, ['delete', '--journal', 'log', 'a', 'b'], { deps: { disk } })
  assert.deepEqual(result, { code: 1, stdout: '', stderr: 'Error: cannot delete a: permission denied\n' })
  assert.deepEqual(changes, ['append log delete: failed\n'])
})

test('a journal that cannot be written is a failure', async () => {
  const { disk } = fakeDisk({ append: () => TE.left({ _tag: 'Refused', reason: 'disk full' }) })
  const result = await capture(app, ['delete', '--journal', 'log', 'a'], { deps: { disk } })
  assert.deepEqual(result, {
    code: 5,
    stdout: 'deleted a\n',
    stderr: 'Error: cannot write to the journal log: disk full\n',
  })
})

test('no action runs when the provider fails', async () => {
  const { disk, changes } = fakeDisk({ list: () => TE.left({ _tag: 'Missing' }) })
  const result = await capture(app, ['-C', 'a.txt', 'delete', 'b'], { deps: { disk } })
  assert.deepEqual(result, { code: 3, stdout: '', stderr: 'Error: cannot open a.txt: no such file or directory\n' })
  assert.deepEqual(changes, [])
})

test.run()
