// What changed about one command itself, and in its list of subcommands.
import { memoized } from '../../docs/memoized.js'
import type { CommandReference } from '../../docs/reference.js'
import { pairByKeys } from './pairs.js'
import { lacking } from './params.js'
import { childrenOf, paramsOf, type Side } from './rebuild.js'
import { breaking, type Finding, harmless } from './sketch.js'

/** Every word that leads to a command from its parent. */
export const namesOf = (command: CommandReference): Array<string> => [
  command.name,
  ...command.aliases,
  ...(command.formerNames ?? []),
]

const outline = (command: CommandReference): string =>
  [
    command.summary,
    ...paramsOf(command).flatMap((param) => (param.builtin || ('global' in param && param.global) ? [] : param.label)),
    ...command.subcommands.map((path) => path.slice(command.path.length)),
  ].join('')

/** Each old subcommand with the new one that it became: by name, by an alias, or by all else that is known of it. */
export const pairCommands = (
  before: ReadonlyArray<CommandReference>,
  after: ReadonlyArray<CommandReference>,
): Map<CommandReference, CommandReference> =>
  pairByKeys(
    before,
    after,
    [({ name }) => [name]],
    [
      (old) => [`old ${old.name}`, ...namesOf(old).map((word) => `new ${word}`)],
      (now) => [`new ${now.name}`, ...namesOf(now).map((word) => `old ${word}`)],
    ],
    [(command) => [outline(command)].filter(Boolean)],
  )

const byWord = memoized(
  (commands: ReadonlyArray<CommandReference>) =>
    new Map(commands.flatMap((command) => namesOf(command).map((word) => [word, command] as const))),
)

/**
 * What changed in the names of a subcommand. `siblings` are the new version's commands beside it, one of which may have
 * taken over a name that it lost.
 */
export const nameChanges = (
  old: CommandReference,
  now: CommandReference,
  siblings: ReadonlyArray<CommandReference>,
): Array<Finding> => {
  const name = `the command '${old.path}'`
  const lost = lacking(namesOf(old), namesOf(now)).map((word) => {
    const heir = byWord(siblings).get(word)
    let message = `${name} lost the alias '${word}'`
    if (heir) message = `'${word}' now means the command '${heir.path}' (was '${old.path}')`
    else if (word === old.name) message = `${name} was renamed to '${now.path}'`
    return breaking(message, { called: [word] })
  })
  const isKept = old.name !== now.name && namesOf(now).includes(old.name)
  return [
    ...lost,
    ...(isKept ? [harmless(`${name} was renamed to '${now.path}', and still works`)] : []),
    ...lacking(now.aliases, namesOf(old)).map((word) => harmless(`${name} gained the alias '${word}'`)),
  ]
}

/** The changes to what a command does when it is called. */
export const commandChanges = (
  sides: readonly [Side, Side],
  old: CommandReference,
  now: CommandReference,
): Array<Finding> => {
  const findings: Array<Finding> = []
  const [before, after] = sides
  const heirs = pairCommands(childrenOf(before.commands, old), childrenOf(after.commands, now))
  const was = before.commands.get(old.defaultCommand ?? '\0')
  const is = after.commands.get(now.defaultCommand ?? '\0')
  if (was && heirs.get(was) !== is) {
    const message = is ? `the default command is now '${is.name}'` : 'there is no longer a default command'
    findings.push(breaking(`${message} (was '${was.name}')`, { below: [was.path, []] }))
  } else if (!was && is) {
    const message = `the default command is now '${is.name}'`
    findings.push(old.runs ? breaking(message, {}) : harmless(message))
  } else if (!was && old.runs && !now.runs) findings.push(breaking('a subcommand is now required', {}))
  else if (!was && !old.runs && now.runs) findings.push(harmless('a subcommand is no longer required'))
  if (old.helpCommand && !now.helpCommand && now.subcommands.length > 0)
    findings.push(breaking("the built-in command 'help' was removed", { first: ['help'] }))
  return findings
}
