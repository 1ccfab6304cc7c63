import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { ROOT } from './process.ts'

export const read = (path) => readFileSync(join(ROOT, path), 'utf8')

/** The code blocks of a page that are in that language. */
export const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    (match) => match[1],
  )

export const readmeSteps = () => parse(blocks('README.md', 'yaml')[0]).jobs.test.steps
export const isOurStep = ({ uses }) => uses?.includes('schema-isolation')
