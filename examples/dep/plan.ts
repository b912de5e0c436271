import { value } from 'clip-ts'
import { chunksOf } from 'fp-ts/lib/ReadonlyArray.js'
import { type Ip, showIp } from './ip.js'

/** What to update, where, and how fast. */
export interface Rollout {
  readonly app: ReadonlyArray<string>
  readonly host: ReadonlyArray<Ip>
  readonly batch: number
  readonly pause: number
}

/** One application on one batch of machines. */
export interface Step {
  readonly app: string
  readonly hosts: ReadonlyArray<Ip>
}

/** Takes each application through the machines in order of address, a batch at a time. Repeats count once. */
export const stepsOf = ({ app, host, batch }: Rollout): ReadonlyArray<Step> => {
  const batches = chunksOf(batch)([...new Set(host)].sort((a, b) => a - b))
  return [...new Set(app)].flatMap((name) => batches.map((hosts) => ({ app: name, hosts })))
}

/** A title, then a line for each step with the time at which it starts. */
export const showPlan = (title: string, steps: ReadonlyArray<Step>, pause: number): string => {
  const lines = steps.map(({ app, hosts }, index) => {
    const start = index === 0 ? 'now' : `+${value.duration.encode(index * pause)}`
    return `  ${start.padEnd(8)} ${app} on ${hosts.map(showIp).join(', ')}`
  })
  return [title, ...lines].join('\n')
}
