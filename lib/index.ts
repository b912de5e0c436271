export type { ArgvError } from './core/argv/statement.js'
export { type Invocation, toArgv } from './core/argv/to-argv.js'
export {
  withAction,
  withActionFlag,
  withAfter,
  withBefore,
  withProvide,
  withWrap,
} from './core/define/action-options.js'
export { arg } from './core/define/arg.js'
export { command } from './core/define/command.js'
export {
  withArg,
  withArgs,
  withCommand,
  withDefaultCommand,
  withExample,
  withFlag,
  withGlobalFlag,
  withoutAnyHelp,
  withoutHelp,
  withSuggestionDistance,
  withUsage,
  withVersion,
} from './core/define/command-options.js'
export { withDerived } from './core/define/derived.js'
export { flag } from './core/define/flag.js'
export {
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  type Candidate,
  withCompleter,
  withDefault,
  withImplicit,
  withPlaceholder,
  withSeparator,
  withShort,
} from './core/define/param-options.js'
export { withAtLeastOne, withCheck, withExclusive, withRequires } from './core/define/rules.js'
export {
  asAdvanced,
  asHidden,
  withAlias,
  withDeprecation,
  withDescription,
  withSection,
  withSources,
  withSummary,
} from './core/define/shared-options.js'
export { withVariants } from './core/define/variants.js'
export { main } from './core/host/main.js'
export { processHost } from './core/host/process.js'
export type { Context, Writer } from './core/model/context.js'
export type { InvalidDefinition, ParseError } from './core/model/error.js'
export { type Failure, failure } from './core/model/failure.js'
export type { Host, HostStream } from './core/model/host.js'
export type { Source } from './core/model/node.js'
export type { Origin, Place } from './core/model/origin.js'
export type { HelpLayout, HelpPage, Theme } from './core/model/screen.js'
export type { Value, ValueCodec } from './core/model/value.js'
export type { Warning } from './core/model/warning.js'
export type { World } from './core/model/world.js'
export { type ParseResult, parse } from './core/parse/parse.js'
export { withColorFlag } from './core/render/color-flag.js'
export { type ErrorOptions, renderErrors } from './core/render/errors.js'
export { type HelpOptions, renderHelp } from './core/render/help.js'
export { lint } from './core/render/lint.js'
export { asSecret } from './core/render/masking.js'
export { withDefaultText, withFooter, withHelpLayout } from './core/render/options.js'
export { loadCommands } from './core/run/commands.js'
export { print, printError, readStdin, write } from './core/run/effects.js'
export { execute } from './core/run/execute.js'
export { load } from './core/run/load.js'
export type { RunOptions } from './core/run/options.js'
export { run } from './core/run/run.js'
export { withOutput } from './core/run/stagings/output.js'
export { withRecover } from './core/run/stagings/recover.js'
export type { Document } from './core/source/config.js'
export type { Location } from './core/source/location.js'
export { source } from './core/source/sources.js'
export { withAbbreviations } from './core/syntax/abbreviations.js'
export { asAfterDashes } from './core/syntax/after-dashes.js'
export { withDashlessFlags } from './core/syntax/dashless.js'
export { withFlagsFirst } from './core/syntax/flags-first.js'
export { withFormerName } from './core/syntax/former-name.js'
export { withInherited } from './core/syntax/inherited.js'
export { withKeyValueSyntax } from './core/syntax/key-value.js'
export { asLeading } from './core/syntax/leading.js'
export { asNumberShorthand } from './core/syntax/number-shorthand.js'
export { withResponseFiles } from './core/syntax/response-files.js'
export { withSingleDash } from './core/syntax/single-dash.js'
export { withSpelling } from './core/syntax/spelling.js'
export { asGreedy, asVerbatim } from './core/syntax/taking.js'
export { withUnknownFlags } from './core/syntax/unknown-flags.js'
export { joinWords, splitWords } from './core/text/shell.js'
export type { Command, CommandOption, FailureOf, InputOf } from './core/typing/command.js'
export type { DepsOf } from './core/typing/deps.js'
export type { Amended, Amendment, InPlace } from './core/typing/option.js'
export type { Arg, Flag, ParamOption } from './core/typing/param.js'
export type { Parsed } from './core/typing/parsed.js'
export { value } from './core/value/namespace.js'
