// Options that shape a program's screens.
import { adding, setting } from '../define/amend.js'
import type { HelpLayout } from '../model/screen.js'
import type { Amendment } from '../typing/option.js'

/**
 * Applies `option` if the definition is of the right kind and `given` has the right type. Otherwise it adds a fault,
 * for a mistake that only code without types can make.
 */
const dressing =
  (name: string, forCommand: boolean, type: string, given: unknown, option: (self: unknown) => never) =>
  (self: unknown): never => {
    if (((self as { _tag?: string })?._tag === 'Command') !== forCommand)
      return adding('faults', [`${name} is for ${forCommand ? 'commands' : 'flags and positionals'}`])(self)
    return (typeof given === type ? option : adding('faults', [`${name} takes a ${type}`]))(self)
  }

/** Sets the text that ends this command's help. Paragraphs and indented lines are kept. */
export const withFooter = (text: string): Amendment<'command'> =>
  dressing('withFooter', true, 'string', text, setting({ footer: text }))

/** Sets what help shows in place of the default, also where the action works one out. An empty text shows none. */
export const withDefaultText = (text: string): Amendment<'param'> =>
  dressing('withDefaultText', false, 'string', text, setting({ defaultText: text }))

/** Replaces the help screen, here and below, with what a function makes of the page. */
export const withHelpLayout = (layout: HelpLayout): Amendment<'command'> => {
  const checked: HelpLayout = (page, options) => {
    const screen = layout(page, options)
    if (typeof screen !== 'string') throw new Error('the function of withHelpLayout must return a string')
    return screen.replace(/[^\n]$/, '$&\n')
  }
  return dressing('withHelpLayout', true, 'function', layout, setting({ layout: checked }))
}
