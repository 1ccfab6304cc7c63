import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startPostgres } from '../../src/index.ts'
import { findBinaries } from '../../src/server/binaries.ts'
import { downloadBinaries } from '../../src/server/download.ts'
import { inspect } from '../support/database.ts'
import { folder, node } from '../support/process.ts'

/** An empty cache. The programs stay where they are. */
async function ownCache() {
  const env = {
    PGBIN: await findBinaries(18, () => {}),
    SCHEMA_JANITOR_CACHE: folder(),
    TMPDIR: folder(),
  }
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
  return { root: join(env.SCHEMA_JANITOR_CACHE, 'v1'), temp: env.TMPDIR }
}

test('a kill during initdb leaves nothing, and a damaged cluster is made again', async () => {
  const { root, temp } = await ownCache()
  const killed = node(
    `import { startPostgres } from 'schema-janitor'; await startPostgres({ version: 18 })`,
  )
  const files = () =>
    [temp, join(root, '..')].flatMap((dir) => fs.readdirSync(dir, { recursive: true }))
  await expect.poll(files, { interval: 5 }).toContainEqual(expect.stringContaining('pg_control'))
  killed.child.kill('SIGKILL')
  await killed
  await expect.poll(files).toEqual(['v1'])

  await (await startPostgres({ version: 18 })).stop()
  const [entry] = fs.readdirSync(root)
  const image = join(root, entry, 'image')
  const damaged = fs.readFileSync(image).fill(7, 2_000_000, 2_000_010)
  fs.writeFileSync(image, damaged)
  // What the first release cached, a draft that it abandoned, and one that it may still be filling.
  const others = ['cluster-0123456789abcdef', 'cluster-a.draft-AbCdEf', 'cluster-b.draft-AbCdEf']
  for (const name of others) fs.mkdirSync(join(root, name))
  for (const name of others.slice(0, 2)) fs.utimesSync(join(root, name), 0, 0)

  await using server = await startPostgres({ version: 18 })
  expect(
    await (await inspect(server.url)).value('select count(*)::int from pg_proc'),
  ).toBeGreaterThan(0)
  expect(fs.readFileSync(image).equals(damaged)).toBe(false)
  expect(fs.readdirSync(root).sort()).toEqual([others[0], others[2], entry])
})

test.runIf(process.platform === 'linux')(
  'with musl nothing is downloaded, and the error says what to install',
  async () => {
    const { root } = await ownCache()
    const report = vi.spyOn(process.report, 'getReport').mockReturnValue({ header: {} })
    onTestFinished(() => report.mockRestore())
    await expect(downloadBinaries(17, () => {})).rejects.toThrow(/musl.*apk add postgresql17 /)
    expect(fs.readdirSync(root)).toEqual([])
  },
)
