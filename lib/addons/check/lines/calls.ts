// Picks the calls of one program out of a passage.

import type { Passage } from './passage.js'
import { commandsIn, type Simple, type Word } from './shell.js'

/** One call of the program. */
export interface Call {
  readonly line: number
  /** Those after the program's name. */
  readonly words: ReadonlyArray<Word>
  /** The variables that are set before it, as far as their values are known. */
  readonly env: Readonly<Record<string, string>>
  /** Whether it may be only the start of a command line. */
  readonly partial: boolean
  /** Whether it is written for a reader, who takes `FILE` for a placeholder and `[…]` for an optional part. */
  readonly forReaders: boolean
}

// The launchers: commands that run the command after them. Each has its known options, where a final `=` marks one that
// takes a value.
const launchers = new Map(
  Object.entries({
    sudo: '-E -H -n -u=',
    env: '-i -u=',
    time: '-p',
    timeout: '-k= -s=',
    xargs: '-0 -r -t -n1 -n= -P= -I= -I{}',
    npx: '-y --yes --no --no-install -q --quiet -p= --package=',
    bunx: '--bun -p= --package=',
    'npm exec': '-y --yes --no -p= --package=',
    'pnpm dlx': '--package=',
    'yarn dlx': '-q -p= --package=',
  }).map(([name, options]) => [name, options.split(' ')]),
)
const plainLaunchers = /^(if|then|elif|else|while|until|do|!|\{|exec|command|nohup|RUN|pnpx|(pnpm|yarn) exec|bun x)$/
const prompt = /^[ \t]*(?:(?:\([\w.-]+\) )?(?:[\w.-]+@[\w.-]+\S*|\[[^\]\n]+\]|~\S*)? ?\$|[%❯]) +/gm
const smallWords =
  /^(is|are|was|has|can|will|does|lets|an?|the|to|of|and|or|for|with|that|you|your|=|[-\u2013\u2014:]|→)$/

/** The index of the word after a launcher and its options; undefined if none stands at `at`. */
const afterLauncher = (texts: ReadonlyArray<string>, at: number): number | undefined => {
  const name = [`${texts[at]} ${texts[at + 1]}`, `${texts[at]}`].find(
    (one) => launchers.has(one) || plainLaunchers.test(one),
  )
  if (!name) return undefined
  const options = ['--', ...(launchers.get(name) ?? [])]
  for (let next = at + name.split(' ').length; ; next++) {
    const text = texts[next] ?? ''
    if (options.includes(`${text}=`)) next++
    else if (!options.includes(text.replace(/=.*/s, '='))) return name === 'timeout' ? next + 1 : next
  }
}

const isInColumn = ({ offset }: Word, text: string): boolean =>
  /\S {2,}$/.test(text.slice(Math.max(0, offset - 80), offset))

/** Whether the words after a program's name read as a sentence, a line of help or the output of `--version`. */
const isProse = (words: ReadonlyArray<Word>, text: string): boolean =>
  words.length === 0 ||
  /^v?\d+\.\d+\.\d|^version,v?\d/.test(words.map((word) => word.text).join()) ||
  words.some(
    (word) =>
      !word.quoted &&
      (smallWords.test(word.text) ||
        /\p{L}[.,:!?]$/u.test(word.text) ||
        (/^\p{L}/u.test(word.text) && isInColumn(word, text))),
  )

/** Whether a word starts a remark on the call before it: `// why`, an arrow, or a sentence in a column of its own. */
const isRemark = (word: Word, text: string): boolean =>
  !word.quoted && (/^(\/\/|[←→])$/.test(word.text) || (/^\p{Lu}\p{Ll}/u.test(word.text) && isInColumn(word, text)))

const callOf = ({ words: all, cut }: Simple, name: string, { text, kind, open, lineAt }: Passage): Array<Call> => {
  const texts = all.map((word) => word.text)
  const env: Array<[string, string]> = []
  let at = 0
  for (let next: number | undefined = 0; next !== undefined; ) {
    at = next
    const [, variable, value = ''] = /^([A-Za-z_]\w*)=(.*)/s.exec(texts[at] ?? '') ?? []
    if (variable && all[at]?.known === undefined) env.push([variable, value])
    next = variable ? at + 1 : afterLauncher(texts, at)
  }
  const program = all[at]
  // In a sentence, a path that ends in the name is as likely a folder.
  const path = kind === 'inline' ? /^(?:\.|@[\w.-]+|.*bin)\// : /^[^:]*\//
  if (!program || (program.text !== name && program.text.replace(path, '').replace(/@[^@]+$/, '') !== name)) return []
  const launch = texts.slice(0, at)
  const words = all.slice(at + 1)
  // `npm exec` keeps the flags before a `--` for itself.
  if (launch.includes('npm') && !launch.includes('--') && words.length > 0 && words.shift()?.text !== '--') return []
  if (kind === 'unsure' && at === 0 && isProse(words, text)) return []
  // `ship 2.x` and `ship >= 2.0` name a release.
  if (kind === 'inline' && words.length === 1 && /^v\d[\d.x]*$|^\d+\.[\d.x]+$/.test(texts.at(-1) as string)) return []
  // The Windows shell cmd continues a line with `^`, so the call may go on after it.
  const end = words.findIndex(
    (word) => (word.text === '^' && !word.quoted) || (kind !== 'script' && isRemark(word, text)),
  )
  if (end >= 0) words.length = end
  const partial = cut || end >= 0 || !!open || kind === 'inline' || launch.includes('xargs')
  return [{ line: lineAt(program.offset), words, env: Object.fromEntries(env), partial, forReaders: kind !== 'script' }]
}

const promptsIn = (text: string, kind: Passage['kind']): Array<RegExpExecArray> => {
  const prompts = [...text.matchAll(prompt)]
  // `> ` also continues a line, and npm starts its output with `> name@1.0.0`.
  const isAngled = prompts.length === 0 && kind !== 'inline' && /^\s*> +(?!\S+@\d)\S/.test(text)
  return isAngled ? [...text.matchAll(/(?<!\\\n)^[ \t]*> +/gm)] : prompts
}

const definition = /^[ \t]*(?:function ([\w.-]+)|alias ([\w.-]+)=|([\w.-]+) ?\(\))/gm

/**
 * The calls of the program `name` in a passage. If the passage has shell prompts such as `$ `, a line without one is
 * output. If it defines a function or alias of the program's name, only calls through `command` are sure to reach the
 * program.
 */
export const callsIn = (passage: Passage, name: string): Array<Call> => {
  const { text, kind, lineAt } = passage
  if (!text.includes(name)) return []
  const prompts = kind === 'script' ? [] : promptsIn(text, kind)
  if (prompts.length === 0) {
    const isWrapped = [...text.matchAll(definition)].some((names) => names.includes(name))
    return commandsIn(text)
      .filter(({ words }) => !isWrapped || words.some((word) => word.text === 'command'))
      .flatMap((simple) => callOf(simple, name, passage))
  }
  return prompts.flatMap(({ 0: mark, index }, at) => {
    const start = index + mark.length
    // A shell shows `> ` before each further line of a command.
    const typed = text.slice(start, prompts[at + 1]?.index).replace(/(?<=\n[ \t]*)>(?= )/g, ' ')
    const line: Passage = { text: typed, kind: 'block', lineAt: (offset) => lineAt(start + offset) }
    return commandsIn(typed, true).flatMap((simple) => callOf(simple, name, line))
  })
}
