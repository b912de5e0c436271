// Takes one sample of a case, checks its result and prints the figures. Without arguments, it lists the cases.
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { checks } from './checks.mjs'
import { lines } from './lines.mjs'
import { sources } from './sources.mjs'
import { writers } from './writers.mjs'

const cases = { ...lines, ...sources, ...writers, ...checks }

/**
 * The milliseconds of the work, and all the bytes that it allocates: what the heap has gained, and what was collected.
 * @param {import('./support.mjs').Trial} trial @returns {Promise<{ time: number, bytes: number }>}
 */
const measure = async ({ work, check }) => {
  const profiler = new GCProfiler()
  profiler.start()
  const heap = getHeapStatistics().used_heap_size
  const start = performance.now()
  const result = await work()
  const time = performance.now() - start
  let bytes = getHeapStatistics().used_heap_size - heap
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  check(result)
  return { time, bytes }
}

const [name, count] = process.argv.slice(2)
// A tiny trial goes first, so that the fixed cost of loading and compiling code does not flatter the ratio.
if (name) await measure(cases[name](10))
console.log(JSON.stringify(name ? await measure(cases[name](+count)) : Object.keys(cases)))
