import type { Option } from 'fp-ts/lib/Option.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { isWords } from '../model/param.js'
import { own } from '../model/record.js'
import type { Loading, Source, SourceNode } from '../model/source.js'
import { fail, gatherFailure, isPending, notAList, refuseShape } from './inquiry.js'

/** The source behind `source.custom`. */
export const custom = (
  id: string,
  ask: (request: {
    readonly command: string
    readonly name: string
  }) => TaskEither<string, Option<string | ReadonlyArray<string>>>,
): Source => {
  const gather = async (loading: Loading, command: string, name: string): Promise<void> => {
    const planned = own(loading.outside.failures, id)
    if (planned !== undefined) return gatherFailure(loading, id, planned)
    const result = await ask({ command, name })()
    if (result?._tag === 'Left') return gatherFailure(loading, id, result.left)
    const answer = result?.right
    if (answer?._tag === 'None') return
    if (answer?._tag !== 'Some' || !isWords([answer.value].flat()))
      return gatherFailure(loading, id, 'it must give a TaskEither of an Option of a string or of an array of strings')
    const { gathered } = loading
    gathered.custom = { ...gathered.custom, [id]: { ...own(gathered.custom, id), [name]: answer.value } }
  }
  return Object.freeze<SourceNode>({
    _tag: 'Source',
    places: () => [{ _tag: 'Custom', id }],
    read: (slot, inquiry) => {
      const { world, command } = inquiry
      const { name, repeated } = slot.param
      if (isPending(inquiry, `custom ${name} ${id}`, id, (loading) => gather(loading, command, name))) return 'failed'
      const answer = own(own(world.custom, id), name)
      const origin = { _tag: 'Custom', id } as const
      if (typeof answer === 'string') return { origin, words: [answer] }
      if (answer)
        return repeated ? { origin, words: answer, listed: true } : refuseShape(inquiry, slot, origin, notAList)
      const failure = own(world.failures, id)
      return failure === undefined ? undefined : fail(inquiry, id, failure)
    },
  })
}
