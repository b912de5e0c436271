// An interactive shell on a pseudo-terminal, in a folder of its own, with the program on its path.
import { execFileSync, spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A shell that the specs type into. */
export type Shell = keyof typeof shells

/** How to set a shell up. */
export interface Setup {
  readonly shell: Shell
  /** What its start-up file says after setting the prompt. The script is in `~/script`, and in `~/functions/_app`. */
  readonly startup: string
  readonly name?: string
  /** What the program's `--text` offers. */
  readonly texts?: ReadonlyArray<string>
  readonly files?: ReadonlyArray<string>
}

/** A shell that waits at its prompt. */
export interface Terminal {
  /** Its home and working folder. */
  readonly home: string
  /** Types keys, then Enter. Gives the words that the program received, and all that the terminal showed. */
  readonly enter: (keys: string) => Promise<{ readonly words: Array<string>; readonly screen: string }>
  readonly close: () => Promise<void>
}

const prompt = 'ready>'

/** The program on the path. Showing its words, each ended by a unit separator, is not worth a start of Node. */
const launcher = `#!/bin/sh
case $1 in --clip-complete | completion) exec "$NODE" "$PROGRAM" "$@" ;; esac
printf 'received ['
for word; do printf '%s\\037' "$word"; done
echo '] in all'
`

/** Where `npm ci --prefix scripts/shells` puts Nushell. */
export const nushell = fileURLToPath(
  new URL('../../scripts/shells/node_modules/@nushell/linux-x64/bin/nu', import.meta.url),
)

const shells = {
  bash: { command: 'bash --noprofile --rcfile ~/.bashrc -i', file: '.bashrc', first: `PS1='${prompt} '` },
  zsh: { command: 'zsh --no-globalrcs -i', file: '.zshrc', first: `PS1='${prompt} '` },
  fish: {
    command: 'fish -i',
    file: '.config/fish/config.fish',
    first: `function fish_prompt; echo '${prompt} '; end; set fish_autosuggestion_enabled 0`,
  },
  nushell: {
    command: '"$NUSHELL" --no-history',
    file: '.config/nushell/config.nu',
    // Enter would only close a menu that is open, even an empty one.
    first: `$env.PROMPT_COMMAND = '${prompt}'; $env.config.show_banner = false; $env.config.show_hints = false
      $env.config.keybindings = [{ modifier: none, keycode: enter, mode: emacs, event: [{ send: esc } { send: enter }] }]`,
  },
}

/** Starts a shell. Keys are typed only at a prompt, as before that the terminal itself would act on them. */
export const openTerminal = async ({
  shell,
  startup,
  name = 'app',
  texts = [],
  files = [],
}: Setup): Promise<Terminal> => {
  const home = mkdtempSync(join(tmpdir(), 'clip-ts-'))
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(home, path)), { recursive: true })
    writeFileSync(join(home, path), text, { mode: 0o755 })
  }
  const env = {
    HOME: home,
    PATH: `${home}/bin:${process.env.PATH}`,
    HISTFILE: '/dev/null',
    TERM: 'xterm',
    LANG: 'C.UTF-8',
    SHELL: '/bin/sh',
    NODE: process.execPath,
    PROGRAM: fileURLToPath(new URL('program.mjs', import.meta.url)),
    NUSHELL: nushell,
    NAME: name,
    TEXTS: JSON.stringify(texts),
  }
  const { command, file, first } = shells[shell]
  for (const path of files) write(path, '')
  for (const path of [`bin/${name}`, `elsewhere/${name}`, `some tools/${name}`]) write(path, launcher)
  const script = execFileSync(join(home, 'bin', name), ['completion', shell], { env, encoding: 'utf8' })
  for (const path of ['script', 'functions/_app']) write(path, script)
  write(file, `${first}\n${startup}\n`)
  // Without this folder, fish starts to read every man page in the background.
  mkdirSync(join(home, '.local/share/fish/generated_completions'), { recursive: true })

  const child = spawn('script', ['-qfc', `stty cols 200 rows 50; exec ${command}`, '/dev/null'], { cwd: home, env })
  const closed = new Promise((resolve) => child.on('close', resolve))
  let screen = ''
  let check = (): void => {}
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    screen += text
    // Nushell asks where the cursor is, and waits for the answer.
    for (const _ of text.split('\x1b[6n').slice(1)) child.stdin.write('\x1b[1;1R')
    check()
  })
  const shows = (pattern: RegExp): Promise<RegExpExecArray> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`${shell} is stuck at ${JSON.stringify(screen)}`)), 30_000)
      check = () => {
        const match = pattern.exec(screen)
        if (!match) return
        clearTimeout(timer)
        resolve(match)
      }
      check()
    })
  await shows(new RegExp(prompt))
  return {
    home,
    enter: async (keys) => {
      screen = ''
      child.stdin.write(`${keys}\r`)
      const [, words = ''] = await shows(new RegExp(`received \\[([^]*)\\] in all[^]*${prompt}`))
      return { words: words.split('\x1f').slice(0, -1), screen }
    },
    close: async () => {
      // The shell goes with its terminal.
      child.kill('SIGKILL')
      await closed
      rmSync(home, { recursive: true, force: true, maxRetries: 10 })
    },
  }
}
