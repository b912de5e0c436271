import type { Outside, World } from './world.js'

/** The outside that a World describes. */
export const fakeOutside = ({ env, cwd, home, now, timeZone }: World): Outside => ({
  env,
  cwd,
  home,
  timeZone,
  now: now === undefined ? undefined : () => now,
})
