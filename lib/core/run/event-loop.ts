// Waiting for the event loop, and keeping it alive.
import type { Vigil } from '../model/host.js'

/** About the longest that a timer can wait: twelve days. */
export const longest = 2 ** 30

/** Settles on the next turn of the event loop. */
export const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

/**
 * A signal handler does not keep a process alive, so a timer does while a job is listening. There is none while a job
 * is cleaning, since it would hide a clean-up that can never end.
 */
export const newVigil = (): Vigil => {
  const jobs = { listening: new Set<object>(), cleaning: new Set<object>() }
  let timer: ReturnType<typeof setInterval> | undefined
  return (job, state) => {
    jobs.listening.delete(job)
    jobs.cleaning.delete(job)
    if (state) jobs[state].add(job)
    if (jobs.listening.size > 0 && jobs.cleaning.size === 0) timer ??= setInterval(() => {}, longest)
    else if (timer !== undefined) {
      clearInterval(timer)
      timer = undefined
    }
  }
}

/** Waits for output for a second at most: a process that is told to end does not wait for a reader that has stopped. */
export const briefly = (flushed: Promise<void>): Promise<unknown> =>
  Promise.race([flushed, new Promise((resolve) => setTimeout(resolve, 1000))])
