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
