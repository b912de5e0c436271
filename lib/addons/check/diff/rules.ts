// What changed among the rules of one command. A new rule breaks nothing if the old ones already said as much.
import type { CommandReference, FlagOrArg } from '../../docs/reference.js'
import { pairFlags } from './flags.js'
import { pairArgs } from './positionals.js'
import { fellowsOf, paramsOf, type Side } from './rebuild.js'
import { breaking, type Finding, harmless, linesFor, nameOf, type Sketch, wordsFor } from './sketch.js'
import { refusalsOf } from './witness.js'

/** A rule, or the demand for one flag once its set is used. Rules with the same `identity` say the same. */
interface Demand {
  readonly identity: string
  readonly text: string
  readonly names: ReadonlyArray<string>
}

const demandsOf = (command: CommandReference, rename: (name: string) => string): Array<Demand> => {
  const sorted = (names: ReadonlyArray<string>): string => names.map(rename).sort().join(' ')
  return [
    ...command.rules.map((rule) => {
      const { kind, names, text } = rule
      const sets = kind === 'Variants' ? rule.variants.map((variant) => sorted(variant.names)).sort() : [sorted(names)]
      return { identity: [kind, kind === 'Requires' && sorted(names.slice(0, 1)), ...sets].join(), text, names }
    }),
    ...command.flags.flatMap((flag) => {
      const fellows = flag.requiredInSet ? fellowsOf(command, flag) : []
      const names = fellows.map(({ name }) => name)
      const text = `${nameOf(flag)} is required with ${fellows.map(nameOf).join(', ')}`
      return names.length > 0
        ? { identity: `${rename(flag.name)},${sorted(names)}`, text, names: [flag.name, ...names] }
        : []
    }),
  ]
}

/**
 * Sketches of the lines that give none, one or two of these flags. If a rule can be broken, one of them breaks it. A
 * rule over many flags has too many to try them all, so they are made as they are asked for.
 */
function* sketchesOf(params: ReadonlyArray<FlagOrArg>, isWanted: (sketch: Sketch) => boolean): Generator<Sketch> {
  const uses = params.map((param) => [param.name, wordsFor(param)] as const)
  if (isWanted({})) yield {}
  for (const [at, use] of uses.entries())
    for (const given of [[use], ...uses.slice(0, at).map((earlier) => [earlier, use])])
      if (isWanted({ given })) yield { given }
}

/** The changes to the rules of a command. */
export const ruleChanges = (
  old: Side,
  now: Side,
  before: CommandReference,
  after: CommandReference,
): Array<Finding> => {
  const pairs = [...pairFlags(before, after), ...pairArgs(before, after)]
  const renamed = new Map(pairs.map(([param, heir]) => [param.name, heir.name]))
  const was = demandsOf(before, (name) => renamed.get(name) ?? name)
  const is = demandsOf(after, (name) => name)
  const only = (some: ReadonlyArray<Demand>, others: ReadonlyArray<Demand>): Array<Demand> => {
    const known = new Set(others.map(({ identity }) => identity))
    return some.filter(({ identity }) => !known.has(identity))
  }
  const added = only(is, was).map(({ text, names }) => {
    const ruled = new Set(names)
    const params = pairs.filter(([, param]) => ruled.has(param.name)).map(([param]) => param)
    const isBroken = (line: ReadonlyArray<string>): boolean =>
      refusalsOf(now.lenient, line).some((error) =>
        'names' in error
          ? error.names.every((name) => ruled.has(name))
          : error._tag === 'MissingFlag' &&
            ruled.has(error.name) &&
            paramsOf(after).some(({ name, requiredInSet }) => requiredInSet && name === error.name),
      )
    const sketches = (): Generator<Sketch> =>
      sketchesOf(params, (sketch) => [...linesFor(old, old.lenient, before, sketch)].some(isBroken))
    const message = `a rule was added: ${text}`
    return sketches().next().done ? harmless(message) : { ...breaking(message), sketches: sketches() }
  })
  return [...added, ...only(was, is).map(({ text }) => harmless(`a rule was removed: ${text}`))]
}
