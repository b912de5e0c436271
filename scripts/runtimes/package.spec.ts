// Installs the package as its users do and tries it there. It needs the npm registry, so `npm test` leaves it out.
import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { test } from 'uvu'
import { type Ended, ends, inShell, start } from '../../spec/support/child.js'
import { needing } from '../../spec/support/machine.js'
import { entryPoints } from '../../spec/support/manifest.js'
import { replay } from '../../spec/support/transcript.js'
import './command.js'
import { filesIn, must, project, tarball, tool } from './installed.js'
import './readme.js'
import { testShipping } from './shipping/checks.js'
import { ship } from './shipping/programs.js'
import './sizes.js'
import { builtProgram } from './tooled.js'
import './windows/checks.js'

// examples/dep without its types, importing the installed packages.
buildSync({
  entryPoints: ['examples/dep/main.ts'],
  outfile: join(project, 'dep.mjs'),
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
})
const exported: Record<string, Array<string>> = {}
for (const entry of entryPoints) exported[entry.name] = Object.keys(await import(resolve(entry.import.default)))

test('the package holds its build, licence and docs, and brings only fp-ts, io-ts and the prompts', () => {
  const top = filesIn(project).filter((path) => !path.includes('/') && path !== 'README.md')
  assert.deepEqual(top, ['LICENSE', 'dist', 'docs', 'package.json'])
  assert.ok(filesIn(project).includes('dist/THIRD-PARTY-NOTICES.txt'))
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.')),
    [
      '@clack',
      'clip-ts',
      'fast-string-truncated-width',
      'fast-string-width',
      'fast-wrap-ansi',
      'fp-ts',
      'io-ts',
      'sisteransi',
    ],
  )
})

const typed = `${Object.entries(exported)
  .map(
    ([name, keys], index) =>
      `import * as entry${index} from '${name}'\nexport const used${index} = [${keys.map((key) => `typeof entry${index}.${key}`)}]`,
  )
  .join('\n')}
import { command, flag, parse, withAction, withDefault, withFlag } from 'clip-ts'
import { capture } from 'clip-ts/testing'
export const app = command.new('app', withFlag(flag.integer('port', withDefault(80))), withAction(({ port }) => port))
export const captured = capture(app, [])
const result = parse(app, [])
if (result._tag === 'Right' && result.right._tag === 'Run') {
  result.right.input.port.toFixed()
  // @ts-expect-error: a number, which it would not be if a declaration had fallen to any
  result.right.input.port.trim()
}
`

for (const [compiler, file, module, resolution] of [
  ['typescript', 'types.mts', 'nodenext', 'nodenext'],
  ['typescript', 'types.cts', 'node16', 'node16'],
  ['typescript', 'types.ts', 'esnext', 'bundler'],
  ['typescript-5', 'types.mts', 'nodenext', 'nodenext'],
  ['typescript-5', 'types.cts', 'nodenext', 'nodenext'],
  ['typescript-5', 'types.ts', 'esnext', 'bundler'],
  ['typescript-5', 'types.ts', 'commonjs', 'node10'],
] as const)
  test(`the declarations compile for ${file} under ${resolution} resolution, on ${compiler}`, () => {
    writeFileSync(join(project, file), typed)
    const settings = `--strict --declaration --outDir out --target es2022 --module ${module} --moduleResolution ${resolution}`
    must(project, process.execPath, resolve('node_modules', compiler, 'bin/tsc'), file, ...settings.split(' '))
  })

for (const [runtime, version, [file, ...args]] of [
  ['Node 20.16', /^v20\.16\./, [tool('node-20/bin/node')]],
  ['Node 22', /^v22\./, [tool('node-22/bin/node')]],
  ['Node 24', /^v24\./, [resolve('.conda/node-24/bin/node')]],
  ['Bun', /^\d+\./, [tool('.bin/bun')]],
  ['Deno', /^deno /, [tool('.bin/deno'), 'run', '--allow-all']],
] as const) {
  const there = needing(runtime, existsSync(file))
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const options = { cwd: project, env }
  const example = [file, ...args, 'example.mjs']
  const shell = (line: string): Promise<Ended> => inShell(line, example, options).ended

  there(`${runtime} finds the same exports by import and by require`, async () => {
    assert.match(must('.', file, '--version'), version)
    for (const [script, load] of [
      ['load.mjs', 'await import'],
      ['load.cjs', 'require'],
    ] as const) {
      const fields = entryPoints.map(({ name }) => `'${name}': Object.keys(${load}('${name}')).sort()`)
      writeFileSync(join(project, script), `console.log(JSON.stringify({ ${fields} }))`)
      assert.deepEqual(await start([file, ...args, script], options).ended, ends(0, `${JSON.stringify(exported)}\n`))
    }
  })

  there(`${runtime} runs the example: words, variables, input, help, colour and exit codes`, async () => {
    assert.deepEqual(await shell('"$@" hello -l Alice'), ends(0, 'HELLO, ALICE!\n'))
    assert.deepEqual(await shell('LOUD=yes "$@" hello'), ends(0, 'HELLO, WORLD!\n'))
    assert.deepEqual(await shell('printf é | "$@" echo'), ends(0, 'é\n'))
    assert.deepEqual(await shell('"$@" echo </dev/null'), ends(3, '', 'Error: no input\n'))
    assert.ok((await shell('FORCE_COLOR=1 "$@" --help')).stdout.includes('\u001b[32mUsage:'))
    const { code, stderr } = await shell('"$@" hello Alise')
    assert.equal(code, 2)
    assert.match(stderr, /Did you mean Alice/)
  })

  there(`${runtime} prints the transcript of examples/dep, which reads config files`, async () => {
    const transcript = readFileSync('examples/dep/transcript.txt', 'utf8')
    const program = [
      'env',
      ...Object.entries(env).map((pair) => pair.join('=')),
      file,
      ...args,
      join(project, 'dep.mjs'),
    ]
    assert.equal(await replay('dep', program, transcript, mkdtempSync(join(project, 'dep-'))), transcript)
  })

  there(`${runtime} runs what clip-ts build writes`, async () => {
    for (const extension of ['cjs', 'mjs']) {
      const program = builtProgram(extension)
      const ended = await start([file, ...args, program, 'deploy'], { cwd: dirname(program), env }).ended
      assert.deepEqual(ended, ends(0, 'port 8080\n'))
    }
  })

  there(`${runtime} stops the example cleanly on a closed pipe, a full disk and SIGINT`, async () => {
    assert.deepEqual(await shell('"$@" yes | head -1'), ends(0, 'y\n', 'started\nstopped\n'))
    const { code, stderr } = await shell('"$@" yes >/dev/full')
    assert.equal(code, 1)
    assert.match(stderr, /^started\nError: cannot write to standard output: .*\nstopped\n$/)
    const child = inShell('exec "$@" yes >/dev/null', example, options)
    await child.says('started')
    child.process.kill('SIGINT')
    assert.deepEqual(await child.ended, ends('SIGINT', '', 'started\nstopped\n'))
  })
}

testShipping('a program with a YAML file and a lazy command', ship, project)

test('a browser bundle parses and runs where there is no process, require or Buffer', async () => {
  const contents = `
    import { command, flag, parse, print, renderHelp, withAction, withDefault, withFlag } from 'clip-ts'
    import { capture } from 'clip-ts/testing'
    const app = command.new('app', withFlag(flag.integer('port', withDefault(80))), withAction(({ port }) => print(port)))
    export const seen = capture(app, ['--port=1']).then((captured) => JSON.stringify({
      globals: ['process', 'require', 'Buffer'].filter((name) => name in globalThis),
      input: parse(app, ['--port', '8080']).right.input,
      error: parse(app, ['--prot', '1']).left[0].suggestions,
      colored: renderHelp(app, '', { color: true }) !== renderHelp(app),
      captured,
    }))
    ${entryPoints
      .filter(({ name }) => !/terminal|mcp/.test(name))
      .map(({ name }, index) => `export * as entry${index} from '${name}'`)
      .join('\n')}`
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    platform: 'browser',
    minify: true,
    globalName: 'page',
    write: false,
  })
  const web = { AbortController, TextDecoder, TextEncoder, URL, setTimeout, setInterval, clearInterval }
  assert.deepEqual(JSON.parse(await runInNewContext(`${outputFiles[0]?.text}; page.seen`, web)), {
    globals: [],
    input: { port: 8080 },
    error: ['--port'],
    colored: true,
    captured: ends(0, '1\n'),
  })
})

test('a run starts and ends on Bun and Deno as terminal.spec.ts says', () => {
  must('.', process.execPath, '--import', 'tsx', 'scripts/runtimes/terminal.spec.ts')
})

test('publint finds nothing wrong', () => {
  must('.', tool('.bin/publint'), 'run', tarball, '--strict')
})

test('arethetypeswrong finds nothing wrong', () => {
  must('.', tool('.bin/attw'), tarball)
})

test.run()
