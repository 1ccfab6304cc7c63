import { expect } from '@playwright/test'
import { test } from './fixtures.js'

for (const user of ['Ada', 'Grace', 'Edsger', 'Barbara']) {
  test(`${user} sees nobody else`, async ({ page, schema }) => {
    await page.goto('/')
    await page.getByRole('textbox').fill(user)
    await page.getByRole('button').click()
    await expect(page.getByRole('listitem')).toHaveText([user])
    expect((await schema.query('table users')).rows).toEqual([{ id: 1, name: user }])
  })
}
