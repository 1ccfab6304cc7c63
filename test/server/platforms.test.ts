// What other machines do, acted out here. scripts/wine.js runs Windows' own Node.
import { chmodSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findBinaries } from '../../src/server/binaries.ts'
import { printableLines } from '../../src/support/text.ts'
import { cli, folder } from '../support/process.ts'

function programs(files) {
  const root = folder(files)
  for (const name of Object.keys(files)) chmodSync(join(root, name), 0o755)
  return root
}

test('an installed version that is newer than we know gets a try', async () => {
  const real = await findBinaries(18, () => {})
  const PGBIN = programs({
    postgres: `#!/bin/sh\n[ "$1" = --version ] && echo 'postgres (PostgreSQL) 23.1' || exec ${real}/postgres "$@"`,
  })
  for (const name of ['initdb', 'pg_ctl']) symlinkSync(join(real, name), join(PGBIN, name))
  const env = { PGBIN, SCHEMA_JANITOR_CACHE: folder() }
  expect(await cli(['run', '--postgres-version', '23', '--', 'true'], { env })).toMatchObject({
    code: 0,
    // The second is what the running server says of itself.
    stderr: expect.stringMatching(/PostgreSQL 23 is untested[^]*Started PostgreSQL 18/),
  })
})

test("a Windows program's lines are shown as plain lines", () => {
  expect(printableLines('FATAL: one\r\nLOG: two\rover')).toBe('FATAL: one\nLOG: two\\u000dover')
})
