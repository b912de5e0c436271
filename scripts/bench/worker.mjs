// Takes one measure of one library in a new process, checks the result, and prints the figure.
import { deepStrictEqual } from 'node:assert'
import { expected, numbered, words } from './workload.mjs'

const [library, measure, size] = process.argv.slice(2)
const { build, buildLarge, read, readLarge } = await import(`./programs/${library}.mjs`)

/** Calls a second, after a warm-up. @param {() => unknown} call @returns {Promise<number>} */
const rate = async (call) => {
  const waits = call() instanceof Promise
  const during = async (/** @type {number} */ milliseconds) => {
    const start = performance.now()
    let calls = 0
    let result
    for (; performance.now() - start < milliseconds; calls += 20)
      for (let batch = 0; batch < 20; batch++) result = waits ? await call() : call()
    const elapsed = performance.now() - start
    deepStrictEqual({ ...result }, expected)
    return (calls / elapsed) * 1000
  }
  await during(300)
  return during(300)
}

/** The milliseconds and bytes of a first call. @param {() => unknown} call @param {(result: any) => void} check */
const once = async (call, check) => {
  const heap = process.memoryUsage().heapUsed
  const start = performance.now()
  const result = await call()
  const figures = { time: performance.now() - start, bytes: process.memoryUsage().heapUsed - heap }
  check(result)
  return figures
}

const measures = {
  parse: (app = build()) => rate(() => read(app, words)),
  build: () => rate(() => read(build(), words)),
  positionals: (app = build(), files = numbered('file', +size), argv = ['deploy', 'web', ...files]) =>
    once(
      () => read(app, argv),
      (result) => deepStrictEqual(result.files, files),
    ),
  flags: (
    app = build(),
    tags = numbered('tag', +size),
    argv = ['deploy', 'web', ...tags.flatMap((tag) => ['--tag', tag])],
  ) =>
    once(
      () => read(app, argv),
      (result) => deepStrictEqual(result.tag, tags),
    ),
  large: (commands = numbered('command', 1000), flags = numbered('flag', 20)) =>
    once(
      () => readLarge(buildLarge(commands, flags), ['command500', '--flag7', 'x'], 'flag7'),
      (result) => deepStrictEqual(result, 'x'),
    ),
}

console.log(JSON.stringify(await measures[measure]()))
