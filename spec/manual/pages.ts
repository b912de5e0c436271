import { readdirSync } from 'node:fs'

/** The README and each page of the manual, by their paths from the project's root. */
export const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
]
