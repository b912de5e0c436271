// The ways in which a round ends.
import * as E from 'fp-ts/lib/Either.js'
import { invalidDefinition } from '../model/error.js'
import type { Level } from '../model/level.js'
import type { Need } from '../model/need.js'
import type { CommandNode } from '../model/node.js'
import type { AnyResult, Done, Needing } from '../model/result.js'
import { messageOf } from '../model/thrown.js'

/** The round that ends with a result. Its `app` is the root of the tree that the level belongs to. */
export const done = ({ chain }: Level, result: AnyResult): Done => ({
  _tag: 'Done',
  result,
  app: (chain[0] as Level).node,
})

/**
 * The round that ends in needs. If any of them are facts, it asks for those alone, since the other needs may be wrong
 * without them: a path depends on the working folder.
 */
export const needing = (all: ReadonlyArray<Need>): Needing => {
  const facts = all.filter(({ _tag }) => _tag === 'Fact')
  return { _tag: 'Needing', needs: facts.length > 0 ? facts : all }
}

/**
 * The round in which something threw. That happens only if a program got past the types, or if one of its own functions
 * throws.
 */
export const broken = (app: CommandNode, thrown: unknown): Done => ({
  _tag: 'Done',
  result: E.left([invalidDefinition('', messageOf(thrown))]),
  app,
})
