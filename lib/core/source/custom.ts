import type { Option } from 'fp-ts/lib/Option.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Source } from '../model/node.js'
import { own } from '../model/record.js'
import type { SourceNode } from '../model/source.js'
import { fail, lacks, notAList, refuseShape } from './inquiry.js'

/** The source behind `source.custom`. */
export const custom = (
  id: string,
  ask: (request: {
    readonly command: string
    readonly name: string
  }) => TaskEither<string, Option<string | ReadonlyArray<string>>>,
): Source =>
  Object.freeze<SourceNode>({
    _tag: 'Source',
    places: () => [{ _tag: 'Custom', id }],
    read: (slot, inquiry) => {
      const { world, command } = inquiry
      const { name, repeated } = slot.param
      if (lacks(inquiry, { _tag: 'Answer', name, id, command, ask })) return 'failed'
      const answer = own(own(world.custom, id), name)
      const origin = { _tag: 'Custom', id } as const
      if (typeof answer === 'string') return { origin, words: [answer] }
      if (answer)
        return repeated ? { origin, words: answer, listed: true } : refuseShape(inquiry, slot, origin, notAList)
      const failure = own(world.failures, id)
      return failure === undefined ? undefined : fail(inquiry, id, failure)
    },
  })
