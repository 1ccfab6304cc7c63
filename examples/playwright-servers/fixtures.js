import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { test as base } from '@playwright/test'
import { schemaFixtures } from 'schema-janitor/playwright'

async function startApp({ schema }, use) {
  const env = { ...process.env, DATABASE_URL: schema.url, PORT: '0' }
  const app = spawn('node', ['server.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] })
  await use(String(await once(app.stdout, 'data')).trim())
  app.kill()
}

export const test = base.extend(schemaFixtures({ isolate: 'database', reset: 'test' })).extend({
  address: [startApp, { scope: 'worker' }],
  baseURL: ({ address }, use) => use(address),
})
