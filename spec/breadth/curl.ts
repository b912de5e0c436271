// A slice of curl's grammar.
import {
  arg,
  asNegatable,
  asRepeated,
  asRequired,
  asSecret,
  command,
  flag,
  value,
  withArg,
  withDefault,
  withExample,
  withExclusive,
  withFlag,
  withPlaceholder,
  withShort,
  withSummary,
  withVersion,
} from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'

const header = value.custom<readonly [string, string]>(
  'header',
  (word) => {
    const [, name, text = ''] = /^([^:\s]+):\s*(.*)$/.exec(word) ?? []
    return name ? right([name, text]) : left("write it as 'Name: text'")
  },
  ([name, text]) => `${name}: ${text}`,
)

/** What to send: the word itself, or the file named after `@`. */
export type Body = { readonly text: string } | { readonly file: string }

const body = value.custom<Body>(
  'data',
  (word) => right(word.startsWith('@') ? { file: word.slice(1) } : { text: word }),
  (data) => ('file' in data ? `@${data.file}` : data.text),
)

export const curl = command.new(
  'curl',
  withSummary('Transfer data to or from URLs'),
  withVersion('8.14.0', withShort('V')),
  withFlag(
    flag.string('request', withShort('X'), withPlaceholder('method'), withSummary('The method to use')),
    flag.new('header', header, withShort('H'), asRepeated, withSummary('Send a header')),
    flag.new('data', body, withShort('d'), asRepeated, withSummary('Post this, or the file after @')),
    flag.new('json', body, withSummary('The same, marked as JSON')),
    flag.new('form', value.pair(body), withShort('F'), asRepeated, withSummary('Post one field of a form')),
    flag.boolean('get', withShort('G'), withSummary('Put the data in the query')),
    flag.boolean('head', withShort('I'), withSummary('Ask only for the headers')),
    flag.string('user', withShort('u'), asSecret, withPlaceholder('name:password'), withSummary('Log in')),
    flag.string('user-agent', withShort('A'), withSummary('Who to claim to be')),
    flag.string('output', withShort('o'), asRepeated, withSummary('Where to save the next URL')),
    flag.count('remote-name', withShort('O'), withSummary('Save the next URL under its own name')),
    flag.string('write-out', withShort('w'), withSummary('Print this template at the end')),
    flag.boolean('silent', withShort('s'), withSummary('Show no progress and no errors')),
    flag.boolean('show-error', withShort('S'), withSummary('Show errors all the same')),
    flag.boolean('progress-bar', withShort('#'), withSummary('Show progress as a bar')),
    flag.count('verbose', withShort('v'), withSummary('Show the conversation')),
    flag.boolean('no-buffer', withShort('N'), withSummary('Write data as it arrives')),
    flag.boolean('location', withShort('L'), asNegatable, withSummary('Follow redirects')),
    flag.boolean('fail', withShort('f'), withSummary('Treat an error status as a failure')),
    flag.boolean('insecure', withShort('k'), withSummary('Trust any certificate')),
    flag.boolean('ipv4', withShort('4'), withSummary('Use only IPv4')),
    flag.boolean('ipv6', withShort('6'), withSummary('Use only IPv6')),
    flag.boolean('http1.0', withShort('0'), withSummary('Speak HTTP/1.0')),
    flag.boolean('tlsv1.2', withSummary('Accept nothing older than TLS 1.2')),
    flag.string('proto', withSummary('Which protocols are allowed')),
    flag.number('max-time', withShort('m'), withPlaceholder('seconds'), withSummary('Give up after this long')),
    flag.integer('retry', withDefault(0), withSummary('Try again so many times')),
    flag.integer('max-redirs', withDefault(50), withSummary('The most redirects, or -1 for any number')),
    flag.string('continue-at', withShort('C'), withSummary('Resume at this byte, or - to work it out')),
    flag.string('range', withShort('r'), withSummary('Ask only for these bytes')),
  ),
  withExclusive('data', 'form', 'head'),
  withArg(arg.string('urls', asRepeated, asRequired)),
  withExample(['-fsSL', 'https://example.com']),
)
