// Collects the variables that a project sets or reads. Their values serve to tell what each is for,
// and never leave variables.ts.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parse } from 'dotenv'
import type { Project } from './project.ts'
import type { Step } from './scripts.ts'

export interface Setting {
  file: string
  name: string
  /** Empty if it is not known. */
  value: string
}

const ENV_FILE = /^(\.env([._-].*)?|[\w.-]+\.env|env\.(example|sample|template))$/
const NOT_FOR_TESTS = /prod|stag|vault|keys|\.[cm]?[jt]s$/
const REFERENCE = /\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)/g
/** The name in `env.A`, `env['A']`, `env("A")`, `use_env_variable: 'A'` and `{ A } = process.env`. */
const READS =
  /\b(?=[A-Z])(?:(?<=\benv(?:\??\.|[[(]["']|_variable\W+))\w+|\w+(?=[^{};]{0,500}\}\s*=\s*process\.env\b))/g

const CONNECTS =
  /(^|\/)(db|database|pg|postgres|connection|pool|config|env|(test|jest|vitest)?[._-]?setup)([._-]?(config|client|connection))?(\/(index|client|config))?\.[cm]?[jt]s$/i
const MOST_CONNECTION_FILES = 30

/** Files whose names suggest that they make the app's connection. */
export function connectionFiles(project: Project): string[] {
  return project
    .findAll(CONNECTS)
    .slice(0, MOST_CONNECTION_FILES)
    .filter((file) => project.isReadable(file))
}

/** Whether the app asks for TLS whatever its environment. */
export function needsTls(project: Project, code: string[]): boolean {
  return code
    .map((file) => project.readCode(file))
    .some((text) => /\bssl:\s*(true|\{)/.test(text) && !/prod|NODE_ENV|env\W+\w*SSL/i.test(text))
}

/** `code` are files that may read a variable which no .env file has. */
export function readSettings(project: Project, code: string[], steps: Step[]): Setting[] {
  const inFiles = envFiles(project).flatMap((file) => {
    const values = new Map(Object.entries(parse(project.read(file))))
    return [...values].map(([name, value]) => ({ file, name, value: expand(value, values) }))
  })
  const inScripts = steps.flatMap(({ text }) =>
    [...text.matchAll(/(?<=^|\s)([A-Z]\w*)=["']?([^\s"']*)/g)].map(([, name, value]) => ({
      file: 'package.json',
      name: name!,
      value: value!,
    })),
  )
  const inCode = code.flatMap((file) =>
    [...project.readCode(file).matchAll(READS)].map(([name]) => ({ file, name, value: '' })),
  )
  return [...inFiles, ...inScripts, ...inCode].filter(({ name }) => /^[a-z_]\w*$/i.test(name))
}

function envFiles({ folder, monorepoRoot = folder }: Project): string[] {
  return [...new Set([folder, join(folder, 'prisma'), monorepoRoot])]
    .filter((each) => existsSync(each))
    .flatMap((each) =>
      readdirSync(each)
        .sort()
        .filter((name) => ENV_FILE.test(name) && !NOT_FOR_TESTS.test(name))
        .map((name) => join(each, name)),
    )
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => relative(folder, path))
}

/** As dotenv-expand does, two deep, which is as far as people go and cannot loop. */
function expand(value: string, values: Map<string, string>): string {
  const once = (text: string): string =>
    text
      .slice(0, 1000)
      .replace(
        REFERENCE,
        (_, braced?: string, otherwise?: string, bare?: string) =>
          values.get(braced ?? bare!)?.slice(0, 1000) || otherwise || '',
      )
  return once(once(value))
}
