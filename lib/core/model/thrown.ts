/** The message of whatever was thrown. It never throws itself. */
export const messageOf = (thrown: unknown): string => {
  try {
    return String((thrown as Partial<Error> | null)?.message || thrown)
  } catch {
    return 'unknown error'
  }
}
