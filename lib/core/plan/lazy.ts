// Puts a loaded command in the place of its stand-in.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Level, Syntax } from '../model/level.js'
import type { CommandNode } from '../model/node.js'
import { rootLevel } from './level.js'

/** The key in a World's `modules` of the lazy command at a level. */
export const moduleKey = ({ path }: Level): string => `command ${path}`

/** Whether the source that an error names is such a key. */
export const isModuleKey = (source: string): boolean => source.startsWith('command ')

const listed =
  /^(_tag|name|aliases|formerNames|syntaxes|tool|expand|summary|description|section|hidden|advanced|deprecation)$/

/**
 * Takes the command out of a lazy command's module, and gives it the names and help texts of its stand-in. A `Left`
 * says why that cannot be done.
 */
export const settle = ({ load, params, ...listing }: CommandNode, module: unknown): Either<string, CommandNode> => {
  if (params.length > 0 || Object.keys(listing).some((field) => !listed.test(field)))
    return E.left('command.lazy takes only the options that a list of commands shows')
  let loaded = Object(module)
  // A CommonJS module that was compiled from an ES module is wrapped twice.
  for (let depth = 0; depth < 2 && loaded._tag !== 'Command'; depth++) loaded = Object(loaded.default)
  if (loaded._tag !== 'Command') return E.left('its module gives no command: make the command its default export')
  if (loaded.name !== listing.name)
    return E.left(`its module gives the command '${loaded.name}': the names must be the same`)
  // The parent knows only the names of the stand-in, so the loaded command's own aliases and former names are dropped.
  const syntaxes = [
    ...(loaded.syntaxes ?? []).filter(({ on }: Syntax) => on !== 'subcommand'),
    ...(listing.syntaxes ?? []),
  ]
  return E.right(Object.freeze({ ...loaded, aliases: undefined, formerNames: undefined, ...listing, syntaxes, loaded }))
}

const replacing = ({ node, parent }: Level, replacement: CommandNode): CommandNode =>
  parent
    ? replacing(parent, {
        ...parent.node,
        commands: (parent.node.commands ?? []).map((child) => (child === node ? replacement : child)),
      })
    : replacement

/** The root of a new tree, in which the command of a module has the place of the stand-in at a level. */
export const graft = (standIn: Level, module: unknown): Either<string, Level> =>
  pipe(
    settle(standIn.node, module),
    E.map((loaded) => rootLevel(replacing(standIn, loaded))),
  )
