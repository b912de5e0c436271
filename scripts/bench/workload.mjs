// What every library is asked to parse, and what it has to make of it.

/** The libraries, each with a file of that name in programs/. */
export const libraries = ['clip-ts', 'cac', 'mri', 'commander', 'stricli', 'cmd-ts', 'optique', 'yargs']

export const words = 'deploy -f --env qa -r 5 --tag a --tag b web x.txt y.txt'.split(' ')

export const expected = {
  verbose: false,
  env: 'qa',
  retries: 5,
  tag: ['a', 'b'],
  force: true,
  target: 'web',
  files: ['x.txt', 'y.txt'],
}

/** @param {string} prefix @param {number} length @returns {string[]} */
export const numbered = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`)
