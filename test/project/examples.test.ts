import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read } from '../support/docs.ts'
import { ROOT } from '../support/process.ts'

const FOLDERS = {
  pytest: 'pytest',
  Django: 'django',
  Rails: 'rails',
  Go: 'go',
  JDBC: 'jdbc',
  Playwright: 'playwright-servers',
}

test.each(Object.entries(FOLDERS))(
  'what the docs quote for %s is in its example',
  (heading, name) => {
    const section = read('docs/other-languages.md')
      .split(/^## /m)
      .find((text) => text.startsWith(`${heading}\n`))
    const quotes = [...section.matchAll(/^```\w+\n([^]*?)\n```/gm)].map((match) => match[1])
    const files = readdirSync(join(ROOT, 'examples', name), {
      recursive: true,
      withFileTypes: true,
    })
      .filter((entry) => entry.isFile())
      .map((entry) => read(join(entry.parentPath.slice(ROOT.length), entry.name)))
    expect(quotes.length).toBeGreaterThan(1)
    expect(quotes.filter((quote) => !files.some((text) => text.includes(quote)))).toEqual([])
  },
)
