// What changed among the positionals of one command. A script depends on their order, and not on their names.
import type { ArgReference, CommandReference } from '../../docs/reference.js'
import { pairByKeys } from './pairs.js'
import { addition, lacking, paramChanges } from './params.js'
import { breaking, type Finding, harmless, nameOf, type Sketch, sampleOf, using } from './sketch.js'

/** Each old positional with the new one that it became: by name, or else by place. */
export const pairArgs = (before: CommandReference, after: CommandReference): Map<ArgReference, ArgReference> =>
  pairByKeys(
    before.args,
    after.args,
    [({ name }) => [name]],
    [(old) => [`${before.args.indexOf(old)}`], (now) => [`${after.args.indexOf(now)}`]],
  )

/** The positional that each of so many words goes to; undefined if they are too few or too many. */
const deal = (args: ReadonlyArray<ArgReference>, count: number): Array<ArgReference> | undefined => {
  let spare = count - args.filter(({ required }) => required).length
  if (spare < 0) return undefined
  const filled = args.filter(({ required, repeated }) => required || (!repeated && spare > 0 && spare--))
  const owners = args.flatMap((arg) => new Array(+filled.includes(arg) + (arg.repeated ? spare : 0)).fill(arg))
  return owners.length === count ? owners : undefined
}

/**
 * The sketch of a line whose words go to these positionals. Neighbours get different words where their values allow.
 */
const sketchOf = (owners: ReadonlyArray<ArgReference>): Sketch => ({
  given: [...new Set(owners)].map((arg) => [
    arg.name,
    owners.flatMap((owner, at) => (owner === arg ? sampleOf(arg, at % 2) : [])),
  ]),
})

const modes: Readonly<Record<ArgReference['mode'], string>> = {
  value: 'is now an ordinary positional',
  rest: 'now takes all that follows it, flags too',
  afterDashes: 'now has to come after --',
}

const formChanges = (before: CommandReference, old: ArgReference, now: ArgReference): Array<Finding> => {
  const name = nameOf(old)
  const findings = old.name === now.name ? [] : [harmless(`the positional ${name} was renamed to ${nameOf(now)}`)]
  const word = sampleOf(old)
  const followed = [['--other'], ['--help'], ['--', word]].map((more) => using(old, [word, ...more]))
  const flagged = before.flags.map((flag) => ({ ...using(old), last: using(flag).given?.[0]?.[1] ?? [] }))
  // The only positional still gets the words after `--`.
  if (old.mode === 'afterDashes' && now.mode === 'value' && before.args.length === 1)
    findings.push(harmless(`${name} ${modes.value}`))
  else if (old.mode !== now.mode)
    findings.push(breaking(`${name} ${modes[now.mode]}`, using(old), ...flagged, ...followed))
  if (old.leading !== now.leading)
    findings.push(breaking(`${name} ${now.leading ? 'now' : 'no longer'} stands before a subcommand`, using(old)))
  if (old.repeated && !now.repeated)
    findings.push(
      breaking(
        `${name} now takes only one word`,
        using(old, [word, sampleOf(old, 1)]),
        using(old, [word, word, word, word]),
      ),
    )
  if (!old.repeated && now.repeated) findings.push(harmless(`${name} now takes several words`))
  return findings
}

/** The shortest line in which a word now goes to another positional. */
const shifts = (before: CommandReference, after: CommandReference, isLeading: boolean): Array<Finding> => {
  const dealtOf = ({ args }: CommandReference): Array<ArgReference> =>
    args.filter(({ mode, leading }) => mode !== 'afterDashes' && !!leading === isLeading)
  const pairs = pairArgs(before, after)
  for (let count = 1; count <= before.args.length + after.args.length + 1; count++) {
    const [was, is] = [deal(dealtOf(before), count), deal(dealtOf(after), count)]
    const at = was && is ? was.findIndex((arg, place) => pairs.has(arg) && pairs.get(arg) !== is[place]) : -1
    const [old, now] = [was?.[at], is?.[at]]
    if (was && old && now)
      return [breaking(`positional ${at + 1} of ${count} is now ${nameOf(now)} (was ${nameOf(old)})`, sketchOf(was))]
  }
  return []
}

/** The changes to the positionals of a command. */
export const argChanges = (before: CommandReference, after: CommandReference): Array<Finding> => {
  const pairs = pairArgs(before, after)
  return [
    ...before.args.flatMap((old) => {
      const now = pairs.get(old)
      if (!now) return breaking(`the positional ${nameOf(old)} was removed`, using(old))
      return [...formChanges(before, old, now), ...paramChanges(before, old, now)]
    }),
    ...lacking(after.args, [...pairs.values()]).map(addition),
    ...shifts(before, after, true),
    ...shifts(before, after, false),
  ]
}
