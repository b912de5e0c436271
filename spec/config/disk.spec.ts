// The search on a real disk, with real users.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { chmodSync, lchownSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { test } from 'uvu'
import { ends, inShell, start } from '../support/child.js'
import { needing, temporaryFolder } from '../support/machine.js'

const program = [process.execPath, resolve('spec/config/program.mjs')]
const [me, other, colleague] = [60001, 60002, 60003]
const asRoot = needing('root, to act as other users', process.getuid?.() === 0)

const folder = (path: string, owner = 0, mode = 0o755) => {
  mkdirSync(path, { recursive: true })
  chmodSync(path, mode)
  if (owner) lchownSync(path, owner, owner)
  return path
}
const file = (path: string, text: string, owner = 0) => {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  if (owner) lchownSync(path, owner, owner)
  return path
}
/** A folder with a config file that is safe, and in it one that all may write to. */
const shared = () => {
  const top = folder(temporaryFolder())
  file(join(top, '.shiprc'), 'region: safe')
  return folder(join(top, 'tmp'), 0, 0o1777)
}
const settings = { HOME: '/nonexistent', XDG_CONFIG_HOME: '', SUDO_UID: '' }
const ship = (cwd: string, env = {}, ...words: Array<string>) =>
  start([...program, ...words], { cwd, env: { ...settings, ...env } }).ended
const planted = (path: string) =>
  `Warning: ${path}: this file is ignored, as another user owns it, in a folder that all may write to\n`
const evil = '{ "region": "evil" }'

asRoot("another user's file in a folder that all may write to is passed over, with a warning", async () => {
  const tmp = shared()
  const path = file(join(tmp, 'ship.config.json'), evil, other)
  const work = folder(join(tmp, 'work'), me)
  for (const [cwd, user] of [
    [work, me],
    [tmp, me],
    [work, ''],
  ])
    assert.deepEqual(await ship(cwd, { AS_USER: user }), ends(0, 'safe\n', planted(path)))
  assert.match((await ship(work, { AS_USER: me }, '--explain')).stdout, /ignored +\S+ship\.config\.json/)
  assert.deepEqual(await ship(work, { AS_USER: me }, '--config', path), ends(0, 'evil\n'))
  chmodSync(path, 0o600)
  assert.deepEqual(await ship(work, { AS_USER: me }), ends(0, 'safe\n', planted(path)))
})

asRoot('so is his link to a file of root, a link to his file, and a file in a folder that he made there', async () => {
  for (const [linker, owner] of [
    [other, 0],
    [me, other],
  ]) {
    const tmp = shared()
    const link = join(tmp, 'ship.config.json')
    symlinkSync(file(join(tmp, '../target.json'), evil, owner), link)
    lchownSync(link, linker, linker)
    assert.deepEqual(await ship(tmp, { AS_USER: me }), ends(0, 'safe\n', planted(link)))
  }
  const tmp = shared()
  const path = file(join(folder(join(tmp, '.config'), other), 'ship.yaml'), evil, other)
  assert.deepEqual(await ship(tmp, { AS_USER: me, VARIANT: 'nested' }), ends(0, 'none\n', planted(path)))
})

asRoot('his package.json is worth a warning only if it has the key', async () => {
  const tmp = shared()
  file(join(tmp, 'package.json'), '{ "name": "his" }', other)
  assert.deepEqual(await ship(tmp, { AS_USER: me }), ends(0, 'safe\n'))
  const path = file(join(tmp, 'package.json'), `{ "ship": ${evil} }`)
  assert.deepEqual(await ship(tmp, { AS_USER: me }), ends(0, 'safe\n', planted(path)))
})

asRoot('a file of the user, of root, of the owner of the working folder or of the caller of sudo is read', async () => {
  for (const [owner, workOwner, env] of [
    [me, 0, { AS_USER: me }],
    [0, me, { AS_USER: me }],
    [colleague, colleague, { AS_USER: me }],
    [me, 0, { SUDO_UID: me }],
  ] as const) {
    const tmp = shared()
    file(join(tmp, '.shiprc'), 'region: ours', owner)
    assert.deepEqual(await ship(folder(join(tmp, 'work'), workOwner), env), ends(0, 'ours\n'))
  }
})

asRoot("a team's folder is trusted, also below one that all may write to", async () => {
  const team = folder(join(shared(), 'team'), other, 0o2775)
  file(join(team, '.shiprc'), 'region: team', colleague)
  assert.deepEqual(await ship(folder(join(team, 'work'), me), { AS_USER: me }), ends(0, 'team\n'))
})

asRoot(
  'in a working folder that the user may not enter, the files that the program looks for are not there',
  async () => {
    const closed = folder(join(folder(temporaryFolder()), 'closed'), 0, 0o700)
    assert.deepEqual(await ship(closed, { AS_USER: me, SHIP_RETRIES: '1' }), ends(0, 'none\n'))
    assert.deepEqual(await ship(closed, { AS_USER: me, VARIANT: 'fixed' }), ends(0, 'none\n'))
    const named = await ship(closed, { AS_USER: me }, '--config', 'a.yaml')
    assert.deepEqual([named.code, named.stderr.split('\n')[0]], [2, `Error: ${closed}/a.yaml: permission denied`])
  },
)

asRoot('a .env file that is there but may not be read stays an error', async () => {
  const path = file(join(folder(temporaryFolder()), '.env'), 'SHIP_REGION=eu')
  chmodSync(path, 0o600)
  const { code, stderr } = await ship(dirname(path), { AS_USER: me })
  assert.deepEqual([code, stderr.split('\n')[0]], [2, `Error: ${path}: permission denied`])
})

const homeless = 'Error: --cache must be a full path, as the home folder is unknown (got "~/cache" from its default)'

asRoot('a default under ~ is refused for a user who has no home folder', async () => {
  const { code, stderr } = await ship('/', { AS_USER: me, HOME: undefined, VARIANT: 'cache' })
  assert.deepEqual([code, stderr.split('\n')[0]], [2, homeless])
})

test('so it is where HOME is empty, unless a path is given or it only names a file for sources', async () => {
  const cwd = temporaryFolder()
  assert.equal((await ship(cwd, { HOME: '', VARIANT: 'cache' })).stderr.split('\n')[0], homeless)
  assert.deepEqual(await ship(cwd, { HOME: '', VARIANT: 'cache' }, '--cache=/c'), ends(0, 'none\n'))
  assert.deepEqual(await ship(cwd, { HOME: '', VARIANT: 'location' }), ends(0, 'none\n'))
})

test('a search passes over a pipe, which is still read where it is named', async () => {
  const top = temporaryFolder()
  file(join(top, '.shiprc'), 'region: safe')
  const work = folder(join(top, 'a/b'))
  const pipe = join(top, 'a/.shiprc')
  execFileSync('mkfifo', [pipe])
  const warning = `Warning: ${pipe}: this file is ignored, as it is not a regular file\n`
  assert.deepEqual(await ship(work), ends(0, 'safe\n', warning))
  const feeding = (env: object, ...words: Array<string>) =>
    inShell('echo "region: piped" > .shiprc & "$@"', [...program, ...words], {
      cwd: dirname(pipe),
      env: { ...settings, ...env },
    }).ended
  assert.deepEqual(await feeding({}, '--config=.shiprc'), ends(0, 'piped\n'))
  file(join(top, '.shiprc'), '')
  assert.deepEqual(await feeding({ VARIANT: 'named' }), ends(0, 'piped\n', warning))
})

test('a link to /dev/null is an empty file, which ends the search', async () => {
  const top = temporaryFolder()
  file(join(top, '.shiprc'), 'region: above')
  symlinkSync('/dev/null', join(folder(join(top, 'a')), '.shiprc'))
  assert.deepEqual(await ship(join(top, 'a')), ends(0, 'none\n'))
})

test('the search stops at a home folder that is reached through a link', async () => {
  const top = temporaryFolder()
  file(join(top, '.shiprc'), 'region: above')
  const work = folder(join(top, 'real/project'))
  symlinkSync('real', join(top, 'home'))
  const env = { HOME: join(top, 'home') }
  assert.deepEqual(await ship(work, env), ends(0, 'none\n'))
  file(join(top, 'real/.shiprc'), 'region: home')
  assert.deepEqual(await ship(work, env), ends(0, 'home\n'))
})

test.run()
