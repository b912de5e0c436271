import type { Slot } from '../model/level.js'

type Confirmation = string | ((input: unknown) => string | undefined)

/** The message of `withConfirmation`, if the flag is its `--yes`, whose source carries it. */
export const confirmationOf = ({ sources }: Slot): Confirmation | undefined =>
  (sources as ReadonlyArray<{ confirmation?: Confirmation }>).find((source) => 'confirmation' in source)?.confirmation
