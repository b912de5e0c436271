// The colours of prompts and progress, which follow those of the other screens.
import type { Level } from '../model/level.js'
import type { Inquiry } from '../model/source.js'
import type { ColorChoice } from '../render/color-flag.js'

/** What `withColorFlag` asks for. The parse has no result yet, so the two flags stand in for one. */
export const chosenColor = ({ chain, named }: Level, inquiry: Inquiry): boolean | undefined => {
  const choose = chain.find(({ node }) => node.colorChoice)?.node.colorChoice as ColorChoice | undefined
  if (!choose) return undefined
  const [color, noColor] = ['color', 'no-color'].map((name) => {
    const slot = named.get(name)
    return slot && inquiry.read(slot)
  })
  const input = { color: color?.value, noColor: noColor?.value }
  const origins = { color: color?.origin, noColor: noColor?.origin }
  return choose(chain[0] as Level, { _tag: 'Run', input, origins } as never, undefined, inquiry.world)
}
