// npm knows the user's registry, credentials and proxy best. Without npm we fetch the file ourselves.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { messageOf } from '../support/errors.ts'
import { PROGRAM_TIMEOUT, type RunProgram } from './exec.ts'

/** Puts the tarball of an npm package in the folder, and returns its path. */
export async function fetchPackage(
  name: string,
  version: string,
  folder: string,
  run: RunProgram,
): Promise<string> {
  const [npm, ...script] = findNpm()
  if (npm) {
    // --force gets past the project's devEngines, which speak of working on that project.
    const flags = ['--pack-destination', folder, '--dry-run=false', '--workspaces=false', '--force']
    const args = [...script, 'pack', `${name}@${version}`, '--loglevel=error', ...flags]
    await run(npm, args, { cwd: folderWithRegistry(process.cwd()) ?? process.cwd() })
  } else {
    writeFileSync(join(folder, 'package.tgz'), await fromRegistry(name, version))
  }
  return join(
    folder,
    readdirSync(folder).find((file) => file.endsWith('.tgz'))!,
  )
}

/** npm reads one project's .npmrc. In a monorepo, the one that sets the registry may be further up. */
function folderWithRegistry(folder: string): string | undefined {
  const settings = join(folder, '.npmrc')
  const isProject = existsSync(settings) && existsSync(join(folder, 'package.json'))
  if (isProject && /^[^#;\n]*registry\s*=/m.test(readFileSync(settings, 'utf8'))) return folder
  return dirname(folder) === folder ? undefined : folderWithRegistry(dirname(folder))
}

function findNpm(): string[] {
  const file = process.platform === 'win32' ? 'npm.cmd' : 'npm'
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  if (folders.some((folder) => existsSync(join(folder, file)))) return ['npm']
  // A container job gets the runner's Node, which is not on its PATH.
  const script = ['../lib', '.']
    .map((place) => join(dirname(process.execPath), place, 'node_modules/npm/bin/npm-cli.js'))
    .find(existsSync)
  return script ? [process.execPath, script] : []
}

async function fromRegistry(name: string, version: string): Promise<Buffer> {
  const { default: registryOf } = await import('registry-auth-token/registry-url.js')
  const { default: credentialsFor } = await import('registry-auth-token')
  const [scope = '', file] = name.split('/')
  const registry = registryOf(scope)
  if (!URL.canParse(registry)) {
    throw new Error(
      'npm is neither on the PATH nor beside Node, and no registry is set. ' +
        'Install npm, or put the URL of a registry in .npmrc or NPM_CONFIG_REGISTRY.',
    )
  }
  const url = new URL(`${name}/-/${file}-${version}.tgz`, registry)
  const login = url.username && btoa(decodeURIComponent(`${url.username}:${url.password}`))
  url.username = url.password = ''
  const auth = login
    ? { type: 'Basic', token: login }
    : credentialsFor(url.href, { recursive: true })
  try {
    const response = await fetch(url, {
      headers: auth && { authorization: `${auth.type} ${auth.token}` },
      signal: AbortSignal.timeout(PROGRAM_TIMEOUT),
    })
    if (!response.ok) throw new Error(`HTTP ${response.status}`)
    return Buffer.from(await response.arrayBuffer())
  } catch (cause) {
    const reason = messageOf((cause as Error).cause ?? cause)
    throw new Error(`${url.host}: ${reason}. Behind a proxy, put npm on the PATH.`, { cause })
  }
}
