import { inShell } from './child.js'

/** A comment with the blank line above it, or a `$` line with its `>` continuation lines. The rest is output. */
const entries = /^\n?# .*\n|^\$ .*\n(?:> .*\n)*/gm

/** Unsets the caller's variables that an example would read. */
export const withoutSettings = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(DEP_|SERVE_|COLUMNS$)/.test(name))
    .map((name) => [name, undefined]),
)

/** The transcript that its own commands really give, where `name` starts `program`. */
export const replay = async (
  name: string,
  program: ReadonlyArray<string>,
  transcript: string,
  cwd: string,
): Promise<string> => {
  let replayed = ''
  for (const [entry] of transcript.matchAll(entries)) {
    replayed += entry
    if (!entry.startsWith('$')) continue
    const script = `program=("$@"); ${name}() { "\${program[@]}" "$@"; }; exec 2>&1\n${entry.replace(/^[$>] /gm, '')}`
    const { code, stdout } = await inShell(script, program, { cwd, env: withoutSettings }).ended
    replayed += code === 0 ? stdout : `${stdout}[exit ${code}]\n`
  }
  return replayed
}
