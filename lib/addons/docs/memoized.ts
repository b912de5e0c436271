/** A function that is computed once for each object, which must not change afterwards. */
export const memoized = <Key extends object, A>(compute: (key: Key) => A): ((key: Key) => A) => {
  const known = new WeakMap<Key, A>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as A
  }
}
