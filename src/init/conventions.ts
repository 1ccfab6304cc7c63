// What `init` knows of other people's tools. A new runner, migration tool or language is a row here.

export interface Runner {
  /** The value of --runner. */
  id: 'vitest' | 'jest' | 'mocha' | 'node'
  title: string
  /** Finds it in a command. The match ends where a flag for it can be put. */
  command: RegExp
  /** The oldest major that works with `isolate` or `register`. */
  since?: number
  /** For a runner that takes `isolate`: the names of its configuration, best first. */
  config?: RegExp[]
  /** A flag or a setting that `isolate` cannot be added beside. */
  obstacle?: RegExp
  /** For the others: the flag that loads `register`. */
  preload?: string | undefined
  /** What users of a major before this one need to know. */
  caveat?: { before: number; note: string }
}

export const RUNNERS: Runner[] = [
  {
    id: 'vitest',
    title: 'Vitest',
    command: /(?<=^|[\s/])vitest(\.mjs)?(?=\s|$)/,
    since: 3,
    config: [/^vitest\.config\.[cm]?[jt]s$/, /^vite\.config\.[cm]?[jt]s$/],
  },
  {
    id: 'jest',
    title: 'Jest',
    command: /(?<=^|[\s/])jest(\.js)?(?=\s|$)/,
    config: [/^jest\.config\.([cm]?[jt]s|json)$/],
    since: 28,
    obstacle:
      /--(setupFiles|globalSetup|globalTeardown|testRunner|globals|projects)\b|\bprojects(?=["']?\s*:\s*(?!\s|\[\s*\{))/,
    caveat: {
      before: 27,
      note: 'Installing this package may have upgraded pg. If that fails with "TextEncoder is not defined", set Jest\'s testEnvironment to node.',
    },
  },
  {
    id: 'mocha',
    title: 'Mocha',
    command: /(?<=^|[\s/])(_|ts-)?mocha(\.js)?(?=\s|$)/,
    since: 9,
    preload: '--require',
  },
  {
    id: 'node',
    title: 'node:test',
    command: /(?<=^|\s)(node|tsx)(?=\s(.*\s)?--test(\s|$))/,
    preload: '--import',
  },
]

/** What keeps a suite from running its files side by side, in a script or a configuration. */
export const SERIAL =
  /--runInBand|(?<=jest\b.*\s)-i\b|--no-file-parallelism|--test-concurrency[= ]1\b|fileParallelism\W+false|single(Fork|Thread)\W+true|(--)?max(Workers|Forks|Threads)\W+1\b/

export interface MigrationTool {
  /** The package that has its program. */
  package: string
  program: RegExp
  /** The arguments that apply migrations, as a pattern and as they are usually typed. */
  applies: RegExp
  verb: string
  /** The usual command, up to the verb. */
  command: string
  /** The file that tells it where to connect, and the flag that names one outside the project's root. */
  config?: RegExp
  configFlag?: string
  /** For a project that has a schema, and no folder of migrations. */
  withoutMigrations?: string
}

export const MIGRATION_TOOLS: MigrationTool[] = [
  {
    package: 'prisma',
    program: /\bprisma\s/,
    applies: /migrate deploy|db push/,
    command: 'prisma',
    verb: 'migrate deploy',
    config: /(^|\/)schema\.prisma$/,
    withoutMigrations: 'db push',
  },
  {
    package: 'drizzle-kit',
    program: /\bdrizzle-kit\s/,
    applies: /kit (migrate|push)/,
    command: 'drizzle-kit',
    verb: 'migrate',
    config: /(^|\/)drizzle\.config\.\w+$/,
    configFlag: '--config',
    withoutMigrations: 'push',
  },
  {
    package: 'knex',
    program: /\bknex(\/bin\/cli\.js)?\s/,
    applies: /migrate:latest/,
    command: 'knex',
    verb: 'migrate:latest',
    config: /(^|\/)knexfile\.\w+$/,
    configFlag: '--knexfile',
  },
  {
    package: 'typeorm',
    program: /\btypeorm(-ts-node-\w+|\/cli(\.js)?)?\s/,
    applies: /migration:run/,
    command: 'typeorm',
    verb: 'migration:run',
    config: /(^|\/)(app-?)?(data-?source|ormconfig|typeorm\.config)\.[cm]?[jt]s$/i,
    configFlag: '-d',
  },
  {
    package: 'sequelize-cli',
    program: /\bsequelize(-cli)?\s/,
    applies: /db:migrate\s/,
    command: 'sequelize-cli',
    verb: 'db:migrate',
    config: /(^|\/)config\/(config|database)\.(c?js|json)$/,
  },
  {
    package: '@mikro-orm/cli',
    program: /\bmikro-orm(-esm)?\s/,
    applies: /migration:up/,
    command: 'mikro-orm',
    verb: 'migration:up',
    config: /(^|\/)mikro-orm\.config\.\w+$/,
  },
  {
    package: 'kysely-ctl',
    program: /\bkysely\s/,
    applies: /migrate[: ]latest/,
    command: 'kysely',
    verb: 'migrate:latest',
    config: /(^|\/)kysely\.config\.\w+$/,
  },
  {
    package: 'node-pg-migrate',
    program: /\bnode-pg-migrate(\.m?js)?\s/,
    applies: /\sup\s/,
    command: 'node-pg-migrate',
    verb: 'up',
  },
  {
    package: 'dbmate',
    program: /\bdbmate\s/,
    applies: /\s(up|migrate)\s/,
    command: 'dbmate --no-dump-schema',
    verb: 'up',
  },
]

/** Outside Node, by a file in the project's root. Without `migrate`, a folder of SQL is looked for. */
export const OTHER_PROJECTS: { file: RegExp; title: string; test: string; migrate?: string }[] = [
  { file: /^alembic\.ini$/, title: 'Python', test: 'pytest', migrate: 'alembic upgrade head' },
  {
    file: /^manage\.py$/,
    title: 'Django',
    test: 'python manage.py test',
    migrate: 'python manage.py migrate',
  },
  { file: /^(pyproject\.toml|requirements\.txt)$/, title: 'Python', test: 'pytest' },
  { file: /^bin\/rails$/, title: 'Rails', test: 'bin/rails test', migrate: 'bin/rails db:migrate' },
  { file: /^go\.mod$/, title: 'Go', test: 'go test -p 1 ./...' },
  { file: /^Cargo\.toml$/, title: 'Rust', test: 'cargo test' },
  { file: /^pom\.xml$/, title: 'Maven', test: 'mvn test' },
]
