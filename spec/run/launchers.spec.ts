import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { test } from 'uvu'
import { ends, inShell, start } from '../support/child.js'
import { temporaryFolder } from '../support/machine.js'

const node = process.execPath
const script = './spec/run/words.mjs'
const code = `void import('${script}')`
const words = ['--dry-run', 'a']
const read = ends(0, 'true a\n')

for (const [title, launcher] of [
  ['node', [node, script]],
  ['node with a flag', [node, '--no-warnings', script]],
  ['node -e', [node, '-e', code, '--']],
  ['node --eval', [node, '--eval', code, '--']],
  ['node --eval=', [node, `--eval=${code}`, '--']],
  ['node -p', [node, '-p', code, '--']],
  ['node -pe', [node, '-pe', code, '--']],
  ['node --print', [node, '--print', code, '--']],
  [
    'a worker of node -e',
    [node, '-e', `new worker_threads.Worker('${script}', { argv: process.argv.slice(1) })`, '--'],
  ],
  ['a fork of node -e', [node, '-e', `child_process.fork('${script}', process.argv.slice(1))`, '--']],
  ['tsx', ['node_modules/.bin/tsx', script]],
  ['tsx -e', ['node_modules/.bin/tsx', '-e', code, '--']],
] as const)
  test(`every word is read under ${title}`, async () => {
    const ended = await start([...launcher, ...words]).ended
    assert.deepEqual({ ...ended, stdout: ended.stdout.replace('undefined\n', '') }, read)
  })

test('every word is read by a script on standard input', async () => {
  assert.deepEqual(await inShell(`echo "${code}" | "$@"`, [node, '-', ...words]).ended, read)
})

for (const [title, setUp, env] of [
  ['packaged', "process.type = 'browser'; process.argv.splice(1, 1)", {}],
  ['given a script', "process.type = 'browser'; process.defaultApp = true", {}],
  ['a utility process', "process.type = 'utility'", {}],
  ['run as Node', '', { ELECTRON_RUN_AS_NODE: '1' }],
] as const)
  test(`every word is read in a process that looks like Electron, ${title}`, async () => {
    const preload = `data:text/javascript,process.versions.electron = '30.0.0'; ${setUp}`
    assert.deepEqual(await start([node, '--import', preload, script, ...words], { env }).ended, read)
  })

test('the argv option replaces the words of the process', async () => {
  assert.deepEqual(await start([node, script, '--nope'], { env: { WORDS: words.join(' ') } }).ended, read)
})

const cwd = temporaryFolder()
const line = `node ${JSON.stringify(resolve('spec/run/program.mjs'))} slow-clean-up`
writeFileSync(join(cwd, 'package.json'), JSON.stringify({ scripts: { app: line } }))
const env = { npm_config_script_shell: 'bash', npm_config_update_notifier: 'false', npm_config_loglevel: 'silent' }

for (const launcher of [
  ['npm', 'run', 'app'],
  ['npx', '--offline', '--call', line],
])
  test(`one Ctrl-C under ${launcher[0]}, which forwards it too, lets the clean-up end`, async () => {
    const child = start(launcher, { cwd, env })
    await child.says('ready')
    // To the whole group, as a terminal does.
    process.kill(-Number(child.process.pid), 'SIGINT')
    assert.equal((await child.ended).stderr, 'ready\naborted\ncleaning\nafter\n')
  })

test.run()
