/** The message of whatever was thrown. It never throws itself. */
export const messageOf = (thrown: unknown): string => {
  try {
    return String((thrown as Partial<Error> | null)?.message || thrown)
  } catch {
    return 'unknown error'
  }
}

/**
 * Whether something is an error, even one from another realm. Node's own errors are from another realm under a test
 * runner that uses `node:vm`.
 */
export const isError = (item: unknown): item is Error =>
  item instanceof Error || Object.prototype.toString.call(item) === '[object Error]'

/**
 * Whether a function that the pure parse calls has given a promise. Nobody will wait for it, so its rejection is
 * handled here, or it would end the process.
 */
export const isThenable = (result: unknown): result is PromiseLike<unknown> => {
  const isSo = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'
  if (isSo) (result as PromiseLike<unknown>).then(undefined, () => {})
  return isSo
}

/** Whether something is an `async` function, which shows without a call that it gives a promise. */
export const isAsync = (thing: unknown): boolean => Object(thing)[Symbol.toStringTag] === 'AsyncFunction'
