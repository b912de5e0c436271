// Finds the line of the `.env` files that a name stands for.

import { grouped, type Inquiry, perLoad } from '../../core/internal.js'
import type { Assignment } from '../format/datum.js'
import type { Sheet } from '../format/sheet.js'

/** A `.env` file, and whether its values are expanded. */
export type EnvSheet = Sheet & { readonly expand: boolean }

/** One place where a file sets a variable. */
export interface Definition {
  readonly sheet: EnvSheet
  readonly key: string
  readonly setting: Assignment
}

/** The definition that wins among some files, of which the first has the highest precedence. */
export const definitionIn = (sheets: ReadonlyArray<EnvSheet>, key: string): Definition | undefined => {
  for (const sheet of sheets) {
    const setting = sheet.settings?.get(key)
    if (setting) return { sheet, key, setting }
  }
  return undefined
}

/** The definition that a name stands for in the value of another. Its own name stands for the one that it overrides. */
export const definitionFor = (
  name: string,
  { sheet, key, setting }: Definition,
  sheets: ReadonlyArray<EnvSheet>,
): Definition | undefined => {
  if (name !== key) return definitionIn(sheets, name)
  if (setting.earlier) return { sheet, key, setting: setting.earlier }
  // Two commands on the path may name the same file, and only its first place counts.
  const rank = ({ address }: EnvSheet): number => sheets.findIndex((other) => other.address === address)
  return definitionIn(
    sheets.filter((other) => rank(other) > rank(sheet)),
    name,
  )
}

/** Whether a value stands in single quotes. dotenv does not tell, so they are looked for in the text. */
export const isQuoted = ({ sheet, key, setting }: Definition, inquiry: Inquiry): boolean => {
  const { lines, starts } = perLoad(inquiry, `quoted ${sheet.address}`, () => {
    const lines = sheet.text.replace(/\r\n?/g, '\n')
    const heads = lines.matchAll(/^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*[=:]\s*'/gm)
    const starts = grouped(Array.from(heads, ({ 0: head, 1: name, index }) => [name, index + head.length]))
    return { lines, starts }
  })
  const closed = `${setting.value}'`
  return !!starts.get(key)?.some((start) => lines.startsWith(closed, start))
}
