// The help of one command as data, before any layout.

import type { Level } from '../model/level.js'
import type { HelpPage } from '../model/screen.js'
import { examplesOf } from '../parse/examples.js'
import { rulesOf, sectionsOf, spellingsOf, typedName, usageOf } from '../plan/outline.js'
import { hasAdvanced, isHelp } from '../plan/tree.js'

/** The command line that prints a level's help, if it has any. */
export const helpRequest = (level: Level, program: string): string | undefined => {
  const slot = level.slots.find(isHelp)
  const spelling = slot && spellingsOf(level, slot).pop()
  return spelling && `${typedName(level, program)} ${spelling}`
}

/** The page of a command, with or without what is advanced. */
export const pageOf = (level: Level, program: string, advanced: boolean): HelpPage => {
  const { summary = '', description = '', deprecation, aliases = [], footer = '' } = level.node
  const request = helpRequest(level, program)
  return {
    command: level.path,
    name: typedName(level, program),
    summary,
    description,
    deprecation,
    usage: usageOf(level, program).split('\n'),
    aliases: level.parent ? aliases : [],
    sections: sectionsOf(level, advanced),
    rules: rulesOf(level),
    // Hiding the secrets in examples takes the matcher, which help otherwise does not need, so it runs only if there
    // are any.
    examples: (level.node.examples ? examplesOf(level, program) : []).map(({ line, summary = '' }) => ({
      line,
      summary,
    })),
    more: request && !advanced && hasAdvanced(level) ? `${request} --advanced` : '',
    footer,
  }
}
