import {
  asRequired,
  asSecret,
  flag,
  source,
  value,
  withDefault,
  withFlag,
  withSeparator,
  withShort,
  withSources,
  withSummary,
} from 'clip-ts'
import { ip } from './ip.js'

const loopback = 0x7f000001
const appName = value.refine(value.string, (word) => /^\w[\w.-]*$/.test(word), 'a name such as web-api')
const positive = value.between(value.integer, 1, Infinity)

/** The applications that a plan is about. */
export const withApps = withFlag(
  flag.new(
    'app',
    appName,
    withShort('a'),
    withSeparator(','),
    asRequired,
    withSummary('Applications, in starting order'),
  ),
)

/** The settings that every command takes. */
export const withSettings = withFlag(
  flag.new('env', value.oneOf('dev', 'qa', 'prod'), withShort('e'), withDefault('dev'), withSummary('Environment')),
  flag.new('host', ip, withSeparator(','), withDefault([loopback]), withSummary('Machines to update')),
  flag.new('batch', positive, withDefault(1), withSummary('Machines to update at once')),
  flag.new('pause', value.duration, withDefault(30_000), withSummary('Time between steps')),
  flag.string(
    'token',
    asSecret,
    withSources(source.env('DEP_TOKEN'), source.file('.dep-token')),
    withSummary('Needed for prod'),
  ),
)
