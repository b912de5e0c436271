// Builds a document from the parser's events.
import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml'
import { sizeLimit } from '../../../core/internal.js'
import {
  type Datum,
  depthLimit,
  isUnreadable,
  type Reader,
  repeatedKey,
  type Table,
  textOf,
  tooDeep,
  Unreadable,
} from '../datum.js'
import { eventsOf } from './yaml-events.js'

// The core schema of YAML 1.2.
const nullPattern = /^(?:~|null|Null|NULL|)$/
const booleanPattern = /^(?:true|True|TRUE|false|False|FALSE)$/
const numberPattern =
  /^(?:0o[0-7]+|0x[\da-fA-F]+|[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/
const coreTag = /^(?:!|!!(?:str|int|float|bool|null|map|seq|merge|timestamp))?$/

/** Aliases may add only so much to a document. Towards that limit, each value counts as its own length plus this. */
const valueWeight = 16

/** A datum with the size and height that it has when all aliases in it are written out. */
interface Node {
  datum: Datum
  weight: number
  height: number
}

const scalarOf = (text: string, event: ScalarEvent, tag: string): Node => {
  const value = getScalarValue(text, event)
  const isTyped = tag ? /int|float|bool|null/.test(tag) : event.style === SCALAR_STYLE.PLAIN
  const node = { datum: value, weight: valueWeight + value.length, height: 0 }
  if (isTyped && nullPattern.test(value)) return { ...node, datum: null }
  return isTyped && (numberPattern.test(value) || booleanPattern.test(value))
    ? { ...node, datum: { text: value } }
    : node
}

/** Reads one YAML document, with anchors and merge keys. */
export const readYaml: Reader = (source) => {
  const { text, events } = eventsOf(source)
  const anchors = new Map<string, Node>()
  let next = 0
  let offset = 0
  let aliased = 0
  let line = 1
  let counted = 0
  // Lines are counted from the previous refusal and not from the top, as each unsupported tag in a file makes one.
  const refusal = (message: string, at = offset): Unreadable => {
    for (; counted < at; counted++) if (text[counted] === '\n') line++
    for (; counted > at; counted--) if (text[counted - 1] === '\n') line--
    return new Unreadable(message, line)
  }

  const hasMore = (): boolean => {
    const more = events[next]?.type !== EVENT_ID.POP
    if (!more) next++
    return more
  }

  const readChild = (parent: Node, depth: number): Datum => {
    const { datum, weight, height } = readNode(depth + 1)
    parent.weight += weight
    parent.height = Math.max(parent.height, height + 1)
    return datum
  }

  const fillTable = (node: Node, table: Table, depth: number): void => {
    let merged: Array<Table> | undefined
    while (hasMore()) {
      const event = events[next] as Event
      const written = event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : ''
      // A key such as `null` is a name like any other.
      const name = readChild(node, depth) ?? written
      const key = isUnreadable(name) && event.type === EVENT_ID.SCALAR ? written : textOf(name)
      const at = offset
      if (key === undefined) throw refusal('a key must be text, not a list or a table')
      const isMerge = key === '<<' && event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN
      if (isMerge ? merged : table.has(key)) throw refusal(repeatedKey)
      const datum = readChild(node, depth)
      const items = Array.isArray(datum) ? datum : [datum]
      if (!isMerge) table.set(key, isUnreadable(name) ? name : datum)
      else if (items.every((item) => item instanceof Map)) merged = items
      // An unreadable table that is merged in might hold any key, so this whole table is unreadable too.
      else if (items.some(isUnreadable)) node.datum = items.find(isUnreadable) as Unreadable
      else throw refusal('<< must be followed by a table or a list of tables', at)
    }
    for (const other of merged ?? []) for (const [key, datum] of other) if (!table.has(key)) table.set(key, datum)
  }

  const readAlias = (name: string, depth: number): Node => {
    const node = anchors.get(name)
    if (!node) throw refusal('this alias has no finished anchor before it; quote a value that starts with *')
    aliased += node.weight
    if (aliased > sizeLimit) throw refusal('its aliases expand beyond the limit of 16 MiB')
    if (depth + node.height - 1 > depthLimit) throw refusal(tooDeep)
    return node
  }

  const readNode = (depth: number): Node => {
    const event = events[next++] as Extract<Event, { anchorStart: number }>
    const anchor = text.slice(event.anchorStart, event.anchorEnd)
    offset = Math.max(offset, event.anchorStart)
    if (event.type === EVENT_ID.ALIAS) return readAlias(anchor, depth)
    offset = Math.max(offset, event.tagStart, event.type === EVENT_ID.SCALAR ? event.valueStart : event.start)
    const tag = text.slice(event.tagStart, event.tagEnd)
    const unsupported = !coreTag.test(tag) && refusal('this tag is not supported; quote a value that starts with !')
    anchors.delete(anchor)
    const node = event.type === EVENT_ID.SCALAR ? scalarOf(text, event, tag) : readCollection(event, depth)
    if (unsupported) node.datum = unsupported
    if (anchor) anchors.set(anchor, node)
    return node
  }

  const readCollection = ({ type }: Event, depth: number): Node => {
    if (depth > depthLimit) throw refusal(tooDeep)
    const datum: Table | Array<Datum> = type === EVENT_ID.MAPPING ? new Map() : []
    const node = { datum, weight: valueWeight, height: 1 }
    if (datum instanceof Map) fillTable(node, datum, depth)
    else while (hasMore()) datum.push(readChild(node, depth))
    return node
  }

  let top: Datum = null
  // Only a second document that has content is refused. A `---` with nothing after it loses no setting.
  while (events[next++])
    while (hasMore()) {
      const event = events[next] as Event
      const { datum } = readNode(1)
      if (top !== null && datum !== null)
        throw refusal('it holds more than one YAML document; keep one', 'start' in event ? event.start : offset)
      top ??= datum
    }
  return { top }
}
