// GitHub's own Ubuntu runners are thrown away after the job, so there, and only there, the Action
// installs the package of an extension that the installed server lacks.
import { existsSync, readFileSync } from 'node:fs'
import { group, warning } from '@actions/core'
import { ADD_APT_REPOSITORY, aptPackage } from '../postgres/missing-extension.ts'
import { isRoot } from '../server/account.ts'
import type { Binaries } from '../server/binaries.ts'
import { messageOf } from '../support/errors.ts'
import { runLogged } from './run-logged.ts'

const TIMEOUT = 300_000
/** Between the request to end and the kill. */
const GRACE_SECONDS = 10

/** A container job has the first variable, but not the second. */
function isHostedUbuntu(): boolean {
  const { RUNNER_ENVIRONMENT, ImageOS = '' } = process.env
  return RUNNER_ENVIRONMENT === 'github-hosted' && ImageOS.startsWith('ubuntu')
}

/** If it fails, so does the creation of the extension, with advice on what to do. */
export async function installPackages(
  extensions: string[],
  { bin, major }: Binaries,
): Promise<void> {
  if (!isHostedUbuntu() || bin !== `/usr/lib/postgresql/${major}/bin`) return
  const missing = extensions
    .flatMap((name) => (aptPackage(name, major) ? [name] : []))
    .filter((name) => !existsSync(`/usr/share/postgresql/${major}/extension/${name}.control`))
  const packages = [...new Set(missing.map((name) => aptPackage(name, major)!))]
  if (packages.length === 0) return

  const deadline = Date.now() + TIMEOUT
  const asRoot = (...command: string[]): Promise<void> => {
    const seconds = Math.max(1, Math.round((deadline - Date.now()) / 1000))
    const [program, ...args] = [
      ...(isRoot() ? [] : ['sudo', '-n']),
      // needrestart would look for services to restart.
      ...['env', 'DEBIAN_FRONTEND=noninteractive', 'NEEDRESTART_SUSPEND=1'],
      ...['timeout', '--verbose', `--kill-after=${GRACE_SECONDS}`, String(seconds), ...command],
    ]
    return runLogged(program!, args, { timeout: (seconds + 2 * GRACE_SECONDS) * 1000 }).catch(
      (cause: unknown) => {
        throw new Error(`${command[0]} failed or ran out of time; its output is above.`, { cause })
      },
    )
  }
  const apt = (...args: string[]): Promise<void> =>
    asRoot(
      'apt-get',
      '-q',
      '-y',
      '-o',
      'DPkg::Lock::Timeout=60',
      '-o',
      'Acquire::Retries=2',
      ...args,
    )
  const install = (): Promise<void> => apt('install', '--no-install-recommends', ...packages)

  await group(`Installing ${packages.join(', ')}`, async () => {
    // The image's server came from this repository, which was then removed. Ubuntu's own has old
    // versions of some extensions, and will do if this one cannot be reached.
    if (/^ID=ubuntu$/m.test(readFileSync('/etc/os-release', 'utf8'))) {
      await asRoot(ADD_APT_REPOSITORY, '-y').catch(() => {})
    }
    await install().catch(async () => {
      // The image's package lists may be out of date. One source that fails need not matter.
      await apt('update').catch(() => {})
      await install()
    })
  }).catch((error: unknown) =>
    warning(`Could not install ${packages.join(', ')}: ${messageOf(error)}`),
  )
}
