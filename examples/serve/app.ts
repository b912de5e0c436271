import { command, withAction, withSummary } from 'clip-ts'
import { withStruct } from 'clip-ts/struct'
import { Config } from './config.js'
import { serve } from './server.js'

/** A static file server that only this machine can reach. */
export const app = command.new(
  'serve',
  withSummary('Serve a folder on 127.0.0.1 until Ctrl-C'),
  withStruct(Config, {
    env: 'SERVE',
    fields: {
      folder: { positional: true, default: '.', summary: 'What to serve; names that start with a dot are left out' },
      port: { short: 'p', default: 8080, summary: 'Where to listen; 0 takes any free port' },
      index: { default: 'index.html', summary: 'The page of a folder' },
      quiet: { short: 'q', summary: 'Do not log requests' },
      'cache.maxAge': { default: 0, summary: 'How long a browser may keep a file' },
    },
  }),
  withAction(serve),
)
