// Finds the values in a `.env` file that dotenv may not read as their writers meant them.

/** Says how a value differs from what was likely meant, and the cure. `written` is the rest of its first line. */
type Surprise = (written: string, value: string) => string | false | undefined

const useSingleQuotes = 'put it in single quotes to keep it as it is written'

const cutAtHash: Surprise = (written, value) => {
  const hash = written.indexOf('#')
  const before = written.slice(0, hash)
  return (
    hash >= 0 &&
    value === before.trim() &&
    /\S/.test(before.at(-1) ?? written[1] ?? '') &&
    `ends at a #, which starts a comment; ${useSingleQuotes}`
  )
}

const gainedLineEnd: Surprise = (written, value) => {
  // A key or certificate is meant to have line ends.
  if (!written.trimStart().startsWith('"') || value.includes('-----BEGIN')) return undefined
  const [firstLine = ''] = value.split(/[\n\r]/, 1)
  const cause = /^\\[nr]/.exec(written.trimStart().slice(firstLine.length + 1))?.[0]
  return cause && `has ${cause} in double quotes, which is read as a line end; ${useSingleQuotes}`
}

const keptQuote: Surprise = (written, value) => {
  if (written.trimStart()[0] !== value[0]) return undefined
  if (/^[“„‘].*[”“’]$/.test(value)) return 'stands in curly quotes, which are kept; use straight ones'
  // Other text after the closing quote is left alone, since `"Ann Lee" <ann@example.com>` is meant to keep its quotes.
  if (/^(["'`]).*\1[,;]$/.test(value) && written.trimStart().startsWith(value))
    return 'goes on after its closing quote, so the quotes are kept; remove the , or ;'
  const isUnclosed = /^["'`]/.test(value) && !value.includes(value.charAt(0), 1)
  return (
    isUnclosed &&
    written.trimStart().startsWith(value) &&
    'has no closing quote, so the opening one is kept; close it, or put the value in other quotes'
  )
}

const keptEscape: Surprise = (written, value) => {
  const quote = written.trimStart().charAt(0)
  if (!/["'`]/.test(quote)) return undefined
  if (value.includes(`\\${quote}`))
    return `keeps the backslash of each \\${quote}; put it in other quotes, without those backslashes`
  // The path of a Windows share starts with two backslashes that are both meant.
  return (
    quote === '"' &&
    value.includes('\\\\', 1) &&
    'keeps both backslashes of each \\\\; put it in single quotes, with only the backslashes that you mean'
  )
}

/** Why a value may not be what its writer meant, without repeating it. `written` is what follows the `=` on its line. */
export const doubtAbout = (key: string, written: string, value: string): string | undefined => {
  for (const surprise of [cutAtHash, gainedLineEnd, keptQuote, keptEscape]) {
    const cause = surprise(written, value)
    if (cause) return `the value of ${key} ${cause}`
  }
  return undefined
}
