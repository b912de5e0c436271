// Lets a program's flags decide about colour, through the hook that `withColorFlag` sets.
import * as E from 'fp-ts/lib/Either.js'
import type { FlagReader } from '../model/hooks.js'
import type { FullHost } from '../model/host.js'
import { keyOf } from '../model/param.js'
import { pathIn } from '../model/result.js'
import { readerOf, startInquiry } from '../parse/inquiry.js'
import { matchWords } from '../parse/words.js'
import { levelAt, rootOf } from '../plan/tree.js'
import { overlaid } from './forward.js'
import type { Gathered } from './load.js'

const readerFor = ({ app, result, world }: Gathered, argv: ReadonlyArray<string> | undefined): FlagReader => {
  if (E.isRight(result) && result.right._tag === 'Run') {
    const { input, origins } = result.right
    return (name) => ({ value: input[keyOf(name)], origin: origins[keyOf(name)] })
  }
  if (!argv) return () => undefined
  // Help and errors have no input, so the words are matched again: only the grammar can tell a flag from a value.
  const match = matchWords(rootOf(app), argv)
  return readerOf(match.level, startInquiry(match, world))
}

/** The host, with colour on or off in both streams if the command line says so. */
export const colored = (host: FullHost, gathered: Gathered, argv: ReadonlyArray<string> | undefined): FullHost => {
  let color: boolean | undefined
  try {
    color = levelAt(rootOf(gathered.app), pathIn(gathered.result))?.hooks.color?.(readerFor(gathered, argv))
  } catch {
    // A wrong definition may throw here. It has no flags to go by, so the host decides.
  }
  if (color === undefined) return host
  return overlaid(host, { stdout: overlaid(host.stdout, { color }), stderr: overlaid(host.stderr, { color }) })
}
