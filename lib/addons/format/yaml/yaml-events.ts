// Parses YAML to events, which unlike parsed values still show how each scalar was written.
import { EVENT_ID, type Event, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml'
import { depthLimit, tooDeep, Unreadable } from '../datum.js'

/**
 * Events, with the text that their offsets count in. That text may be indented more than the file, but has the same
 * line numbers.
 */
interface EventList {
  readonly text: string
  readonly events: ReadonlyArray<Event>
}

const parseYaml = (text: string): EventList => {
  try {
    // The parser also counts scalars and tentative keys, so the exact limit is applied later.
    return { text, events: parseEvents(text, { maxDepth: depthLimit + 5 }) }
  } catch (thrown) {
    if (!(thrown instanceof YAMLException)) throw thrown
    // A few reasons end in a quotation from the file.
    const cause = thrown.reason.replace(/(?:: | for "| ").*/s, '')
    throw new Unreadable(cause.includes('maxDepth') ? tooDeep : `invalid YAML: ${cause}`, (thrown.mark?.line ?? -1) + 1)
  }
}

// The start of a line that closes a list, a table or a quoted string.
const closing = /\n *(?=[\]}]|["'][ \t]*(?:#|\n|$))/g
const quoted: ReadonlyArray<number> = [SCALAR_STYLE.SINGLE_QUOTED, SCALAR_STYLE.DOUBLE_QUOTED]

/**
 * YAML 1.2 wants a closing bracket or quote further right than its key. Other parsers take it under the key, where
 * people put it, so such lines are moved right by one space, unless they turn out to be in a scalar that has no quotes.
 */
const parseIndented = (text: string): EventList => {
  const { events } = parseYaml(text.replace(closing, '$& '))
  const unquoted = events.flatMap((event) =>
    event.type === EVENT_ID.SCALAR && !quoted.includes(event.style) && event.valueEnd > 0 ? event : [],
  )
  let next = 0
  let added = 0
  const needed = text.replace(closing, (indent, offset: number) => {
    const at = offset + indent.length + ++added
    while ((unquoted[next]?.valueEnd ?? Infinity) <= at) next++
    return (unquoted[next]?.valueStart ?? Infinity) <= at ? indent : `${indent} `
  })
  return parseYaml(needed)
}

/**
 * Parses a stream of YAML documents, or throws `Unreadable`.
 * @internal Its type names js-yaml, which users do not have.
 */
export const eventsOf = (text: string): EventList => {
  try {
    return parseYaml(text)
  } catch (thrown) {
    if (thrown instanceof Unreadable && thrown.message.endsWith('deficient indentation')) return parseIndented(text)
    throw thrown
  }
}
