// A project as `init` sees it: its package.json and the names of its files. Nothing of it is run.
import { existsSync, readdirSync, type Dirent } from 'node:fs'
import { dirname, join, posix, resolve } from 'node:path'
import { readText } from '../support/read-text.ts'
import { usageError } from '../support/errors.ts'

/** The limit for each file that is read. */
const MOST_MEGABYTES = 1
const DEEPEST_FOLDER = 5
const MOST_FILES = 50_000
const NOT_SOURCE = /^(\.(?!config$).*|node_modules|dist|build|coverage|vendor|target|venv)$/

const IMPORT =
  /(?:^(?:import|export|\})(?! type )(?:[^\n="'`(]*from)?\s*|\brequire\()["']([^"']+)/gm

interface Manifest {
  version?: string
  type?: string
  scripts?: Record<string, unknown>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  workspaces?: unknown
  devEngines?: { packageManager?: { name?: string } }
  jest?: unknown
}

export class Project {
  readonly folder: string
  /** From the folder, with forward slashes, the shallowest first. */
  readonly files: string[]
  readonly manifest: Manifest
  readonly manifestFile: string
  readonly scripts: Map<string, string>

  /** `inner` is a folder below package.json's that the tests run in. Paths start from there. */
  constructor(
    root: string,
    readonly inner = '',
  ) {
    this.folder = resolve(root, inner)
    if (!existsSync(this.folder)) throw usageError(`${join(root, inner)} does not exist.`)
    this.manifestFile = posix.relative(posix.join('/', inner), '/package.json')
    this.files = listFiles(this.folder)
    this.manifest = readManifest(resolve(root)) ?? {}
    this.scripts = new Map(
      Object.entries(this.manifest.scripts ?? {}).filter(
        (entry): entry is [string, string] => typeof entry[1] === 'string',
      ),
    )
  }

  find(name: RegExp): string | undefined {
    return this.findAll(name)[0]
  }

  findAll(name: RegExp | undefined): string[] {
    return this.files.filter((file) => name?.test(file))
  }

  /** Whether that is a file, or a folder with files in it. */
  holds(path: string): boolean {
    return this.files.some((file) => `${file}/`.startsWith(`${path}/`))
  }

  /** The names of packages, and paths that start from the project with `./`. */
  importsOf(file: string): string[] {
    return [...this.readCode(file).matchAll(IMPORT)].map(([, name]) =>
      name!.startsWith('.') ? `./${posix.join(posix.dirname(file), name!)}` : name!,
    )
  }

  /** The project's own files among them. */
  filesImportedBy(file: string): string[] {
    return this.importsOf(file).flatMap((path) => this.moduleAt(path) ?? [])
  }

  /** The file that such a path stands for. */
  moduleAt(path: string): string | undefined {
    const stem = (file: string): string => file.replace(/(\/index)?\.([cm]?[jt]s|json)$/, '')
    return this.files.find((file) => `./${stem(file)}` === stem(path) && this.isReadable(file))
  }

  read(file: string): string {
    return readText(resolve(this.folder, file), MOST_MEGABYTES)
  }

  /** Without the lines that are comments. */
  readCode(file: string): string {
    return this.read(file).replace(/^[ \t]*(\/\/|\/?\*).*/gm, '')
  }

  isReadable(file: string): boolean {
    try {
      return this.read(file) !== ''
    } catch {
      return false
    }
  }

  has(name: string): boolean {
    return this.rangeOf(name) !== undefined || this.majorOf(name) !== undefined
  }

  /** The major version of a package that is installed here or further up, or else is asked for. */
  majorOf(name: string): number | undefined {
    const installed = foldersUp(this.folder)
      .map((folder) => readManifest(join(folder, 'node_modules', name)))
      .find(Boolean)
    const digits = /\d+/.exec(installed?.version ?? this.rangeOf(name) ?? '')
    return digits ? Number(digits[0]) : undefined
  }

  rangeOf(name: string): string | undefined {
    return this.manifest.devDependencies?.[name] ?? this.manifest.dependencies?.[name]
  }

  /** This folder, or one above it, if that is the root of a monorepo. */
  get monorepoRoot(): string | undefined {
    return foldersUp(this.folder).find(
      (folder) =>
        existsSync(join(folder, 'pnpm-workspace.yaml')) || readManifest(folder)?.workspaces,
    )
  }

  get repositoryRoot(): string | undefined {
    return foldersUp(this.folder).find((folder) => existsSync(join(folder, '.git')))
  }

  /** npm comes with Node, and runs any project's scripts unless the project forbids it. */
  get scriptRunner(): string {
    if (foldersUp(this.folder).some((folder) => existsSync(join(folder, '.pnp.cjs')))) return 'yarn'
    const wanted = this.manifest.devEngines?.packageManager?.name
    return ['pnpm', 'yarn', 'bun'].find((name) => name === wanted) ?? 'npm'
  }
}

function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))]
}

function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json')
  if (!existsSync(file)) return undefined
  const text = readText(file, MOST_MEGABYTES)
  try {
    const manifest: unknown = JSON.parse(text)
    if (manifest?.constructor === Object) return manifest
  } catch {
    // The parser's message would quote the file.
  }
  throw usageError(`${file} is not a valid JSON object.`)
}

function listFiles(root: string): string[] {
  const files: string[] = []
  const folders = ['']
  for (const folder of folders) {
    if (files.length > MOST_FILES) break
    for (const entry of entriesOf(join(root, folder))) {
      const path = folder + entry.name
      if (!entry.isDirectory()) files.push(path)
      else if (!NOT_SOURCE.test(entry.name) && path.split('/').length <= DEEPEST_FOLDER)
        folders.push(`${path}/`)
    }
  }
  return files
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch {
    // A database's own data folder, say, which belongs to another user.
    return []
  }
}
