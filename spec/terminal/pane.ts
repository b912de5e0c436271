// A bash in a pane of tmux, which shows what a person would see once all drawing is done.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { needing, temporaryFolder } from '../support/machine.js'

/** `test`, for specs that need a terminal. */
export const inTerminal = needing('tmux', spawnSync('tmux', ['-V']).status === 0)

/** A terminal in which a line is running. */
export interface Pane {
  readonly folder: string
  /** Sends keys by their names in tmux; any other word is typed. */
  readonly press: (...keys: Array<string>) => void
  /** The screen with its history, once it shows this. */
  readonly shows: (wanted: string | RegExp) => Promise<string>
  /** The screen as it is now, with the escape sequences of its colours. */
  readonly painted: () => string
  /** Once the line has ended: the screen, its code, and whether the terminal's modes and cursor are as before. */
  readonly ended: () => Promise<{ screen: string; code: number; restored: boolean }>
}

const root = temporaryFolder()
const program = [process.execPath, fileURLToPath(new URL('program.mjs', import.meta.url))]

/** Runs a line of bash in which `app` starts the program. */
export const withPane = async (
  line: string,
  use: (pane: Pane) => Promise<void>,
  { columns = 80, app = program as ReadonlyArray<string> } = {},
): Promise<void> => {
  const folder = mkdtempSync(join(root, 'pane-'))
  const env = { PATH: process.env.PATH, HOME: folder, LANG: 'C.UTF-8', SHELL: '/bin/sh' }
  const tmux = (...words: Array<string>): string =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...words], { env, encoding: 'utf8' })
  const script = `program=("$@"); app() { "\${program[@]}" "$@"; }; trap : INT; before=$(stty -g)
    ${line}
    code=$?; [ "$before" = "$(stty -g)" ] && mode=same; printf '\\nended %s %s.\\n' $code $mode; exec sleep 600`
  writeFileSync(join(folder, 'script'), script)
  tmux('new-session', '-d', '-x', `${columns}`, '-y', '40', '-c', folder, 'bash', 'script', ...app)
  const shows: Pane['shows'] = async (wanted) => {
    for (const deadline = Date.now() + 60_000; ; await setTimeout(30)) {
      const screen = tmux('capture-pane', '-p', '-S', '-').trimEnd()
      if (typeof wanted === 'string' ? screen.includes(wanted) : wanted.test(screen)) return screen
      if (Date.now() > deadline) throw new Error(`${wanted} never came:\n${screen}`)
    }
  }
  const ending = /\n*ended (\d+) (\w*)\./
  try {
    await use({
      folder,
      press: (...keys) => void tmux('send-keys', ...keys),
      shows,
      painted: () => tmux('capture-pane', '-p', '-e'),
      ended: async () => {
        const [screen = '', code, mode] = (await shows(ending)).split(ending)
        const restored = mode === 'same' && tmux('display', '-p', '#{cursor_flag}').trim() === '1'
        return { screen, code: Number(code), restored }
      },
    })
  } finally {
    tmux('kill-server')
  }
}
