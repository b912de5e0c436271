import {
  command,
  print,
  withAction,
  withCheck,
  withCommand,
  withExample,
  withKeyValueSyntax,
  withSummary,
} from 'clip-ts'
import { withConfig, withExplain } from 'clip-ts/config'
import { left, right } from 'fp-ts/lib/Either.js'
import { isNone } from 'fp-ts/lib/Option.js'
import { withApps, withSettings } from './flags.js'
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

/** A planner of deployments. It prints what to do and contacts no machine. */
export const app = command.new(
  'dep',
  withSummary('Plan deployments'),
  withKeyValueSyntax,
  withConfig('dep'),
  withExplain,
  withCommand(deploy, rollback),
)
