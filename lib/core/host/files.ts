// How the real host reads files. Every program bundles this file, so all other code for sources is kept out.
import { sizeLimit, tooLarge } from '../model/limits.js'

/** All the bytes of a stream. It rejects above the limit on the size of a file. */
export const collect = async (chunks: AsyncIterable<Uint8Array> | ReadonlyArray<never>): Promise<Uint8Array> => {
  const parts: Array<Uint8Array> = []
  let size = 0
  // Leaving the loop closes the stream, also an endless one.
  for await (const part of chunks) {
    size += part.length
    if (size > sizeLimit) throw new Error(tooLarge)
    parts.push(part)
  }
  const bytes = new Uint8Array(size)
  size = 0
  for (const part of parts) {
    bytes.set(part, size)
    size += part.length
  }
  return bytes
}

/** Gives undefined for the error of a path that is not there. Any other error is thrown again in plain words. */
const unlessAbsent = (thrown: unknown): undefined => {
  const { code, message } = thrown as { code?: string; message: string }
  if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
  throw new Error(message.replace(/^E[A-Z]+: ([^,]+),.*/s, '$1'))
}

/**
 * What is at a path. Most config files are not there, and this finds out without loading streams or making an error.
 */
export const kindOf = async (path: string): Promise<'file' | 'directory' | undefined> => {
  try {
    const stats = globalThis.process.getBuiltinModule('node:fs').statSync(path, { throwIfNoEntry: false })
    return stats && (stats.isDirectory() ? 'directory' : 'file')
  } catch (thrown) {
    return unlessAbsent(thrown)
  }
}

/** The bytes of a file or pipe, or undefined if there is none. */
export const readFile = async (path: string): Promise<Uint8Array | undefined> => {
  const kind = await kindOf(path)
  if (kind === 'directory') throw new Error('it is a folder, not a file')
  return kind && collect(globalThis.process.getBuiltinModule('node:fs').createReadStream(path)).catch(unlessAbsent)
}
