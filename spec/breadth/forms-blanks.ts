// The blank inputs of the tools that need the opt-in forms of the grammar.
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { absent, empty, usually } from './support.js'

type Named<A = string> = readonly [string, A]

const building = {
  C: absent(),
  a: false,
  race: false,
  v: false,
  tags: empty(),
  ldflags: absent(),
  mod: absent<'readonly' | 'vendor' | 'mod'>(),
}
export const goBuild = { ...building, o: absent(), packages: empty() }
export const goRun = { ...building, package: '.', arguments: empty() }
export const goTest = { ...building, run: absent(), count: 1, timeout: 600_000, packages: empty() }

const planning = { var: empty<Named>(), varFile: empty(), target: empty(), input: true, noColor: false }
export const plan = { ...planning, out: absent() }
export const apply = { ...planning, autoApprove: false, plan: absent() }

export const ffmpeg = {
  i: usually<ReadonlyNonEmptyArray<string>>(['in.mp4']),
  y: false,
  n: false,
  loglevel: absent<'quiet' | 'error' | 'info'>(),
  hide_banner: false,
  vn: false,
  an: false,
  codec: absent(),
  vcodec: absent(),
  acodec: absent(),
  vf: absent(),
  map: empty(),
  output: 'out.mp4',
}

export const jq = {
  nullInput: false,
  rawOutput: false,
  compactOutput: false,
  arg: empty<Named>(),
  argjson: empty<Named<unknown>>(),
  slurpfile: empty<Named>(),
  filter: '.',
  files: empty(),
}

export const vite = { mode: absent(), host: absent(), port: 5173, open: absent(), root: '.' }
export const viteBuild = {
  mode: absent(),
  root: '.',
  outDir: 'dist',
  sourcemap: absent<'true' | 'inline' | 'hidden'>(),
}

export const pytest = {
  k: absent(),
  exitfirst: false,
  verbose: 0,
  r: 'fE',
  lastFailed: false,
  tb: usually<'auto' | 'short' | 'no'>('auto'),
  debug: absent(),
  strictMarkers: false,
  tests: empty(),
}

export const http = {
  form: false,
  follow: false,
  verbose: false,
  verify: 'yes',
  auth: absent(),
  method: absent<'GET' | 'POST' | 'PUT' | 'DELETE'>(),
  url: 'example.org',
  items: empty(),
}
