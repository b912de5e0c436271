import type { Level } from '../model/level.js'
import { typedName } from '../plan/outline.js'
import { shellWord } from '../text/shell.js'
import { maskSecrets } from './secrets.js'

/** A command's examples as whole lines for a shell. */
export const examplesOf = (
  level: Level,
  program: string,
): Array<{ argv: Array<string>; line: string; summary: string | undefined }> =>
  (level.node.examples ?? []).map((example) => {
    const argv = maskSecrets(level, example.argv)
    return { argv, line: [typedName(level, program, true), ...argv.map(shellWord)].join(' '), summary: example.summary }
  })
