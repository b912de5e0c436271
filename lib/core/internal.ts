// All that the core offers to add-ons beyond the public API. It is no export of the package, so it is free to change.
// Each name here ties an add-on to the core: before you add one, see whether a hook or a field would serve.

// The tree without its types, the plan that is made of it, and the hooks that an add-on can fill.

export { left, messageOf, right } from './model/data.js'
export { invalidDefinition } from './model/error.js'
export { type Grammar, hasSyntax, type Level, type Slot, type SyntaxNode } from './model/level.js'
export { sizeLimit } from './model/limits.js'
export { anywhere, type Need } from './model/need.js'
export type { Action, CommandNode, Input, ParamNode, Reading, Syntax, Values } from './model/node.js'
export { hasValue, isGiven, isInStruct, isLetter, isRequired, keep, readDefault, spell } from './model/param.js'
export { own, put } from './model/record.js'
export { type Inquiry, type SourceNode, sourcesOf } from './model/source.js'
export type { Decoded, Hints, Surroundings } from './model/value.js'
export type { Outside } from './model/world.js'

// The types that an option's signature is written with.

export type { AnyCommand } from './typing/command.js'
export type { Outcome } from './typing/deps.js'
export type { Lefts } from './typing/failures.js'
export type { Refusing } from './typing/mistake.js'
export type { Flat } from './typing/name.js'
export type { Effect, Unplaced } from './typing/option.js'

// Making options.

export { adding, amend, buildParam, extend, setting } from './define/amend.js'
export { addBuiltin } from './define/command-options.js'
export type { Program } from './define/program.js'
export { ruling } from './define/rules.js'

// Wording and quoting.

export { toJsonText } from './text/json.js'
export { joinParts, splitParts } from './text/parts.js'
export { suggest } from './text/suggest.js'
export { isUrl, redact } from './text/url.js'
export {
  describePlace,
  didYouMean,
  escapeSingleQuotes,
  invocation,
  list,
  quote,
  shellWord,
  tame,
} from './text/words.js'

// Reading and writing one value.

export { codec } from './value/codec.js'
export { kindAt } from './value/existing.js'
export { derivedHints, hintsOf, textHints, unionHints } from './value/hints.js'
export { bigint, integer, number } from './value/numeric.js'
export { isWindows, path, resolve } from './value/path.js'
export { boolean, oneOf, string } from './value/text.js'
export { readInput, readWord, scalarText, writeWord } from './value/word.js'

// Writing a source.

export { addressOf, entryAt } from './source/address.js'
export type { DocumentNode } from './source/config.js'
export { contentAt, readLocation } from './source/content.js'
export { decodeContent } from './source/encoding.js'
export { env, envPrefix, takesEmpty, type Variables, variableIn, variableName } from './source/env.js'
export { fail, lacks, notAList, perParse, perRun, refuseShape, trailOf, warnFormer } from './source/inquiry.js'
export {
  type Content,
  describeLocation,
  type EnvFile,
  envFilesOf,
  flagOf,
  locationProblems,
  locationsFor,
  neededFlags,
  type Objection,
  type Search,
  withNeeded,
} from './source/location.js'

// Walking the plan, and describing a command.

export { confirmationOf } from './plan/confirmation.js'
export { graft, settle } from './plan/lazy.js'
export { childLevel, rootLevel } from './plan/level.js'
export {
  argLabel,
  defaultWords,
  flagLabel,
  flagsOf,
  helpSummary,
  implicitWord,
  listedCommands,
  negationsOf,
  partsOf,
  prefixesOf,
  repeats,
  spellingsOf,
  usageOf,
} from './plan/outline.js'
export { problemsOf } from './plan/problems.js'
export {
  argsOf,
  canRun,
  defaultOf,
  hasAdvanced,
  hasHelpCommand,
  isHelp,
  isTrailing,
  levelAt,
  levelsFrom,
  pathOf,
  placesOf,
  rootOf,
  subcommandsOf,
  withDefaults,
} from './plan/tree.js'

// Matching words and finding values.

export type { Asker, AskingInquiry, AskingNode } from './parse/asker.js'
export { decodeFound } from './parse/decode.js'
export { examplesOf } from './parse/examples.js'
export { openNeeds, startInquiry } from './parse/inquiry.js'
export { isAccepted, lex, stopsValue } from './parse/lex.js'
export { give, indexOf, type Match, startMatch, type Use, wordOf } from './parse/match.js'
export { failing, parseNode } from './parse/parse.js'
export { argsFor, dealPositionals } from './parse/positionals.js'
export { resolveLevel } from './parse/resolve.js'
export { concealing, maskSecrets } from './parse/secrets.js'
export { matchStart, matchWords } from './parse/words.js'

// Screens and command lines.

export { depthOf } from './argv/read-back.js'
export { statementOf } from './argv/statement.js'
export type { ColorChoice } from './render/color-flag.js'
export { type Colors, colorsFor } from './render/colors.js'
export { renderNotice, renderWarnings } from './render/errors.js'
export { linesOf } from './render/messages.js'
export type { Look } from './render/theme.js'
export { warningLines } from './render/warnings.js'
export { widthOf, wrap } from './render/wrap.js'

// Running a command, and the real process.

export { turn } from './host/output.js'
export { dieBy, listen } from './host/signals.js'
export { interrupted, type RunContext, themed } from './run/effects.js'
export { executeResult } from './run/execute.js'
export { type SupervisedHost, tuningVariable, usesColor } from './run/host.js'
export { gather } from './run/load.js'
export type { Noting, OptionsFor, SelfSufficient, WithDeps } from './run/options.js'
export { perform } from './run/perform.js'
export { endLine, tell } from './run/report.js'
export { runWords } from './run/run.js'
export type { Staging } from './run/stages.js'
