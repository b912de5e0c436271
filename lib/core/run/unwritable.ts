// What is said when standard output fails for another reason than that its reader has left.
import type { Host } from '../model/host.js'
import { messageOf } from '../model/thrown.js'
import { notice, tell } from './report.js'

/** Both the real process and a run on its streams may see one error, and only one is to tell it. */
const told = /* @__PURE__ */ new WeakSet<object>()

/** Says that standard output cannot be written. */
export const tellUnwritable = async (host: Host, error: unknown): Promise<void> => {
  if (told.has(Object(error))) return
  told.add(Object(error))
  await tell(host, notice(host, 'Error', [`cannot write to standard output: ${messageOf(error)}`], {}))
}

/** The error for a write to a stream that the program has ended. Node gives that of a reader who has left. */
export const endedError = (): Error => new Error('the program has ended it, as pipeline does without { end: false }')
