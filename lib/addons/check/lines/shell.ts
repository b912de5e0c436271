// Finds the simple commands in shell text. Manuals are not valid shell, so this reads on where a shell would give up.

/** One word of a command, without its quotes. */
export interface Word {
  text: string
  /** Where it starts in the text that was scanned. */
  readonly offset: number
  quoted: boolean
  /**
   * Set if the word holds a variable, substitution, pattern or placeholder: the length of the text before the first.
   */
  known?: number
  /** Whether it may stand for any number of words. */
  spreads?: true
}

/**
 * One simple command. It is `cut` if it ends at a `|` without spaces. In a manual, `--env dev|qa` offers two values and
 * is no pipe, so the command may go on.
 */
export interface Simple {
  readonly words: ReadonlyArray<Word>
  readonly cut: boolean
}

interface Scan {
  readonly text: string
  at: number
  depth: number
  /** The words that end the here-documents which start on the next line. */
  readonly documents: Array<string>
  readonly found: Array<Simple>
}

const deepest = 50
const placeholder = /<[\p{L}\d_$.-][^<>\n]{0,80}(?<!\s\d?)>/uy
const template = /\$?\{\{.{0,500}?\}\}|<< [\w.-]+\.[\w.-]+ >>/y
// No group is repeated for each character or escape, as that would overflow the stack on a long one.
const variable =
  /\$(?:\{[^{}\n]*(?:\{[^{}\n]*\}[^{}\n]*){0,999}\}|[A-Za-z_]\w*|[\d@*#?$!-]|'[\s\S]*?(?<!\\)(?:\\\\)*')/y
const pattern = /[*?]|\{[^\s{}]*\}|%[A-Z_]\w+%/y
const redirection = /(?:\d*|&)(?:<<<|<<-?|>>|[<>]&|>\||[<>])(?!\()[ \t]*/y

const peek = ({ text, at }: Scan, expression: RegExp): string | undefined => {
  expression.lastIndex = at
  return expression.exec(text)?.[0]
}

const take = (scan: Scan, expression: RegExp): string | undefined => {
  const taken = peek(scan, expression)
  scan.at += taken?.length ?? 0
  return taken
}

/** Reads a part whose value only a run would tell, and the commands in it. */
const takeUnknown = (scan: Scan, word: Word, inQuotes: boolean): boolean => {
  const start = scan.at
  const opener = take(scan, inQuotes ? /\$\(|`/y : /[$<>]\(|`/y)
  if (opener && scan.text[scan.at] === '(') take(scan, /.*?\)\)/y)
  else if (opener) scanList(scan, opener === '`' ? '`' : ')')
  else if (!(take(scan, template) ?? take(scan, variable) ?? (!inQuotes && take(scan, placeholder)))) return false
  const part = scan.text.slice(start, scan.at)
  const isMany = part[0] === '<' ? /^<(options|flags|args|arguments)>$|\.\.\./.test(part) : !inQuotes || /@/.test(part)
  if (isMany && !word.text) word.spreads = true
  word.known ??= word.text.length
  word.text += part
  return true
}

/** Reads one word; undefined if a quote is never closed. */
const takeWord = (scan: Scan, closer: string | undefined): Word | undefined => {
  const { text } = scan
  const word: Word = { text: '', offset: scan.at, quoted: false }
  let quote: string | undefined
  while (scan.at < text.length) {
    const character = text.charAt(scan.at)
    const next = text.charAt(scan.at + 1)
    if (character === '\\' && quote !== "'" && (!quote || '$`"\\\n'.includes(next))) {
      if (next !== '\n') word.text += next
      scan.at += 2
    } else if (character === quote || (!quote && `"'`.includes(character))) {
      quote = quote ? undefined : character
      word.quoted = true
      scan.at++
    } else if (!quote && character === closer) break
    else if (quote === "'" || (quote && peek(scan, /\$'/y)) || !takeUnknown(scan, word, !!quote)) {
      // An array's items are no command.
      if (!quote && character === '(' && word.text.endsWith('=') && take(scan, /\([^)]*\)/y)) continue
      if (!quote && /[\s;&|()<>]/.test(character)) break
      if (quote ? peek(scan, placeholder) || peek(scan, template) : peek(scan, pattern)) word.known ??= word.text.length
      word.text += character
      scan.at++
    }
  }
  return quote ? undefined : word
}

const skipDocuments = (scan: Scan): void => {
  for (const end of scan.documents.splice(0))
    while (scan.at < scan.text.length && take(scan, /[^\n]*\n?/y)?.trim() !== end);
}

/** Reads commands up to `closer`. If that is a newline, one after `|` or `&&` does not count. */
const scanList = (scan: Scan, closer?: string): void => {
  const { text, found } = scan
  let words: Array<Word> = []
  let groups = 0
  let goesOn = false
  const end = (cut = false): void => {
    if (words.length > 0) found.push({ words, cut })
    words = []
  }
  if (++scan.depth > deepest) scan.at = text.length
  while (scan.at < text.length) {
    // A comment after a backslash is wrong in a shell, but manuals have it.
    if (take(scan, /[^\S\n]+|\\(?:[ \t]+(?:#.*)?)?\n|#.*/y)) continue
    const start = scan.at
    const character = text.charAt(start)
    if (character === closer && !(closer === '\n' && goesOn) && !(closer === ')' && groups > 0)) break
    const isWord = peek(scan, placeholder) ?? peek(scan, template)
    const redirected = isWord ? undefined : take(scan, redirection)
    if (!redirected && take(scan, /[\n;&|()]/y)) {
      // What stands before a lone `)` is a pattern of `case`, and before `(` the name of a function.
      if (character === '(' || (character === ')' && groups === 0) || peek(scan, /(?<=\|)[\w*|-]+\)/y)) words = []
      groups = Math.max(0, groups + +(character === '(') - +(character === ')'))
      end(!!peek(scan, /(?<=\w\|)[\w-]/y))
      if (character === '\n') skipDocuments(scan)
      else goesOn = character === '|' || text[start - 1] === '&'
      continue
    }
    const word = takeWord(scan, closer === '`' ? closer : undefined)
    goesOn = false
    if (!word) {
      words = []
      scan.at = start
      take(scan, /[^\n]*/y)
    } else if (!redirected) words.push(word)
    else if (/^\d*<<-?\s*$/.test(redirected)) scan.documents.push(word.text)
    if (scan.at === start) scan.at++
  }
  end()
  scan.at++
  scan.depth--
}

/** The simple commands of a script, those in substitutions too; with `once`, of its first command line only. */
export const commandsIn = (text: string, once = false): Array<Simple> => {
  const scan: Scan = { text, at: 0, depth: 0, documents: [], found: [] }
  scanList(scan, once ? '\n' : undefined)
  return scan.found
}
