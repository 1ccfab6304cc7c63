// An extension's files come with a package of the operating system, not with the server.
import { existsSync } from 'node:fs'

/** Debian's name for the package that holds an extension, after `postgresql-<version>-`. */
const DEBIAN: [extensions: RegExp, name: string][] = [
  [/^vector$/, 'pgvector'],
  [
    /^(postgis(_(raster|topology|sfcgal|tiger_geocoder))?|address_standardizer(_data_us)?)$/,
    'postgis-3',
  ],
  [/^pg_(cron|partman|repack)$/, '$1'],
  [/^(pgtap|pgrouting|pgaudit|hypopg|ip4r|hll|rum|semver|orafce|timescaledb)$/, '$1'],
  [/^(plpgsql)_check$/, '$1-check'],
]

const ELSEWHERE: Record<string, Record<string, string> | undefined> = {
  pgvector: {
    darwin: 'brew install pgvector',
    alpine: 'apk add postgresql-pgvector',
    redhat: 'sudo dnf install pgvector_VERSION',
  },
  'postgis-3': {
    darwin: 'brew install postgis',
    alpine: 'apk add postgis',
    redhat: 'sudo dnf install postgis35_VERSION',
  },
  cron: {
    darwin: 'brew install pg_cron',
    alpine: 'apk add postgresql-pg_cron',
    redhat: 'sudo dnf install pg_cron_VERSION',
  },
  partman: { darwin: 'brew install pg_partman', redhat: 'sudo dnf install pg_partman_VERSION' },
}

/** Adds the PostgreSQL project's own repository, which has every version. */
export const ADD_APT_REPOSITORY = '/usr/share/postgresql-common/pgdg/apt.postgresql.org.sh'

function packageOf(extension: string): string | undefined {
  const [pattern, name] = DEBIAN.find(([pattern]) => pattern.test(extension)) ?? []
  return pattern && extension.replace(pattern, name!)
}

export function aptPackage(extension: string, major: number): string | undefined {
  const name = packageOf(extension)
  return name && `postgresql-${major}-${name}`
}

function thisPlatform(): string {
  const marks = { debian: 'debian_version', alpine: 'alpine-release', redhat: 'redhat-release' }
  return (
    Object.entries(marks).find(([, file]) => existsSync(`/etc/${file}`))?.[0] ?? process.platform
  )
}

const CRON_ELSEWHERE =
  "pg_cron can be in one database of a server only, and so not in a template. Leave it out of `extensions`, and have the migration skip it and its jobs unless current_database() = current_setting('cron.database_name', true). Or do without a template, with one database for all tests: schema-janitor run --extensions pg_cron -- sh -c '<migrate> && <test>'."

const NOT_PRELOADED =
  /\b(\w{1,63})\\{0,4}"? (?:must be|can only be) (?:preloaded|loaded via \\*"?shared_preload_libraries)|unrecognized configuration parameter \\*"(cron)\./

function loadingAdvice(text: string): string | undefined {
  if (text.includes('can only create extension in database')) return CRON_ELSEWHERE
  const [found, name = 'pg_cron'] = NOT_PRELOADED.exec(text) ?? []
  return (
    found &&
    `The server must load ${name} as it starts. One that the run starts does so if ${name} is in \`extensions\`; on any other, add it to shared_preload_libraries.${name === 'pg_cron' ? ` ${CRON_ELSEWHERE}` : ''}`
  )
}

/**
 * What to do if the text, an error's message or a tool's whole output, says that the server lacks
 * an extension, or cannot load it. `major` is the server's version.
 */
export function missingExtensionAdvice(
  text: string,
  major: number,
  platform = thisPlatform(),
): string | undefined {
  // Tools may escape the quotes. PostgreSQL 14 names the file instead.
  const found =
    /extension \\*"([\w-]+)\\*" is not available/.exec(text) ??
    /could not open extension control file \\*"[^"\n]{0,1000}[/\\]([\w-]+)\.control/.exec(text)
  const extension = found?.[1]
  if (!extension) return loadingAdvice(text)
  const otherWay = 'Or give database-url (in the library, url) the URL of a server that has it.'
  const command = installCommand(extension, major, platform)
  if (!command) {
    return `PostgreSQL ${major} does not have ${extension} here. Check the name, or install PostgreSQL and the extension on the server's machine: a downloaded server has only the standard extensions. ${otherWay}`
  }
  const onRunner =
    platform === 'debian' && process.env.RUNNER_ENVIRONMENT === 'github-hosted'
      ? " On GitHub's Ubuntu runners the Action does that itself, if the extension is in `extensions` and `postgres-version` is left out."
      : ''
  return `To add ${extension} to PostgreSQL ${major}, run this on the server's machine: ${command}.${onRunner} ${otherWay}`
}

function installCommand(extension: string, major: number, platform: string): string | undefined {
  const name = packageOf(extension)
  if (!name) return undefined
  // The package brings the server with it, which is then used instead of a downloaded one.
  if (platform === 'debian') {
    return `\`sudo apt-get install ${aptPackage(extension, major)}\` (if apt has no such package, first \`sudo apt-get install postgresql-common && sudo ${ADD_APT_REPOSITORY} -y\`)`
  }
  const command = ELSEWHERE[name]?.[platform]?.replace('VERSION', String(major))
  return command && `\`${command}${platform === 'darwin' ? ` postgresql@${major}` : ''}\``
}
