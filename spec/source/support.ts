import assert from 'node:assert/strict'
import {
  type Command,
  command,
  type Flag,
  type Host,
  load,
  type Origin,
  type ParseError,
  type ParseResult,
  parse,
  run,
  type Source,
  type Warning,
  type World,
  withFlag,
  withSources,
} from 'clip-ts'

/** A program whose flags all read these sources. */
export const reading = (sources: Source | Array<Source>, ...flags: Array<Flag>): Command =>
  command.new('app', withSources(...[sources].flat()), withFlag(...flags))

/** What a successful parse gives. */
export const ran = (
  result: ParseResult,
): { input: Record<string, unknown>; origins: Record<string, Origin>; warnings: Array<Warning> } => {
  assert.ok(
    result._tag === 'Right' && result.right._tag === 'Run',
    JSON.stringify(result._tag === 'Left' && result.left),
  )
  return result.right as never
}

/** The errors of a parse that must fail. */
export const errorsOf = (result: ParseResult): ReadonlyArray<ParseError> => {
  assert.ok(result._tag === 'Left', 'the parse succeeded')
  return result.left
}

/** The error of a source that the root command cannot use. */
export const failed = (source: string, message: string, line?: number): ParseError => ({
  _tag: 'SourceFailed',
  command: '',
  source,
  message,
  ...(line && { line }),
})

/** A host that has only these parts, and collects what is written to standard error. */
export const hostOf = (parts: Partial<Host>, written: Array<string> = []): Host =>
  Object.defineProperties(
    { stdout: { write: () => {} }, stderr: { write: (text: string) => void written.push(text) } },
    Object.getOwnPropertyDescriptors(parts),
  )

/** A host with these files and URLs, and the list of what it was asked for. An Error is thrown. */
export const serving = (
  files: Record<string, string | Error>,
  rest: Partial<Host> = {},
): { host: Host; reads: Array<string> } => {
  const reads: Array<string> = []
  const read = async (address: string): Promise<string | undefined> => {
    reads.push(address)
    const content = files[address]
    if (content instanceof Error) throw content
    return content
  }
  return { host: hostOf({ readFile: read, readUrl: read, ...rest }), reads }
}

/** Loads and parses. */
export const loaded = async (app: Command, argv: Array<string>, host: Host): Promise<ParseResult> =>
  parse(app, argv, await load(app, argv, host)())

/** The errors that `run` reports. */
export const errorsOfRun = async (app: Command, argv: Array<string>, host: Host): Promise<Array<ParseError>> => {
  const seen: Array<ParseError> = []
  const renderErrors = (errors: ReadonlyArray<ParseError>): string => String(seen.push(...errors))
  await run(app, argv, host, { renderErrors })()
  return seen
}

/** A World with one file. */
export const holding = (path: string, content: string | Uint8Array): World => ({ files: { [path]: content } })
