// The programs that are shipped, and what they print when Node runs them as they are installed.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { type Ended, start } from '../../../spec/support/child.js'
import { writeAll } from '../../../spec/tool/support.js'

/** A program, and the command lines to try it on. */
export interface Program {
  /** Its ES modules. `main.mjs` starts it, and `app.mjs` exports it as `app`. */
  readonly sources: Readonly<Record<string, string>>
  /** The files in its working folder. */
  readonly files: Readonly<Record<string, string>>
  /** Each command line, with its exit code and a part of what it prints. */
  readonly lines: ReadonlyArray<readonly [string, number, RegExp]>
}

const folder = 'scripts/runtimes/shipping/program'

/** A program with a YAML file, help, a usage error, a lazy command and `toArgv`. */
export const ship: Program = {
  sources: Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')])),
  files: { 'ship.yaml': 'status:\n  retries: 5\n' },
  lines: [
    ['status', 0, /^status --retries=5\n$/],
    ['deploy web', 0, /^deployed to web\n$/],
    ['deploy --help', 0, /ship deploy \[options\] <場所>.*<場所> +Where to/s],
    ['status --retrys 1', 2, /^Error: unknown flag --retrys\n {2}Did you mean --retries\?/],
  ],
}

/** The README's program. A test runner and a page have no command line for `main`, so they take what it is given. */
export const greet = (text: string): Program => ({
  sources: { 'main.mjs': text, 'app.mjs': text.replace('await cli.main(', 'export const app = (') },
  files: {},
  lines: [
    ['hello -l Alice', 0, /^HELLO, ALICE!\n$/],
    ['hello --help', 0, /Greet the world.*--loud/s],
    ['hello Alise --times 9', 2, /Did you mean Alice.*from 1 to 5/s],
  ],
})

const asCommonJs = (text: string): string =>
  transformSync(text.replace(/^await /m, 'void ').replaceAll('.mjs', '.cjs'), { format: 'cjs' }).code

/** Writes a program into a project, as it is and as CommonJS. */
export const writeProgram = (project: string, { sources, files }: Program): void => {
  const twins = Object.entries(sources).map(([name, text]) => [name.replace('.mjs', '.cjs'), asCommonJs(text)])
  writeAll(project, { ...sources, ...Object.fromEntries(twins), ...files })
}

/** How each line of a program ends, when Node runs this script in this folder. */
export const outcomesOf = ({ lines }: Program, script: string, cwd: string): Promise<Array<Ended>> =>
  Promise.all(lines.map(([line]) => start([process.execPath, script, ...line.split(' ')], { cwd }).ended))
