// What the core knows of prompts. They carry all their behaviour, so a program without any bundles none.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { ParseError } from '../model/error.js'
import type { Slot } from '../model/level.js'
import type { Need } from '../model/need.js'
import type { CommandNode, Reading } from '../model/node.js'
import type { Inquiry } from '../model/source.js'
import type { Parsed } from '../typing/parsed.js'
import type { Match } from './match.js'

type Result = Either<ReadonlyNonEmptyArray<ParseError>, Parsed>

/** The part of a parse that asks a person. */
export interface Asker {
  /** The value that the World holds as a reply for a slot that neither argv nor a source fills. */
  readonly reply: (match: Match, inquiry: Inquiry, slot: Slot) => Reading | undefined
  /** Has the last word on a result that needs nothing else: it may need a reply first. */
  readonly review: (match: Match, inquiry: Inquiry, result: Result) => Result | Array<Need>
}

/** A command that asks, here and below. */
export type AskingNode = CommandNode & { readonly asker?: Asker }

/** An inquiry has an asker from a command on its path, or from a source that it has consulted. */
export type AskingInquiry = Inquiry & { asker?: Asker | undefined }
