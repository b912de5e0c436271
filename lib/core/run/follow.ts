type Follower = (reason: unknown) => void

/** Runs that follow one signal share one listener, as Node warns of a leak at the eleventh. */
const followings = /* @__PURE__ */ new WeakMap<AbortSignal, { all: Set<Follower>; listener: () => void }>()

/** Calls a function when a signal aborts, or now if it has. It gives the function that stops following. */
export const follow = (signal: AbortSignal, follower: Follower): (() => void) => {
  if (signal.aborted) follower(signal.reason)
  const { all, listener } = followings.get(signal) ?? {
    all: new Set<Follower>(),
    listener: (): void => {
      for (const one of [...all]) one(signal.reason)
    },
  }
  followings.set(signal, { all, listener })
  if (all.size === 0) signal.addEventListener('abort', listener)
  all.add(follower)
  return () => {
    if (all.delete(follower) && all.size === 0) signal.removeEventListener('abort', listener)
  }
}
