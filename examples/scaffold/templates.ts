/** What there is to choose. */
export interface Project {
  readonly name: string
  readonly template: 'library' | 'cli'
  readonly extra: ReadonlyArray<'readme' | 'tests' | 'editorconfig'>
  readonly private: boolean
}

/** The files of a new project, as pairs of a path and a text. */
export const filesOf = ({ name, template, extra, private: unpublished }: Project): Array<[string, string]> => {
  const manifest = {
    name,
    version: '0.1.0',
    type: 'module',
    exports: './src/index.js',
    ...(unpublished && { private: true }),
    ...(template === 'cli' && { bin: './src/main.js' }),
    ...(extra.includes('tests') && { scripts: { test: 'node --test' } }),
  }
  const files: Record<string, string | false> = {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    'src/index.js': "export const greet = (name) => 'Hello, ' + name + '!'\n",
    'src/main.js':
      template === 'cli' &&
      "#!/usr/bin/env node\nimport { greet } from './index.js'\n\nconsole.log(greet(process.argv[2] ?? 'World'))\n",
    'test/index.test.js':
      extra.includes('tests') &&
      `import assert from 'node:assert/strict'
import { test } from 'node:test'
import { greet } from '../src/index.js'

test('greets by name', () => assert.equal(greet('Ann'), 'Hello, Ann!'))
`,
    'README.md': extra.includes('readme') && `# ${name}\n`,
    '.editorconfig': extra.includes('editorconfig') && 'root = true\n\n[*]\nindent_style = space\nindent_size = 2\n',
  }
  return Object.entries(files).filter((file): file is [string, string] => !!file[1])
}
