// Runs the plans in its argument on the real process, side by side, and writes their notes to standard error.
import { writeSync } from 'node:fs'
import { processHost, run } from 'clip-ts'
import { noting, programOf } from './program.js'

const { all, signalAt, name } = JSON.parse(process.argv[2] as string)
const noteFor = (book?: number) => (note: object) =>
  void writeSync(2, `${JSON.stringify({ book, ...note, at: performance.now() })}\n`)
let isSent = false
const signal = () => {
  if (isSent) return
  isSent = true
  noteFor()({ is: 'signal' })
  process.kill(process.pid, name)
}
// By the later time, a run is most likely waiting for nothing else. The laws hold whenever the signal comes.
setTimeout(signal, signalAt ?? 400).unref()

for (const [book, plan] of all.entries()) {
  const { app, argv } = programOf(plan, { note: noteFor(book), signal })
  run(app, argv, noting(processHost(), noteFor(book), ['stderr']), { grace: Infinity })()
}
