// Options that fit commands as well as flags.

import type { Source } from '../model/node.js'
import type { Amendment } from '../typing/option.js'
import { adding, amend, writing } from './amend.js'

/** Sets the one line that help shows beside the name. */
export const withSummary = (text: string): (<T>(self: T) => T) => writing('summary', text)

/** Sets the longer text of help. Paragraphs and indented lines are kept. */
export const withDescription = (text: string): (<T>(self: T) => T) => writing('description', text)

/** Lists a flag, positional or subcommand in a block of help with this title. */
export const withSection = (title: string): (<T>(self: T) => T) => writing('section', title)

/** Warns with this advice whenever the flag, positional or command is used. */
export const withDeprecation = (text: string): (<T>(self: T) => T) => writing('deprecation', text)

/** Adds other names for a flag or command. */
export const withAlias = <Names extends ReadonlyArray<string>>(...names: Names): Amendment<'alias', Names> =>
  adding('aliases', names)

/** Says where to look, in order, when argv has no value. On a command it serves every flag here and below. */
export const withSources = (...sources: ReadonlyArray<Source>): (<T>(self: T) => T) =>
  adding('sources', sources, 'Source')

/** Keeps something out of help, docs, suggestions and completion. It still works. */
export const asHidden = <T>(self: T): T => amend(self, { hidden: true })

/** Lists something only under `--help --advanced`. */
export const asAdvanced = <T>(self: T): T => amend(self, { advanced: true })
