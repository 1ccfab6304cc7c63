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
  preload?: string
  /** A flag that older majors need, unless the project has made that choice itself. */
  oldMajors?: { before: number; flag: string; unless: RegExp; why: string }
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
    since: 28,
    config: [/^jest\.config\.([cm]?[jt]s|json)$/],
    obstacle:
      /--(setupFiles|globalSetup|globalTeardown|testRunner|globals|projects)\b|\bprojects(?=["']?\s*:\s*(?!\s|\[\s*\{))/,
    oldMajors: {
      before: 27,
      flag: '--env=node',
      unless: /testEnvironment|--env\b/,
      why: 'the pg that comes with this package does not load in jsdom, their default',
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

/** A folder that a tool reads: its usual places, and the setting that would name another. */
export interface Folder {
  usually: string[]
  setting?: RegExp
}

export interface MigrationTool {
  package: string
  /** Finds it in a command. */
  program: RegExp
  /** The usual command up to its verb, if that is not the package's name. */
  command?: string
  /** The arguments that apply migrations, as they are usually typed and as a pattern. */
  verb: string
  applies: RegExp
  /** The verb for a project that has a schema, and no migrations. */
  push?: string
  /** Its files of settings, and the flag that names one outside the project's root. */
  config?: RegExp
  configFlag?: string
  migrations: Folder
  seeds?: Folder & { verb: string }
}

export const MIGRATION_TOOLS: MigrationTool[] = [
  {
    package: 'prisma',
    program: /\bprisma\s/,
    verb: 'migrate deploy',
    applies: /migrate deploy/,
    push: 'db push',
    config: /(^|\/)(schema\.prisma|prisma\.config\.\w+)$/,
    migrations: { usually: ['migrations'], setting: /migrations:[^}]*?\bpath/ },
  },
  {
    package: 'drizzle-kit',
    program: /\bdrizzle-kit\s/,
    verb: 'migrate',
    applies: /kit migrate/,
    push: 'push',
    config: /(^|\/)drizzle\.config\.\w+$/,
    configFlag: '--config',
    migrations: { usually: ['drizzle'], setting: /\bout/ },
  },
  {
    package: 'knex',
    program: /\bknex(\/bin\/cli\.js)?\s/,
    verb: 'migrate:latest',
    applies: /migrate:latest/,
    config: /(^|\/)knexfile\.\w+$/,
    configFlag: '--knexfile',
    migrations: { usually: ['migrations'], setting: /migrations\W+\{[^}]*?(directory|Source)/ },
    seeds: { verb: 'seed:run', usually: ['seeds'], setting: /seeds\W+\{[^}]*?(directory|Source)/ },
  },
  {
    package: 'typeorm',
    program: /\btypeorm(-ts-node-\w+|\/cli(\.js)?)?\s/,
    verb: 'migration:run',
    applies: /migration:run/,
    config: /(^|\/)(app-?)?(data-?source|ormconfig|typeorm\.config)\.[cm]?[jt]s$/i,
    configFlag: '-d',
    migrations: { usually: [], setting: /\bmigrations/ },
  },
  {
    package: 'sequelize-cli',
    program: /\bsequelize(-cli)?\s/,
    verb: 'db:migrate',
    applies: /db:migrate\s/,
    config: /(^|\/)config\/(config|database)\.(c?js|json)$|^\.sequelizerc$/,
    migrations: { usually: ['migrations'], setting: /migrations-path/ },
    seeds: { verb: 'db:seed', usually: ['seeders'], setting: /seeders-path/ },
  },
  {
    package: '@mikro-orm/cli',
    program: /\bmikro-orm(-esm)?\s/,
    command: 'mikro-orm',
    verb: 'migration:up',
    applies: /migration:up/,
    config: /(^|\/)mikro-orm\.config\.\w+$/,
    migrations: { usually: ['migrations'], setting: /\b(path(Ts)?|migrationsList)/ },
  },
  {
    package: 'kysely-ctl',
    program: /\bkysely\s/,
    command: 'kysely',
    verb: 'migrate:latest',
    applies: /migrate[: ]latest/,
    config: /(^|\/)kysely\.config\.\w+$/,
    migrations: { usually: ['migrations'], setting: /\b(migrationFolder|provider|migrator)/ },
  },
  {
    package: 'node-pg-migrate',
    program: /\bnode-pg-migrate(\.m?js)?\s/,
    verb: 'up',
    applies: /\sup\s/,
    migrations: { usually: ['migrations'] },
  },
  {
    package: 'dbmate',
    program: /\bdbmate\s/,
    command: 'dbmate --no-dump-schema',
    verb: 'up',
    applies: /\s(up|migrate)\s/,
    migrations: { usually: ['db/migrations'] },
  },
]

export const MIGRATION_FILE =
  /(^|\/)(migrations?|drizzle)\/.*\d.*\.(sql|[cm]?[jt]s)$|meta\/_journal\.json$/i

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
