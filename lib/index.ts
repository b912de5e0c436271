export type { ArgvError } from './argv/statement.js'
export { type Invocation, toArgv } from './argv/to-argv.js'
export { withAction, withActionFlag, withAfter, withBefore, withProvide, withWrap } from './define/action-options.js'
export { arg } from './define/arg.js'
export { command } from './define/command.js'
export {
  withArg,
  withArgs,
  withCommand,
  withDefaultCommand,
  withExample,
  withFlag,
  withGlobalFlag,
  withInherited,
  withoutAnyHelp,
  withoutHelp,
  withSuggestionDistance,
  withUsage,
  withVersion,
} from './define/command-options.js'
export { withDerived } from './define/derived.js'
export { flag } from './define/flag.js'
export {
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  type Candidate,
  withCompleter,
  withDefault,
  withImplicit,
  withPlaceholder,
  withSeparator,
  withShort,
} from './define/param-options.js'
export { withAtLeastOne, withCheck, withExclusive, withRequires } from './define/rules.js'
export {
  asAdvanced,
  asHidden,
  withAlias,
  withDeprecation,
  withDescription,
  withSection,
  withSources,
  withSummary,
} from './define/shared-options.js'
export { withVariants } from './define/variants.js'
export type { Context, Writer } from './model/context.js'
export type { InvalidDefinition, ParseError } from './model/error.js'
export type { Source } from './model/node.js'
export type { Origin, Place } from './model/origin.js'
export type { Value, ValueCodec } from './model/value.js'
export type { Warning } from './model/warning.js'
export type { World } from './model/world.js'
export { type ParseResult, parse } from './parse/parse.js'
export { withColorFlag } from './render/color-flag.js'
export { type ErrorOptions, renderErrors } from './render/errors.js'
export { type HelpLayout, type HelpOptions, renderHelp } from './render/help.js'
export { lint } from './render/lint.js'
export { withDefaultText, withFooter, withHelpLayout } from './render/options.js'
export type { HelpPage } from './render/page.js'
export type { Theme } from './render/theme.js'
export { loadCommands } from './run/commands.js'
export { type Failure, failure, print, printError, readStdin, write } from './run/effects.js'
export { execute } from './run/execute.js'
export type { Host, HostStream } from './run/host.js'
export { load } from './run/load.js'
export type { RunOptions } from './run/options.js'
export { processHost } from './run/process.js'
export { withRecover } from './run/recover.js'
export { withOutput } from './run/result.js'
export { main, run } from './run/run.js'
export type { Document } from './source/config.js'
export type { Location } from './source/location.js'
export { source } from './source/sources.js'
export { withAbbreviations } from './syntax/abbreviations.js'
export { asAfterDashes } from './syntax/after-dashes.js'
export { withDashlessFlags } from './syntax/dashless.js'
export { withFlagsFirst } from './syntax/flags-first.js'
export { withFormerName } from './syntax/former-name.js'
export { withKeyValueSyntax } from './syntax/key-value.js'
export { asLeading } from './syntax/leading.js'
export { asNumberShorthand } from './syntax/number-shorthand.js'
export { withResponseFiles } from './syntax/response-files.js'
export { withSingleDash } from './syntax/single-dash.js'
export { withSpelling } from './syntax/spelling.js'
export { asGreedy, asVerbatim } from './syntax/taking.js'
export { withUnknownFlags } from './syntax/unknown-flags.js'
export { joinWords, splitWords } from './text/shell.js'
export type { Command, CommandOption, FailureOf, InputOf } from './typing/command.js'
export type { DepsOf } from './typing/deps.js'
export type { Amended, Amendment, InPlace } from './typing/option.js'
export type { Arg, Flag, ParamOption } from './typing/param.js'
export type { Parsed } from './typing/parsed.js'
export { value } from './value/namespace.js'
