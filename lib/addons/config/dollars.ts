// Warns of a `$` in a `.env` value that is kept as it is written, although a shell or Docker Compose would not keep it.

import { type Inquiry, lacks, perRound, variableIn } from '../../core/internal.js'
import { warnDoubt } from '../format/document.js'
import { type Definition, definitionFor, type EnvSheet } from './definitions.js'

/** Opens all the `.env` files of a flag, and notes in the inquiry what it runs into. */
export type SheetsFor = (inquiry: Inquiry) => ReadonlyArray<EnvSheet> | 'failed'

// No shell reads a name after `$$`. A name needs a letter, because shells set `_`.
const bareName = /(?<![$\\])\$(_*[A-Za-z]\w*)/g

// Docker Compose has people double each `$` of a password hash. Any other `$$` may well be part of a password.
const doubledHash = /\$\$(?:apr1|2[abxy]|[156]|argon2id?)\$\$/

/** The files, opened without a trace. One that cannot be read must not fail a run that needs it only for a warning. */
const quietly = (sheetsFor: SheetsFor, inquiry: Inquiry): ReturnType<SheetsFor> =>
  sheetsFor(perRound(inquiry, 'quiet', (): Inquiry => ({ ...inquiry, errors: [], warnings: [], memory: new Map() })))

/** Warns if the plain texts of a value have `\$`, a hash with `$$`, or `$NAME` for a variable that is set. */
export const warnDollars = (
  texts: ReadonlyArray<string>,
  definition: Definition,
  sheetsFor: SheetsFor,
  inquiry: Inquiry,
): void => {
  const { sheet, key, setting } = definition
  const warn = (cause: string): void => warnDoubt(sheet, setting.line, `the value of ${key} ${cause}`, inquiry)
  if (texts.some((text) => text.includes('\\$')))
    warn('keeps the backslash of each \\$; put it in single quotes, with only the backslashes that you mean')
  if (texts.some((text) => doubledHash.test(text)))
    warn('keeps both signs of each $$; put it in single quotes, with one $ for each')
  const names = [...new Set(texts.flatMap((text) => Array.from(text.matchAll(bareName), ([, name = '']) => name)))]
  if (names.length === 0 || names.filter((name) => lacks(inquiry, { _tag: 'Variable', name })).length > 0) return
  const opened = quietly(sheetsFor, inquiry)
  const sheets = opened === 'failed' ? [sheet] : opened
  const name = names.find(
    (name) => typeof variableIn(inquiry.world, name) === 'string' || definitionFor(name, definition, sheets),
  )
  if (name) warn(`keeps $${name} as it is written; write \${${name}} to fill it in, or use single quotes to keep it`)
}
