// Fills in `${NAME}` in the values of `.env` files.

import { fail, type Inquiry, lacks, own, perLoad, perRound, sizeLimit, variableIn } from '../../core/internal.js'
import type { Sheet } from '../format/sheet.js'

/** A `.env` file, and whether its values are expanded. */
export type EnvSheet = Sheet & { readonly expand: boolean }

const reference = /\\\$\{|\$\{(?:(\w+)(?:(:?)-((?:[^$}]|\$(?!\{)){0,999}))?\})?/g

const mostSteps = 100

/** The variables that have been filled into the value of a key, also by way of others, with their values. */
export const filledInto = (path: string, key: string, inquiry: Inquiry): Map<string, string> =>
  perRound(inquiry, `filled ${key} ${path}`, () => new Map<string, string>())

/** The keys whose values stand in single quotes. dotenv does not tell, so they are looked for in the text. */
const quotedKeys = ({ address, text, top }: Sheet, inquiry: Inquiry): ReadonlySet<string | undefined> =>
  perLoad(inquiry, `quoted ${address}`, () => {
    const lines = text.replace(/\r\n?/g, '\n')
    const settings = [...lines.matchAll(/^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*[=:]\s*'/gm)]
    return new Set(
      settings
        .filter(({ 0: start, 1: key = '', index }) => lines.startsWith(`${top.get(key)}'`, index + start.length))
        .map(([, key]) => key),
    )
  })

/**
 * The value of a key with each `${NAME}` filled in: from the environment, else from the first sheet that sets it.
 * Undefined means that an error or a need has been noted in the inquiry. No message repeats a value.
 */
export const expanded = (
  start: EnvSheet,
  startKey: string,
  sheets: () => ReadonlyArray<EnvSheet> | 'failed',
  inquiry: Inquiry,
): string | undefined => {
  const { world } = inquiry
  const done = new Map<string, string>()
  const textOf = (sheet: EnvSheet, key: string, trail: ReadonlyArray<string>): string | undefined => {
    const text = sheet.top.get(key) as string
    if (!sheet.expand || !text.includes('${') || quotedKeys(sheet, inquiry).has(key)) return text
    const refuse = (why: string): undefined => void fail(inquiry, sheet.path, `the value of ${key} ${why}`)
    const fill = (name: string, colon?: string, fallback?: string): string | undefined => {
      if (lacks(inquiry, { _tag: 'Variable', name })) return undefined
      const failure = own(world.failures, `$${name}`)
      if (failure !== undefined) return void fail(inquiry, `$${name}`, failure)
      const set = variableIn(world, name)
      let word = typeof set === 'string' ? set : done.get(name)
      if (word === undefined) {
        const all = sheets()
        if (all === 'failed') return undefined
        const holder = all.find(({ top }) => top.has(name))
        if (!holder) return fallback ?? refuse(`needs \${${name}}, which is not set`)
        if (trail.includes(name)) return refuse(`is circular: ${[...trail, name].join(' needs ')}`)
        if (trail.length >= mostSteps) return refuse(`is more than ${mostSteps} references away`)
        word = textOf(holder, name, [...trail, name])
        if (word === undefined) return undefined
        done.set(name, word)
      }
      filledInto(start.path, startKey, inquiry).set(name, word)
      return word === '' && colon ? fallback : word
    }
    let [result, end] = ['', 0]
    for (const { 0: written, 1: name, 2: colon, 3: fallback, index } of text.matchAll(reference)) {
      if (written === '${')
        return refuse(`has a \${ that starts neither \${NAME} nor \${NAME:-default}; write \\\${ to keep it`)
      const word = name ? fill(name, colon, fallback) : '${'
      if (word === undefined) return undefined
      result += text.slice(end, index) + word
      end = index + written.length
      if (result.length > sizeLimit) return refuse('grows beyond the limit of 16 MiB')
    }
    return result + text.slice(end)
  }
  return textOf(start, startKey, [startKey])
}
