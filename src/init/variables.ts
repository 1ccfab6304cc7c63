// Decides which of a project's variables lead to its database. A name is split into words: one says
// which part of a connection it holds, some say nothing (DB, TEST), and the rest name its set. So
// DB_HOST and TEST_DATABASE_URL are in the nameless set, and REPORTS_DB_PORT is in REPORTS.
import { listSome } from '../support/text.ts'
import type { Setting } from './settings.ts'

type Part = 'url' | 'host' | 'port' | 'user' | 'password' | 'database'

interface Variable extends Setting {
  part: Part
  set: string
  /** Its name says that it is about a database, as DB_PORT does and PORT does not. */
  isMarked: boolean
}

export interface FoundVariables {
  variables: Record<string, string>
  /** Where they were found. */
  files: string[]
  notes: string[]
}

const PARTS: [Part, RegExp][] = [
  ['url', /^(URL|URI|DSN|CONNECTION|CONN|STRING|CONNECTIONSTRING)$/],
  ['host', /^(HOST|HOSTNAME|SERVER|ADDRESS)$/],
  ['port', /^PORT$/],
  ['password', /^(PASSWORD|PASS|PASSWD|PWD|PW)$/],
  ['user', /^(USER|USERNAME)$/],
  ['database', /^(NAME|DB|DATABASE)$/],
]
const MARK = /^(DB|DATABASE|PG|POSTGRES(QL)?|POSTGRE|PSQL|SQL|TYPEORM|ORM)$/
const SAYS_NOTHING =
  /^(TEST(ING|S)?|E2E|CI|DEV(ELOPMENT)?|LOCAL|MIGRAT(E|IONS?)|DIRECT|UNPOOLED|NON|POOL(ED|ING|ER)|PRISMA|MIKRO)$/
const NOT_A_DATABASE =
  /SCHEMA|TABLE|CONTAINER|VOLUME|SERVICE|DIALECT|DRIVER|PROD|STAG|^(USE|SKIP|RESET|SEED|SYNC|MOCK|INIT|DROP|LOG|DEBUG|ENABLE)$/
const OTHER_SERVER = /REDIS|VALKEY|MONGO|MYSQL|MARIA|MSSQL|SQLITE|INFLUX|CLICKHOUSE|ELASTIC|NEO4J/
const OTHER_PORTS = ['6379', '27017', '3306', '1433']
const POSTGRES_URL = /^postg\w+:\/\//i
/** These name the test's database without being asked to. */
const ALWAYS_SET = /^(DATABASE_URL|PG(HOST|PORT|USER|PASSWORD|DATABASE))$/

export function findVariables(settings: Setting[]): FoundVariables {
  // A server's URL from which the others are made names no database itself.
  const isStem = ({ value: stem }: Setting): boolean =>
    POSTGRES_URL.test(stem) && settings.some(({ value }) => value.startsWith(`${stem}/`))
  const all = settings.flatMap((setting) => (isStem(setting) ? [] : (classify(setting) ?? [])))
  const sets = [...new Set(all.map(({ set }) => set))].map((name) =>
    all.filter(({ set }) => set === name),
  )
  const isOtherServer = (set: Variable[]): boolean =>
    OTHER_SERVER.test(set[0]!.set) ||
    set.some((each) => each.part === 'port' && isOwn(each) && OTHER_PORTS.includes(each.value))
  const databases = sets.filter(
    (set) => !isOtherServer(set) && set.some(({ part }) => part === 'url' || part === 'database'),
  )
  const first = databases.length === 1 ? databases[0] : databases.find(([each]) => !each!.set)
  const isFirst = (set: Variable[]): boolean =>
    set === first || databasesOf(set).some((name) => databasesOf(first ?? []).includes(name))
  // In REPORTS_DB_NAME beside DB_HOST, the server's variables are shared.
  const isShared = (set: Variable[]): boolean => !!first && !set[0]!.set && !isOtherServer(set)
  const ours = sets
    .filter((set) => (databases.includes(set) ? isFirst(set) : isShared(set)))
    .flatMap(withoutStrangers)
    .filter(({ name }) => !ALWAYS_SET.test(name))

  const notes = databases
    .filter((set) => !isFirst(set))
    .map(withoutStrangers)
    .map(
      (set) =>
        `${namesOf(set)}: left alone, as ${first ? 'a second database' : 'one of several databases'}. If it is the one that migrations build, add ${asOption(set)} to variables. If tests use it as it is, list its name in allow.`,
    )
  const redis = settings.filter(({ name, value }) => /REDIS|^rediss?:/i.test(`${value} ${name}`))
  if (redis.length > 0) notes.push(`${namesOf(redis)}: left alone. Tests still share Redis.`)
  return {
    variables: Object.fromEntries(ours.map(({ name, part }) => [name, `{${part}}`])),
    files: [...new Set(ours.map(({ name }) => ours.find((each) => each.name === name)!.file))],
    notes,
  }
}

function classify(setting: Setting): Variable | undefined {
  const { name, value } = setting
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toUpperCase()
    .replace(/(?<=^|_)(PG|DB)(?=HOST|PORT|USER|PASS|DATABASE|NAME|URL|URI)/g, '$1_')
    .split('_')
    .filter((word) => word && !SAYS_NOTHING.test(word))
  const isMarked = words.some((word) => MARK.test(word))
  const set = words
    .filter((word) => !MARK.test(word) && !PARTS.some(([, pattern]) => pattern.test(word)))
    .join('_')
  if (NOT_A_DATABASE.test(set)) return undefined
  if (POSTGRES_URL.test(value)) return { ...setting, part: 'url', set, isMarked: true }
  const part = PARTS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0]
  if (!part || (part !== 'password' && /^(\w[\w+]*:\/|file:|:memory:)/.test(value)))
    return undefined
  // An example may leave a URL empty, or say <your URL>. DB_CONNECTION=pg is none.
  if (part === 'url' && !(isMarked && (/UR[LI]|DSN|STRING/i.test(name) || !value))) return undefined
  if (part === 'database') {
    // DB_NAME and REPORTS_DB are names. DB_SSL, APP_NAME and RESET_DB=true are not.
    const isName = words.includes('NAME') || /^(DB|DATABASE)$/.test(words.at(-1)!)
    if (!isMarked || !isName || /^(true|false|\d+)$|\.(db|sqlite3?)$/i.test(value)) return undefined
  }
  return { ...setting, part, set, isMarked }
}

const isOwn = ({ isMarked, set }: Variable): boolean => isMarked || set !== ''

/** HOST, USER and PASSWORD are the app's own unless the set has no others. PORT must be 5432 too. */
function withoutStrangers(set: Variable[]): Variable[] {
  const has = (part: Part): boolean => set.some((each) => each.part === part && isOwn(each))
  return set.filter(
    (each) =>
      isOwn(each) ||
      (has('database') &&
        !has('url') &&
        !has(each.part) &&
        (each.part !== 'port' || each.value === '5432')),
  )
}

function databasesOf(set: Variable[]): string[] {
  return set.flatMap(({ part, value }) => {
    const name = part === 'url' ? /\/\/.*\/([^/?]+)(\?|$)/.exec(value)?.[1] : value
    // Many servers have a database of that name.
    return name && name !== 'postgres' && ['url', 'database'].includes(part) ? [name] : []
  })
}

const namesOf = (settings: Setting[]): string =>
  listSome([...new Set(settings.map(({ name }) => name))])

const asOption = (set: Variable[]): string =>
  [...new Set(set.map(({ name, part }) => `${name}: '{${part}}'`))].join(', ')
