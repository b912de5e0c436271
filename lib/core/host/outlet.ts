import { isClosedPipe } from '../run/streams.js'

/** What has become of the standard output of the real process, for the runs that share it. */
export interface Outlet {
  /** Aborts when standard output takes no more. */
  readonly closed: () => AbortSignal
  readonly isClosed: () => boolean
  /** Whether some output was lost, for another reason than that its reader has left. */
  readonly hasFailed: () => boolean
  readonly onError: (error: unknown) => void
}

/** An outlet that has seen no error. `tell` reports the first that is not a closed pipe. */
export const newOutlet = (tell: (error: unknown) => unknown): Outlet => {
  let closing: AbortController | undefined
  let failed = false
  const controller = (): AbortController => {
    closing ??= new AbortController()
    return closing
  }
  return {
    closed: () => controller().signal,
    isClosed: () => !!closing?.signal.aborted,
    hasFailed: () => failed,
    onError: (error) => {
      controller().abort(error)
      if (failed || isClosedPipe(error)) return
      failed = true
      // The exit code is set here too, in case the write fails after the run has ended.
      globalThis.process.exitCode ||= 1
      tell(error)
    },
  }
}
