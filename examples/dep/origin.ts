import { relative } from 'node:path'
import type { Origin } from 'clip-ts'

/** Says in a few words where a value came from. */
export const showOrigin = (origin: Origin | undefined): string => {
  switch (origin?._tag) {
    case 'Argv':
      return 'the command line'
    case 'Env':
      return `$${origin.name}`
    case 'File':
      return relative('.', origin.path)
    case 'Config':
      return `${origin.key} in ${relative('.', origin.path)}`
    case 'Custom':
      return origin.id
    case 'Default':
      return 'the default'
    case 'Absent':
    case undefined:
      return 'nowhere'
  }
}
