import { value } from 'clip-ts'
import * as t from 'io-ts'

/** Everything that the server can be told. Each field becomes a flag or positional, and a variable. */
export const Config = t.type({
  folder: value.path,
  port: value.refine(value.integer, (port) => port >= 0 && port <= 65535, 'a port from 0 to 65535'),
  index: t.string,
  quiet: t.boolean,
  cache: t.type({ maxAge: value.duration }),
})

/** The settings, once read. */
export type Config = t.TypeOf<typeof Config>
