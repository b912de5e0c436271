import { amend } from '../define/amend.js'
import type { Amended } from '../typing/option.js'

/** Also accepts `name=value` for `--name=value`, here and below. */
export const withKeyValueSyntax = <T>(self: T): Amended<T, 'command'> => amend(self, { keyValue: true })
