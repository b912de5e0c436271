// All that the core offers to add-ons beyond the public API. It is no export of the package, so it is free to change.
// Each name here ties an add-on to the core: before you add one, see whether a hook or a field would serve.

// The tree without its types, the plan that is made of it, and the hooks that an add-on can fill.

export { interrupted, type RunContext, themed } from './model/context.js'
export { invalidDefinition } from './model/error.js'
export type { Asker } from './model/hooks.js'
export type { Disk, FileStatus, FullHost } from './model/host.js'
export type { Program, Staging } from './model/job.js'
export { hasSyntax, type Level, type Slot, type Syntax } from './model/level.js'
export { sizeLimit } from './model/limits.js'
export type { Match, Use } from './model/match.js'
export { grouped } from './model/memory.js'
export { anywhere, type Need, type Vetted } from './model/need.js'
export type { CommandNode, Input, ParamNode, Reading, RuleView, Trigger } from './model/node.js'
export { isGiven, isLetter, isRequired, isSupplied, keep, spell } from './model/param.js'
export { own, put } from './model/record.js'
export type { Parser } from './model/result.js'
export type { Look } from './model/screen.js'
export type { Inquiry, Lookup, SourceNode } from './model/source.js'
export { messageOf } from './model/thrown.js'
export type { Decoded, Hints, Surroundings } from './model/value.js'

// The types that an option's signature is written with.

export type { AnyCommand } from './typing/command.js'
export type { Success } from './typing/deps.js'
export type { Lefts } from './typing/failures.js'
export type { Refusing } from './typing/mistake.js'
export type { Flat } from './typing/name.js'
export type { Effect, Unplaced } from './typing/option.js'

// Making options.

export { inspecting } from './define/action-options.js'
export { amend, commandOf, extend } from './define/amend.js'
export { addBuiltin } from './define/command-options.js'
export { ruling } from './define/rules.js'

// Wording and quoting.

export { jsonOf, toJsonText } from './text/json.js'
export { joinParts, splitParts } from './text/parts.js'
export { escapeSingleQuotes, shellWord } from './text/shell.js'
export { suggest } from './text/suggest.js'
export { isUrl, redact, veil } from './text/url.js'
export { describePlace, didYouMean, invocation, list, quote, tame } from './text/words.js'

// Reading and writing one value.

export { codec } from './value/codec.js'
export { derivedHints, hintsOf, textHints, unionHints } from './value/hints.js'
export { bigint, integer, number } from './value/numeric.js'
export { isWindows, path, resolve } from './value/path.js'
export { refuseProgram } from './value/refusal.js'
export { boolean, oneOf, string } from './value/text.js'
export { readInput, readsAs, readWord, scalarText, writeWord } from './value/word.js'

// Writing a source.

export type { DocumentNode } from './source/config.js'
export { readLocation } from './source/content.js'
export { env, envPrefix, takesEmpty, variableIn, variableName } from './source/env.js'
export { fail, lacks, notAList, perLoad, perRound, refuseShape, trailOf, warnFormer } from './source/inquiry.js'
export {
  type Content,
  describeLocation,
  type EnvFile,
  locationProblems,
  locationsFor,
  neededFlags,
  withNeeded,
} from './source/location.js'
export { type Candidates, type Finder, finder, isFolderAt, lacksAny } from './source/search.js'

// Walking the plan, and describing a command.

export { helpSummary } from './plan/outline.js'
export { problemsOf } from './plan/problems.js'
export { choicesOf, defaultWords } from './plan/shown.js'
export { canRun, confirmationOf, hasPrompts, isTrailing, levelsFrom, pathOf, placesOf, rootOf } from './plan/tree.js'

// Matching words and finding values.

export { decodeFound } from './parse/decode.js'
export { directParser } from './parse/direct.js'
export { readerOf, startInquiry } from './parse/inquiry.js'
export { usesOf } from './parse/match.js'
export { resolveLevel } from './parse/resolve.js'
export { maskSecrets } from './parse/secrets.js'
export { matchStart, matchWords } from './parse/words.js'
export { parentWords } from './syntax/parent-words.js'

// Screens and command lines.

export { type Opening, prospectOf } from './argv/prospect.js'
export { candidate } from './argv/target.js'
export { wordsStating } from './argv/to-argv.js'
export { type Colors, colorsFor } from './render/colors.js'
export { renderNotice } from './render/errors.js'
export { maskingOf, secretTextsOf, secretVariablesOf } from './render/masking.js'
export { linesOf } from './render/messages.js'
export { levelProfile, slotProfile } from './render/profile.js'
export { warningLines } from './render/warnings.js'
export { widthOf, wrap } from './render/wrap.js'

// Running a command, and the real process.

export { dieBy, listen } from './host/signals.js'
export { carryOut, showErrors } from './run/carry-out.js'
export { loadLevel } from './run/commands.js'
export { turn } from './run/event-loop.js'
export { fakeOutside } from './run/fake.js'
export { follow } from './run/follow.js'
export { gather } from './run/load.js'
export type { Noting, OptionsFor, SelfSufficient, WithDeps } from './run/options.js'
export { perform } from './run/perform.js'
export { tell } from './run/report.js'
export { tuningVariable, usesColor } from './run/streams.js'
