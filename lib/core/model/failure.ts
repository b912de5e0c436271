/** A failure with a message for the user and the exit code for the process. */
export interface Failure {
  readonly _tag: 'Failure'
  readonly message: string
  readonly exitCode: number
}

/** A value for a `Left`: prints `Error: message`, or nothing if the message is empty, and exits with the code. */
export const failure = (message: string, exitCode = 1): Failure => ({ _tag: 'Failure', message, exitCode })

/** Whether something is a `failure`. */
export const isFailure = (item: unknown): item is Failure =>
  Object(item)._tag === 'Failure' && typeof (item as Failure).message === 'string'
