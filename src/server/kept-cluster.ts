// Under `cache`, a server that we start comes from an image that holds a kept template, and the roles that
// its migrations made. The image is taken of a server that has run those migrations and nothing else,
// after a clean shutdown. So no test has ever been in it.
import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import { digest } from '../postgres/names.ts'
import { oneRow } from '../postgres/sql.ts'
import { messageOf } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'
import { serverAccount } from './account.ts'
import { program } from './binaries.ts'
import { cacheEntry, fillEntry } from './cache.ts'
import { clusterKey, createCluster } from './cluster.ts'
import { exec, serverEnv } from './exec.ts'
import { readImage, unpackImage, writeImage } from './image.ts'
import { removeFolder } from './remove.ts'
import { startServer, type PostgresOptions, type ServerHooks, type StartedServer } from './start.ts'

export interface Contents {
  project: string
  key: string
  /** How many images a project may have. */
  mostKept: number
  /** Puts the contents into a new server. False if the result is not fit to be kept. */
  fill(server: StartedServer): Promise<boolean>
}

const FORMAT = 'template-image1'
/** An image is read into memory whole. */
const MOST_BYTES = 2 ** 30
const LONGEST_UNUSED = 30 * 86_400_000

/** Starts a server that has these contents. */
export async function startServerWith(
  contents: Contents,
  options: PostgresOptions,
  hooks: ServerHooks,
): Promise<StartedServer> {
  const project = `${FORMAT}-${digest(contents.project, 8)}-`
  let entry = ''
  let isFilled = false
  const makeCluster: typeof createCluster = async (data, cluster) => {
    const { database, settings, ssl } = options
    const key = JSON.stringify([contents.key, clusterKey(cluster), database, settings, ssl])
    entry = cacheEntry(project + digest(key, 16))
    const image = cluster.fresh ? undefined : readImage(join(entry, 'image'))
    isFilled = image !== undefined
    if (!image) return createCluster(data, cluster)
    unpackImage(image, data, cluster.account)
    await fs.promises.utimes(entry, new Date(), new Date()).catch(() => {})
    return image.password
  }

  // Otherwise the image would hold used files of the write-ahead log, renamed for the future.
  const start = (): Promise<StartedServer> =>
    startServer(
      { ...options, settings: { wal_recycle: false, ...options.settings } },
      { ...hooks, makeCluster },
    )
  const server = await start()
  try {
    if (isFilled || !(await contents.fill(server))) return server
    const password = await prepareForImage(server)
    if (!password) return server
    await shutDown(server)
    await fillEntry(entry, (folder) => takeImage(server, join(folder, 'image'), password)).catch(
      (error: unknown) => notKept(printable(messageOf(error))),
    )
    await removeOldImages(project, contents.mostKept)
  } catch (error) {
    await server.stop()
    throw error
  }
  await server.stop()
  return start()
}

function notKept(why: string): undefined {
  warnOnce('image', `The template could not be kept in the cache folder: ${why}.`)
}

/** Returns the password that the image will have in place of the run's, unless it would be too large. */
async function prepareForImage({ target }: StartedServer): Promise<string | undefined> {
  const client = await connect(target, 'schema-janitor')
  try {
    const server = bounded(client, 60_000)
    const { fits } = await oneRow<{ fits: boolean }>(
      server,
      `select sum(pg_database_size(oid)) <= ${MOST_BYTES} and (select count(*) from pg_tablespace) = 2 as fits from pg_database`,
    )
    if (!fits)
      return notKept('it has a tablespace, or over 1 GB. Only a server of your own can keep it')
    const password = randomBytes(24).toString('hex')
    await server.query(`alter role current_user password '${password}'`)
    // The shutdown then needs only a new file of the write-ahead log, which is nearly all zeros.
    await server.query('select pg_catalog.pg_switch_wal()')
    return password
  } finally {
    await disconnect(client)
  }
}

async function shutDown({ files: { bin, folder } }: StartedServer): Promise<void> {
  const args = ['stop', '-w', '-m', 'fast', '-D', join(folder, 'data')]
  await exec(program(bin, 'pg_ctl'), args, { ...serverAccount(), cwd: folder, env: serverEnv() })
}

function takeImage({ files }: StartedServer, file: string, password: string): void {
  const data = join(files.folder, 'data')
  // Each server gets a certificate of its own.
  for (const name of ['server.crt', 'server.key']) fs.rmSync(join(data, name), { force: true })
  writeImage(file, data, password)
}

async function removeOldImages(project: string, mostKept: number): Promise<void> {
  const root = cacheEntry('')
  const images = fs
    .readdirSync(root)
    .filter((name) => new RegExp(`^${FORMAT}-\\w+-\\w+$`).test(name))
    .map((name) => ({
      name,
      used: fs.statSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0,
    }))
    .sort((a, b) => b.used - a.used)
  const surplus = images.filter(({ name }) => name.startsWith(project)).slice(mostKept)
  const unused = images.filter(({ used }) => Date.now() - used > LONGEST_UNUSED)
  for (const { name } of [...surplus, ...unused])
    await removeFolder(join(root, name)).catch(() => {})
}
