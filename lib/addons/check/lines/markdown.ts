// Finds the code in Markdown. A CommonMark parser does it, so that code inside lists and quotes is found too.
import { parse, postprocess, preprocess } from 'micromark'
import { type Passage, passage } from './passage.js'
import { workflowPassages } from './workflow.js'

/** A block or a span of code. `lines[0]` is the page's line number `first`. A span's `language` is undefined. */
interface Code {
  readonly first: number
  readonly lines: Array<string>
  language: string | undefined
}

const passagesOf = ({ first, lines, language }: Code): Array<Passage> => {
  const text = Array.from(lines, (line = '') => line).join('\n')
  // In a table, a pipe needs a backslash even inside code.
  if (language === undefined) return [passage(text.replaceAll('\n', ' ').replaceAll('\\|', '|'), 'inline', first)]
  if (/^(sh|bash|zsh|ksh|fish|shell|shellscript|docker(file)?)$/.test(language)) return [passage(text, 'block', first)]
  if (/^(|console|terminal|(sh|shell|bash)-?session|text|txt|plain(text)?)$/.test(language))
    return [passage(text, 'unsure', first)]
  return /^ya?ml$/.test(language) ? workflowPassages(text, first) : []
}

/** The inline code of a page, and its blocks in a shell's language, in YAML or in none. */
export const markdownPassages = (text: string): Array<Passage> => {
  const chunks = preprocess()(text, undefined, true)
  const codes: Array<Code> = []
  for (const [step, token, context] of postprocess(parse().document().write(chunks))) {
    if (step !== 'enter') continue
    const { type, start } = token
    const code = codes.at(-1)
    if (type === 'codeFenced' || type === 'codeIndented' || type === 'codeText')
      codes.push({ first: start.line, lines: [], language: type === 'codeText' ? undefined : '' })
    else if (code && type === 'codeFencedFenceInfo')
      code.language = /[\w-]+/.exec(context.sliceSerialize(token).toLowerCase())?.[0] ?? ''
    else if (code && (type === 'codeFlowValue' || type === 'codeTextData')) {
      const at = start.line - code.first
      code.lines[at] = (code.lines[at] ?? '') + context.sliceSerialize(token)
    }
  }
  return codes.flatMap(passagesOf)
}
