// A slice of the grammar of HTTPie.
import {
  arg,
  asOptional,
  asRepeated,
  asSecret,
  command,
  flag,
  value,
  withAbbreviations,
  withArg,
  withDefault,
  withFlag,
  withPlaceholder,
  withShort,
  withSummary,
} from 'clip-ts'

export const http = command.new(
  'http',
  withSummary('Send an HTTP request'),
  withAbbreviations,
  withFlag(
    flag.boolean('form', withShort('f'), withSummary('Send the items as a form')),
    flag.boolean('follow', withShort('F'), withSummary('Follow redirects')),
    flag.boolean('verbose', withShort('v'), withSummary('Print the request too')),
    flag.string('verify', withDefault('yes'), withSummary('no, or a file of certificates to trust')),
    flag.string('auth', withShort('a'), asSecret, withPlaceholder('user:password'), withSummary('Credentials')),
  ),
  withArg(
    arg.new(
      'method',
      value.oneOf('GET', 'POST', 'PUT', 'DELETE'),
      asOptional,
      withSummary('POST if there is data, else GET'),
    ),
    arg.string('url', withSummary('Where to send it')),
    arg.string('items', asRepeated, withSummary('Header:value, query==value, field=text or field:=json')),
  ),
)
