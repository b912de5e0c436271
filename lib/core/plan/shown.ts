// The words that help, pages and schemas show for a value. Each reads back as that value when it is typed.

import type { ParamNode } from '../model/node.js'
import { isPath } from '../model/param.js'
import type { Hints } from '../model/value.js'
import { maskUrl } from '../text/url.js'
import { readsAs, writeWord } from '../value/word.js'

/** The choices that a value takes, less those that a refinement refuses or that hold the separator, if any are left. */
export const choicesOf = ({ choices, accepts }: Hints, separator?: string): Array<string> | undefined => {
  const taken = choices?.filter((word) => !(separator && word.includes(separator)) && (accepts?.(word) ?? true))
  return taken?.length ? taken : undefined
}

/** The word for a declared value. There is none for a secret. */
const wordFor = (param: ParamNode, item: unknown): string | undefined => {
  const { secret, value, separator } = param
  const word = secret ? undefined : writeWord(value, item)
  // A `~` in a declared path is expanded as it is in a word. Anywhere else, only the word would have it expanded.
  const isTrue = word !== undefined && readsAs(value, word, item, isPath(param) ? '~' : '/')
  return isTrue && !(separator && word.includes(separator)) ? word : undefined
}

/** The declared default as words, if it has any. `mask` is applied to each, by default for the credentials of a URL. */
export const defaultWords = (param: ParamNode, mask: (word: string) => string = maskUrl): Array<string> | undefined => {
  const { fallback, secret, repeated } = param
  if (fallback?.value === undefined || secret) return undefined
  const words = (repeated ? [fallback.value].flat() : [fallback.value]).map((item) => wordFor(param, item))
  return words.includes(undefined) ? undefined : (words as Array<string>).map((word) => mask(word))
}

/** The word that a bare flag stands for, if it has one. */
export const implicitWord = (param: ParamNode): string | undefined => {
  const word = param.implicit && wordFor(param, param.implicit.value)
  return word && maskUrl(word)
}
