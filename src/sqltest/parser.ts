import { Scanner, type Block } from './scanner.ts'

export interface Database {
  /** As written. */
  label: string
  line: number
  /** The SQL file behind a read-only database. */
  file?: string
  readonly: boolean
  skip?: string
}

export interface Expectation extends Block {
  kind: 'rows' | 'raw' | 'error' | 'pattern' | 'unordered'
}

export interface Test {
  name: string
  line: number
  setups: Block[]
  sql: Block
  /** Missing only from a test that is skipped. */
  expectation?: Expectation
  skip?: string
}

export interface TestFile {
  databases: Database[]
  tests: Test[]
}

const NAME = /[A-Za-z_][\w-]*(?![^\s{#])/y
const REASON = /"(?:[^"\\\n]|\\.)*"/y
/** What Turso's tests can require that PostgreSQL has too. */
const CAPABILITIES = ['trigger', 'materialized_views']
const SQLITE_CASES: Record<string, string> = {
  snapshot: "snapshot cases record SQLite's query plans",
  'snapshot-eqp': "snapshot cases record SQLite's query plans",
  matrix: 'matrix cases are checked against SQLite',
}

interface Decorators {
  line?: number
  setups: { name: string; line: number }[]
  skip?: string
}

export function parseTestFile(file: string, text: string): TestFile {
  return new Parser(file, text).parse()
}

class Parser {
  private readonly scanner: Scanner
  private readonly databases: Database[] = []
  private readonly setups = new Map<string, Block>()
  private readonly tests = new Map<string, Omit<Test, 'setups'> & Pick<Decorators, 'setups'>>()
  private decorators: Decorators = { setups: [] }
  private skipFile: string | undefined

  constructor(file: string, text: string) {
    this.scanner = new Scanner(file, text)
  }

  parse(): TestFile {
    const { scanner, databases, setups } = this
    while (!scanner.atEnd()) {
      const word = scanner.required(
        /@[\w-]+|(?:setup|test|snapshot(?:-eqp)?|matrix)(?![\w-])/y,
        'test, setup or a directive such as @database',
      )
      if (word.startsWith('@')) this.directive(word)
      else if (word === 'setup') this.setup()
      else this.test(word)
    }
    if (this.decorators.line)
      throw scanner.error('No test follows this decorator.', this.decorators.line)
    const [first] = databases
    if (!first) throw scanner.error('The file has no @database line. Add "@database :temp:".', 1)
    const odd = databases.find(({ readonly }) => readonly !== first.readonly)
    if (odd) throw scanner.error('A file cannot mix read-only and writable databases.', odd.line)
    const [setup] = setups.values()
    if (first.readonly && setup)
      throw scanner.error('A file with a read-only database cannot have setups.', setup.line)

    const tests = [...this.tests.values()].map((test) => ({
      ...test,
      skip: this.skipFile ?? test.skip,
      setups: test.setups.map(({ name, line }) => {
        const block = setups.get(name)
        if (!block) throw scanner.error(`There is no setup named ${name}.`, line)
        return block
      }),
    }))
    return { databases, tests }
  }

  private directive(word: string): void {
    const { scanner, decorators } = this
    if (word === '@database') return this.database()
    const name = (what: string): string => scanner.required(NAME, what)
    const reason = (): string => scanner.optionalOnLine(REASON)?.slice(1, -1) ?? 'no reason given'
    const isFileWide = word.includes('-file')
    if (!isFileWide) decorators.line ??= scanner.line
    let skip: string | undefined
    switch (word) {
      case '@setup':
        decorators.setups.push({ name: name('the name of a setup'), line: scanner.line })
        break
      case '@skip':
      case '@skip-file':
        skip = reason()
        break
      case '@skip-if':
      case '@skip-file-if':
        // Both conditions name a mode of Turso's runner, so neither holds here.
        scanner.required(/(?:mvcc|sqlite)\b/y, 'mvcc or sqlite')
        reason()
        break
      case '@requires':
      case '@requires-file': {
        const capability = name('a capability')
        reason()
        if (!CAPABILITIES.includes(capability)) skip = `it requires SQLite's ${capability}`
        break
      }
      case '@backend': {
        const backend = name('a back end')
        if (!['pg', 'postgres'].includes(backend)) skip = `it is for the ${backend} back end`
        break
      }
      case '@var':
        name('the name of a variable')
        scanner.textBlock()
        break
      case '@cross-check-integrity':
        break
      default:
        throw scanner.error(`Unknown directive ${word}.`)
    }
    if (isFileWide) this.skipFile ??= skip
    else decorators.skip ??= skip
  }

  private database(): void {
    const { scanner } = this
    const label = scanner.required(/\S+/y, ':temp:, :memory: or "<file.sql> readonly"')
    const marked = scanner.optionalOnLine(/readonly\b/y) !== undefined
    const database: Database = { label, line: scanner.line, readonly: true }
    if (label === ':memory:' || label === ':temp:') {
      if (marked) throw scanner.error(`${label} cannot be readonly.`)
      database.readonly = false
    } else if (/^:default(-no-rowidalias)?:$/.test(label) || /\.(db|sqlite3?)$/.test(label)) {
      database.skip = `${label} is a SQLite database`
    } else if (marked && /\.sql$/i.test(label)) {
      database.file = label
    } else {
      throw scanner.error(
        `Unknown database ${label}. Use :temp:, :memory: or "<file.sql> readonly".`,
      )
    }
    this.databases.push(database)
  }

  private setup(): void {
    const { scanner } = this
    const name = scanner.required(NAME, 'the name of the setup')
    if (this.setups.has(name)) throw scanner.error(`There is already a setup named ${name}.`)
    this.setups.set(name, scanner.sqlBlock())
  }

  private test(keyword: string): void {
    const { scanner } = this
    const { setups, skip } = this.decorators
    this.decorators = { setups: [] }
    const name = scanner.required(NAME, `the name of the ${keyword}`)
    const { line } = scanner
    if (this.tests.has(name)) throw scanner.error(`There is already a test named ${name}.`)
    const sql = scanner.sqlBlock()
    const expectation = keyword === 'test' ? this.expectation(name, line) : undefined
    const macros = /\{\{(repeat:|expr_depth_limit)/.test(sql.text)
      ? "its macros probe SQLite's limits"
      : undefined
    this.tests.set(name, {
      name,
      line,
      setups,
      sql,
      expectation,
      skip: skip ?? SQLITE_CASES[keyword] ?? macros,
    })
  }

  /** Blocks for one of Turso's back ends, as in `expect @js { … }`, are read and set aside. */
  private expectation(test: string, line: number): Expectation {
    const { scanner } = this
    let found: Expectation | undefined
    while (scanner.optional(/expect\b/y)) {
      const backend = scanner.optionalOnLine(/@\w+/y)
      const kind = scanner.optionalOnLine(/(?:raw|error|pattern|unordered)\b/y) ?? 'rows'
      if (found && !backend) throw scanner.error(`The test ${test} has a second expect block.`)
      const block = scanner.textBlock()
      if (!backend) found = { ...block, kind: kind as Expectation['kind'] }
    }
    if (!found) throw scanner.error(`The test ${test} has no expect block.`, line)
    return found
  }
}
