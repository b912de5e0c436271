// The scripts in a CI file or a package.json.
import { EVENT_ID, type Event, getScalarValue, parseEvents, type ScalarEvent } from 'js-yaml'
import { countBelow, linesFrom, type Passage, passage } from './passage.js'

// A list under `command` is the words of one call, not a list of calls.
const listKeys = /^(run|(before_|after_)?(script|install)|after_(success|failure)|commands|cmds)$/
const scalarKeys = /^(command|cmd|bash)$/

/** A mapping or a list that is being read, with the key that it stands under. */
interface Collection {
  readonly isMapping: boolean
  readonly under: string
  key: string | undefined
}

const eventsIn = (text: string): ReadonlyArray<Event> | undefined => {
  try {
    return parseEvents(text, {})
  } catch {
    return undefined
  }
}

const marksIn = (text: string): Array<number> => Array.from(text.matchAll(/\S/g), ({ index }) => index)

const scriptOf = (text: string, event: ScalarEvent, lineAt: Passage['lineAt']): Passage => {
  const script = getScalarValue(text, event)
  let marks: readonly [inScript: Array<number>, inFile: Array<number>] | undefined
  return {
    text: script,
    kind: 'script',
    // YAML's folding and indentation change only white space, so counting the other characters finds the place in the
    // file.
    lineAt: (offset) => {
      marks ??= [marksIn(script), marksIn(text.slice(event.valueStart, event.valueEnd))]
      return lineAt(event.valueStart + (marks[1][countBelow(marks[0], offset)] ?? 0))
    },
  }
}

/** The scripts of a text that is YAML, with nothing but mappings and lists at its top; otherwise undefined. */
export const scriptsIn = (text: string, first: number): Array<Passage> | undefined => {
  const events = eventsIn(text)
  if (!events) return undefined
  const lineAt = linesFrom(text, first)
  const scripts: Array<Passage> = []
  const collections: Array<Collection> = []
  for (const event of events) {
    const frame = collections.at(-1)
    if (event.type === EVENT_ID.POP) collections.pop()
    else if (event.type === EVENT_ID.DOCUMENT || !frame)
      collections.push({ isMapping: false, under: '', key: undefined })
    else {
      const isKey = frame.isMapping && frame.key === undefined
      const under = frame.isMapping ? (frame.key ?? '') : frame.under
      frame.key = undefined
      if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE)
        collections.push({ isMapping: event.type === EVENT_ID.MAPPING, under, key: undefined })
      if (isKey) frame.key = event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : ''
      else if (event.type !== EVENT_ID.SCALAR || event.valueEnd <= 0) continue
      else if (collections.length === 1) return undefined
      else if (frame.under === 'scripts') scripts.push({ ...scriptOf(text, event, lineAt), open: frame.isMapping })
      else if (listKeys.test(under)) scripts.push(scriptOf(text, event, lineAt))
      else if (frame.isMapping && scalarKeys.test(under)) {
        const script = scriptOf(text, event, lineAt)
        // A command that is only a name may have its words under another key, such as `args`.
        scripts.push({ ...script, open: !/\s/.test(script.text.trim()) })
      }
    }
  }
  return scripts
}

/** The scripts of a CI file. One that is no YAML, such as a template, is read line by line. */
export const workflowPassages = (text: string, first: number): Array<Passage> =>
  scriptsIn(text, first) ?? [passage(text.replace(/^[ -]*(?:run|script): /gm, ''), 'unsure', first)]
