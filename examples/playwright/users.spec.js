// Run with: npx schema-janitor run -- playwright test
import { expect, test as base } from '@playwright/test'
import { schemaFixtures } from 'schema-janitor/playwright'
import { ports } from './playwright.config.js'

const test = base.extend(schemaFixtures({ migrations: '../migrations', reset: 'test' }))

for (const user of ['Ada', 'Grace', 'Edsger', 'Barbara']) {
  test(`${user} sees nobody else, on either server`, async ({ page, schema }) => {
    const names = []
    for (const port of ports) {
      names.push(`${user} ${names.length}`)
      await page.goto(`http://127.0.0.1:${port}`)
      await page.getByRole('textbox').fill(names.at(-1))
      await page.getByRole('button').click()
      await expect(page.getByRole('listitem')).toHaveText(names)
    }
    expect((await schema.query('table users')).rowCount).toBe(names.length)
  })
}
