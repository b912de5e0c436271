import {
  amend,
  envPrefix,
  extend,
  type Inquiry,
  lacksAny,
  neededFlags,
  type ParamNode,
  path,
  perRound,
  type Slot,
  type SourceNode,
  variableName,
} from '../../core/internal.js'
import { type Amendment, type Flag, flag, type Location } from '../../index.js'
import { documentOf } from '../format/document.js'
import { jsonFormat } from '../format/json/json.js'
import { type Format, filesAt } from '../format/sheet.js'
import { baseName, formatOf, unnamedFormat } from './documents.js'
import { inUserFolder, locationOf, upwards } from './locations.js'

const extensions = '{json,yaml,yml,toml}'

/**
 * Gives every flag here and below the usual sources: `NAME_*` variables; the files of a repeatable global `--config`,
 * or else the project's nearest file; then the user's.
 */
export const withConfig = (name: string): Amendment<'globals', [Flag<'config', ReadonlyArray<string>, 'repeated'>]> => {
  if (typeof name !== 'string' || !/^\w[\w.-]*$/.test(name))
    return (self) =>
      extend(self, 'faults', ["withConfig takes a name of letters, digits, '-', '_' and '.', such as 'ship'"])
  const [project, user] = [
    upwards([`${name}.config.${extensions}`, `.${name}rc`, 'package.json']),
    inUserFolder(`${name}/config.${extensions}`),
  ]
  const summary = `Read settings from this file, not from the nearest ${name}.config.${extensions}, .${name}rc or package.json`
  const configFlag: Flag & ParamNode = amend(flag.new('config', path), { summary, repeated: true, scope: 'global' })
  const formatFor = (address: string): Format | string => {
    const file = baseName(address)
    if (file === 'package.json') return { ...jsonFormat, within: name }
    // If the program's name has a dot, as in `.my.apprc`, that dot does not start an extension.
    const format = file === `.${name}rc` ? unnamedFormat : formatOf(address)
    // A `.env` file is refused. Its names would be looked up without the program's prefix, and so be silently missed.
    return typeof format !== 'string' && format.flat
      ? 'it holds variables, not settings: put them in the environment'
      : format
  }
  const sourceAt = (location: Location): SourceNode => documentOf(filesAt(location, formatFor)).source(undefined)

  /** Whether `--config` is given. Undefined for a slot that reads no config file, such as `--config` itself. */
  const isNamed = (slot: Slot, inquiry: Inquiry): boolean | undefined =>
    neededFlags([configFlag], slot).map((named) => inquiry.read(named).origin._tag !== 'Absent')[0]
  /** Whether the user has turned all files off, with `--config=`. */
  const isOff = (slot: Slot, inquiry: Inquiry): boolean =>
    neededFlags([configFlag], slot).some((named) => inquiry.read(named).off)
  const lacksFiles = (inquiry: Inquiry): boolean =>
    perRound(inquiry, `files of ${name}`, () => {
      const [above, atHome] = [project.candidates(inquiry), user.candidates(inquiry)]
      return !above || !atHome || lacksAny(inquiry, [...above, ...atHome])
    })
  const [near, own] = [sourceAt(locationOf(project)), sourceAt(locationOf(user))]
  // The searches list no places, so that help shows one config file for each flag. The summary of `--config` describes
  // the search instead.
  const searches: ReadonlyArray<SourceNode> = [
    {
      ...near,
      places: () => [],
      read: (slot, inquiry) =>
        isNamed(slot, inquiry) !== false ? undefined : lacksFiles(inquiry) ? 'failed' : near.read(slot, inquiry),
    },
    {
      ...own,
      places: () => [],
      read: (slot, inquiry) =>
        isNamed(slot, inquiry) === undefined || isOff(slot, inquiry) ? undefined : own.read(slot, inquiry),
    },
  ]
  const sources = [envPrefix(variableName(name)) as SourceNode, sourceAt(configFlag), ...searches].map((source) =>
    Object.freeze(source),
  )
  return (self) => extend(extend(self, 'params', [configFlag]), 'sources', sources)
}
