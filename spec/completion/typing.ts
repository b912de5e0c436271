// What Tab has to do in every shell. Each shell has a spec file of its own, so that they run side by side.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { test } from 'uvu'
import { type Declare, hasScript, needing } from '../support/machine.js'
import { nushell, openTerminal, type Setup, type Shell, type Terminal } from './terminal.js'

/** Keys, and the words that the program then receives. */
export type Case = readonly [keys: string, ...words: Array<string>]

/** Candidates that need quotes. Each is picked by its first two characters. */
export const awkward = [
  'a1 two words',
  `a2 it's "quoted"`,
  'a3$(touch trace)',
  'a4`touch trace`',
  'a5 $HOME !! \\n \\',
  'a6;&|<>(){a,b}[c]*?#~^%',
  'a7:x=y@z',
  "a8 é日本🙂'",
]
const texts = [...awkward, '$(touch trace)', "'single", '"double', '*', 'b c', 'b$d', 'me@host', 'c1\ntouch trace']
const files = ['package.json', 'my docs/read me.txt', 'x$(touch trace)`touch trace`.txt', 'k:v/inner.txt']

const back = (count: number): string => '\x02'.repeat(count)

/** What works alike in bash, zsh and fish. */
export const cases: ReadonlyArray<Case> = [
  ['app dep\tnext', 'deploy', 'next'],
  ['app db:s\t', 'db:seed'],
  ['app db\tm\t', 'db:migrate'],
  ['app help des\t', 'help', 'destroy'],
  ['app deploy --form\tj\t', 'deploy', '--format', 'json'],
  ['app deploy --format=j\tnext', 'deploy', '--format=json', 'next'],
  ['app deploy --format=\ty\t', 'deploy', '--format=yaml'],
  ['app deploy -fy\t', 'deploy', '-fyaml'],
  ['app deploy form\tj\t', 'deploy', 'format=json'],
  ['app deploy --regions=east,\t', 'deploy', '--regions=east,west'],
  ['app deploy --format=json --title a:b pro\t', 'deploy', '--format=json', '--title', 'a:b', 'production'],
  ["app deploy --title '' pro\t", 'deploy', '--title', '', 'production'],
  [`app 'deploy' --title "a b"\\ c --echo \t`, 'deploy', '--title', 'a b c', '--echo', 'is a b c'],
  ["app deploy --title '$(touch trace)' q\t", 'deploy', '--title', '$(touch trace)', 'qa'],
  ['app deploy --folder s\tmore', 'deploy', '--folder', 'src/more'],
  ['app deploy --wipe --help -- pro\t', 'deploy', '--wipe', '--help', '--', 'production'],
  ['app deploy -- --form\t', 'deploy', '--', '--form'],
  ['app nope --what pack\t', 'nope', '--what', 'pack'],
  ['app deploy --title pack\t', 'deploy', '--title', 'pack'],
  [`app deploy --form json qa${back(8)}\t`, 'deploy', '--format', 'json', 'qa'],
  ['true; X=1 app dep\t', 'deploy'],
  ['~/elsewhere/app dep\t', 'deploy'],
  ['./some\\ tools/app dep\t', 'deploy'],
  ["~/'some tools'/app dep\t", 'deploy'],
  ['"$HOME/some tools"/app dep\t', 'deploy'],
  ['$HOME/elsewhere/app dep\t', 'deploy'],
  ...awkward.flatMap((text) =>
    ['', "'", '"'].map((quote): Case => [`app deploy --text ${quote}${text.slice(0, 2)}\t`, 'deploy', '--text', text]),
  ),
  ['app deploy --text=a1\\ t\t', 'deploy', '--text=a1 two words'],
  ['app deploy --text="a1 t\t', 'deploy', '--text=a1 two words'],
  ["app deploy '--text=a1 t\t", 'deploy', '--text=a1 two words'],
  ['app deploy --text a7:x=\t', 'deploy', '--text', 'a7:x=y@z'],
  ['app deploy --text me@h\t', 'deploy', '--text', 'me@host'],
  ['app deploy --text \\$\t', 'deploy', '--text', '$(touch trace)'],
  ["app deploy --text \\'\t", 'deploy', '--text', "'single"],
  ['app deploy --text "\\"\t', 'deploy', '--text', '"double'],
  ['app deploy --text \\*\t', 'deploy', '--text', '*'],
  ['app deploy --text c\t', 'deploy', '--text', 'c'],
  ['app deploy qa pack\tnext', 'deploy', 'qa', 'package.json', 'next'],
  ['app deploy --out=pa\t', 'deploy', '--out=package.json'],
  ['app deploy out=pa\t', 'deploy', 'out=package.json'],
  ['app deploy -omy\tr\t', 'deploy', '-omy docs/read me.txt'],
  ['app deploy --files a,pa\t', 'deploy', '--files', 'a,package.json'],
  ['app deploy --out my\tr\t', 'deploy', '--out', 'my docs/read me.txt'],
  ['app deploy --out "my docs/r\t', 'deploy', '--out', 'my docs/read me.txt'],
  ['app deploy --out k:v/i\t', 'deploy', '--out', 'k:v/inner.txt'],
  ['app deploy --out x\t', 'deploy', '--out', 'x$(touch trace)`touch trace`.txt'],
  ['app deploy --out "x\t', 'deploy', '--out', 'x$(touch trace)`touch trace`.txt'],
  ['app deploy -ox\t', 'deploy', '-ox$(touch trace)`touch trace`.txt'],
  ['app deploy --out ~/pa\t', 'deploy', '--out', '~/package.json'],
  ['app deploy --out=~/pa\t', 'deploy', '--out=~/package.json'],
  ['app deploy -o~/pa\t', 'deploy', '-o~/package.json'],
  ['app build -ra\tnext', 'build', '-race', 'next'],
  ['app build +s\tnext', 'build', '+short', 'next'],
  ['app build --def\tD\tnext', 'build', '--define:DEBUG=1', 'next'],
  ['app build --define:L\t', 'build', '--define:LEVEL=2'],
  ['app build @pack\tnext', 'build', '@package.json', 'next'],
  ['app build @my\tr\t', 'build', '@my docs/read me.txt'],
  ['app @package.json bu\t', '@package.json', 'build'],
  ['app build -- @pack\t', 'build', '--', '@pack'],
  ['app build --move -1 l\t', 'build', '--move', '-1', 'left'],
  ['app build --copy=u\tpack\t', 'build', '--copy=up', 'package.json'],
  ['app deploy --throws x\t', 'deploy', '--throws', 'x'],
  ['app deploy --noisy \t', 'deploy', '--noisy', 'signal'],
]

const isRunning = (pid: number): boolean => {
  try {
    // An orphan that nobody has collected is still listed.
    return !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

/** Types a case, and checks that nothing ran and nothing complained. */
export const assertTyped = async ({ enter, home }: Terminal, [keys, ...expected]: Case): Promise<string> => {
  const { words, screen } = await enter(keys)
  assert.deepEqual(
    words.map((word) => word.replace(home, '~')),
    expected,
  )
  assert.ok(!existsSync(join(home, 'trace')), 'something was executed')
  assert.doesNotMatch(screen, /boom|noise|error|usage|not found|unknown|terminated|unbound|_clip_/i)
  return screen
}

/** Adds a spec for each case, all typed into one terminal. Gives a function that adds one more for that terminal. */
export const specifyCases = (spec: Declare, label: string, setup: Setup, typed: ReadonlyArray<Case>) => {
  let shared: Terminal | undefined
  const close = async (): Promise<void> => {
    await shared?.close()
    shared = undefined
  }
  const sharing = (title: string, body: (terminal: Terminal) => Promise<unknown>): void =>
    spec(`${label}: ${title}`, async () => {
      shared ??= await openTerminal({ texts, files, ...setup })
      // A failure may leave half a line behind.
      await body(shared).catch((error) => close().then(() => Promise.reject(error)))
    })
  test.after(close)
  for (const one of typed)
    sharing(`${JSON.stringify(one[0])} gives ${one.slice(1).join(' ')}`, (terminal) => assertTyped(terminal, one))
  return sharing
}

/** Adds the specs of completers that do not end in good time. */
export const specifyPatience = (sharing: ReturnType<typeof specifyCases>): void => {
  const pidIn = ({ home }: Terminal): number => Number(readFileSync(join(home, 'pid'), 'utf8'))
  for (const name of ['stalls', 'blocks'])
    sharing(`a completer that ${name} gives the prompt back and leaves no process`, async (terminal) => {
      await assertTyped(terminal, [`app deploy --${name} x\t`, 'deploy', `--${name}`, 'x'])
      // The shell does not wait for the process to go.
      const pid = pidIn(terminal)
      for (let tries = 0; tries < 400 && isRunning(pid); tries++) await setTimeout(50)
      assert.ok(!isRunning(pid), 'the program is still running')
    })
  sharing('does not wait for a child of a completer that holds the output open', (terminal) =>
    assertTyped(terminal, ['app deploy --spawns \t', 'deploy', '--spawns', 'spawned']).finally(() =>
      process.kill(pidIn(terminal)),
    ),
  )
}

/** Declares a test that types into this shell. */
export const needingShell = (shell: Shell): Declare =>
  needing(
    `${shell} and script of util-linux`,
    !spawnSync(shell === 'nushell' ? nushell : shell, ['--version']).error && hasScript(),
  )

/** Adds the specs of a shell. Gives a function that adds one more, with a terminal of its own. */
export const specifyShell = (shell: Exclude<Shell, 'nushell'>, own: ReadonlyArray<Case>) => {
  const spec = needingShell(shell)
  const open = (setup: Partial<Setup>): Promise<Terminal> =>
    openTerminal({ shell, startup: 'source ~/script', texts, files, ...setup })

  const sharing = specifyCases(spec, shell, { shell, startup: 'source ~/script' }, [...cases, ...own])
  const alone = (title: string, setup: Partial<Setup>, body: (terminal: Terminal) => Promise<unknown>): void =>
    spec(`${shell}: ${title}`, async () => {
      const terminal = await open(setup)
      await body(terminal).finally(terminal.close)
    })

  specifyPatience(sharing)

  // Zsh's usual Tab expands the word before any completion is asked for.
  const startup = `source ~/script${shell === 'zsh' ? "; bindkey '^I' complete-word" : ''}`
  alone(
    'runs no substitution in a word or a folder',
    { startup, files: ['$(touch trace)/inner'] },
    async (terminal) => {
      // Control-U clears the line, so only Tab could have run it.
      for (const typed of [
        '--title $(touch trace) --out $(touch trace)/',
        '-o"$(touch trace)"/',
        '--out `touch trace`/',
      ])
        await assertTyped(terminal, [`app deploy ${typed}\t\x15app`])
      await assertTyped(terminal, ['app deploy --out \\$\\(t\ti\t', 'deploy', '--out', '$(touch trace)/inner'])
    },
  )

  const asFunction = shell === 'fish' ? 'function app; ~/elsewhere/app $argv; end' : 'app() { ~/elsewhere/app "$@"; }'
  alone(
    'completes a program that is a function',
    { startup: `rm bin/app; ${asFunction}; source ~/script` },
    (terminal) => assertTyped(terminal, ['app dep\t', 'deploy']),
  )
  alone('completes a name with punctuation', { name: 'my-app.v2+é' }, (terminal) =>
    assertTyped(terminal, ['my-app.v2+é dep\t', 'deploy']),
  )
  const name = `-a 'b" $(touch trace) \`touch trace\`\ntouch trace;\\`
  const askDirectly = {
    bash: `f=$(compgen -A function _clip_); COMP_LINE='x dep' COMP_POINT=5 $f x dep; app() { "$NAME" "$COMPREPLY"; }`,
    zsh: 'app() { [[ $_comps[$NAME] == _clip_* ]] && "$NAME" deploy }',
    fish: "complete -c other -f -a '('(functions -a | string match '_clip_*')')'; function app; $NAME (complete -C 'other dep' | string split -f1 \\t); end",
  }[shell]
  alone('any name stays text in the script', { name, startup: `source ~/script; ${askDirectly}` }, (terminal) =>
    assertTyped(terminal, ['app', 'deploy']),
  )
  return alone
}
