import {
  command,
  print,
  source,
  value,
  withAction,
  withCheck,
  withCommand,
  withDescription,
  withExample,
  withGlobalFlag,
  withInherited,
  withKeyValueSyntax,
  withSources,
  withSummary,
} from 'clip-ts'
import { yaml } from 'clip-ts/yaml'
import { left, right } from 'fp-ts/lib/Either.js'
import { isNone } from 'fp-ts/lib/Option.js'
import { config, withApps, withSettings } from './flags.js'
import { showIp } from './ip.js'
import { showOrigin } from './origin.js'
import { showPlan, stepsOf } from './plan.js'

const deploy = command.new(
  'deploy',
  withSummary('Plan a rolling deployment'),
  withApps,
  withSettings,
  withCheck(({ env, token }) => (env === 'prod' && isNone(token) ? left('prod needs a token') : right(env))),
  withExample(['env=qa', 'app=one,two'], 'Two applications, one after the other'),
  withAction((input) => print(showPlan(`Deploy to ${input.env}:`, stepsOf(input), input.pause))),
)

const rollback = command.new(
  'rollback',
  withSummary('Plan the same steps backwards'),
  withApps,
  withSettings,
  withAction((input) => print(showPlan(`Roll back ${input.env}:`, stepsOf(input).toReversed(), input.pause))),
)

const settings = command.new(
  'settings',
  withSummary('Show each setting and where it came from'),
  withDescription(
    'Keys under deploy: or rollback: in the file of settings serve only that command, and are not shown.',
  ),
  withInherited(config),
  withSettings,
  withAction((input, { origins }) => {
    const shown = Object.entries({
      config: input.config,
      env: input.env,
      host: input.host.map(showIp).join(','),
      batch: String(input.batch),
      pause: value.duration.encode(input.pause),
      token: isNone(input.token) ? '-' : '***',
    })
    const width = Math.max(...shown.map(([, text]) => text.length))
    const lines = shown.map(
      ([key, text]) => `${key.padEnd(6)}  ${text.padEnd(width)}  from ${showOrigin(origins[key])}`,
    )
    return print(lines.join('\n'))
  }),
)

/** A planner of deployments. It prints what to do and contacts no machine. */
export const app = command.new(
  'dep',
  withSummary('Plan deployments'),
  withKeyValueSyntax,
  withGlobalFlag(config),
  withSources(source.envPrefix('DEP'), source.config(yaml(config))),
  withCommand(deploy, rollback, settings),
)
