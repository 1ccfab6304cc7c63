// Works out `cache`: the files that a command of migrations reads. A list that misses one would keep a
// stale template, so any doubt gives no list at all.
import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import { MIGRATION_FILE, type Folder } from './conventions.ts'
import { toolIn } from './migrations.ts'
import type { Project } from './project.ts'
import { programsOf } from './scripts.ts'

/** A path from the project's folder, or undefined for one that could not be worked out. */
type Input = string | undefined

const PATH_FLAG =
  /\s(?:-[cdfm]|--(?!no-|env)[\w-]*(?:dir\w*|path|file|config|schema|Source|cwd))[= ]["']?([^\s"']+)/g
const STRING = /'[^']*'|"[^"]*"|`[^`]*`/g
/** A setting's value, or one item of its list. */
const VALUE = /(?:'[^']*'|"[^"]*"|`[^`]*`|\((?:[^()]|\(\))*\)|[^,{}[\]\n('"`])+/g
/** All that may stand around the strings of a path, as in path.join(__dirname, 'migrations'). */
const JOINING = /^(path|join|resolve|__dirname|import\.meta\.dirname|process\.cwd|[\s.,+()])*$/
/** Code that does this can give another result from the same text. */
const LOOKS_AROUND =
  /\b(fs|child_process|process\.env|Date\.now|Math\.random|faker)\b|new Date\(\)|\bimport\((?!["']\w)|\brequire\((?!["'])/

const isIn = (file: string, path: string): boolean => `${file}/`.startsWith(`${path}/`)

export function findCache(project: Project, command: string): string[] | undefined {
  const programs = programsOf(project, command)
  const inputs = programs.flatMap((text) => inputsOf(project, text))
  // What a script does is written in package.json.
  if (programs.join(' && ') !== command) inputs.push(project.manifestFile)
  const paths = [...new Set(inputs)].filter((path) => path !== undefined)
  const isListed = (file: string): boolean => paths.some((path) => isIn(file, path))
  const inFolders = project
    .findAll(/\.[cm]?[jt]s$/)
    .filter((f) => !paths.includes(f) && isListed(f))
  const isPackage = (name: string): boolean =>
    isBuiltin(name) ||
    /^[\^~>]?=?\d/.test(project.rangeOf(/^(@[^/]*\/)?[^/]*/.exec(name)![0]) ?? '')
  const standsAlone = (file: string): boolean =>
    project.isReadable(file) &&
    !LOOKS_AROUND.test(project.readCode(file)) &&
    project.importsOf(file).every((name) => isPackage(name) || isListed(posix.normalize(name)))
  const isComplete =
    programs.length > 0 &&
    inputs.every((path) => path && project.holds(path)) &&
    project.findAll(MIGRATION_FILE).every(isListed) &&
    inFolders.every(standsAlone)
  return isComplete ? paths : undefined
}

/** What one program reads: its folder, its settings, and whatever its flags name. */
function inputsOf(project: Project, text: string): Input[] {
  const tool = toolIn(text)
  const seeds = tool?.seeds && text.includes(tool.seeds.verb) ? tool.seeds : undefined
  const folder = seeds ?? (tool?.applies.test(`${text} `) && tool.migrations)
  if (!tool || !folder || /[$`]|MIGRAT\w*=/.test(text)) return [undefined]
  const flags = text.slice(`${text} `.search(tool.program))
  const named = [...flags.matchAll(PATH_FLAG)].map(([, path]) => posix.join(path!, '.'))
  const own = [
    ...project.findAll(tool.config),
    ...named.filter((path) => project.files.includes(path)),
  ]
  const imported = own
    .flatMap((file) => project.importsOf(file).filter((name) => name.startsWith('.')))
    .map((path) => project.moduleAt(path))
  if (imported.includes(undefined)) return [undefined]
  // Settings may go on in another file.
  const more = imported.filter((file) => /migrat|seed/i.test(project.readCode(file!))) as string[]
  const configs = [...own, ...more]
  const folders = [
    ...foldersOf(project, folder, configs),
    ...named.filter((path) => !configs.includes(path)),
  ]
  return folders.length > 0 ? [...folders, ...configs] : [undefined]
}

/** Tools differ in whether a path starts from their settings or from the project, so both count. */
function foldersOf(project: Project, { usually, setting }: Folder, configs: string[]): Input[] {
  const existing = (path: string, files: string[]): string[] =>
    ['.', ...files.map((file) => posix.dirname(file))]
      .map((base) => posix.join(base, path, '.'))
      .filter((each) => project.holds(each))
  const inSettings = configs.flatMap((file) =>
    valuesOf(setting, project.readCode(file)).flatMap((value) => {
      const path = pathIn(value)
      const found = path ? existing(path, [file]) : []
      return found.length > 0 ? found : [undefined]
    }),
  )
  return [...inSettings, ...usually.flatMap((path) => existing(path, configs))]
}

/** As source text, for each time that the setting is given. */
function valuesOf(setting: RegExp | undefined, code: string): string[] {
  if (!setting) return []
  const given = new RegExp(`${setting.source}["']?\\s*(?::\\s*(?<rest>\\[[^\\]]*|.*)|[,}])`, 'g')
  return [...code.matchAll(given)].flatMap(({ groups }) => {
    const rest = groups!.rest ?? ''
    const values = rest.match(VALUE)?.filter((value) => value.trim()) ?? ['']
    return rest.startsWith('[') ? values : values.slice(0, 1)
  })
}

/** Up to its first wildcard. */
function pathIn(value: string): string | undefined {
  if (!JOINING.test(value.replace(STRING, ''))) return undefined
  const parts = value.match(STRING)?.map((text) => text.slice(1, -1).replace('${__dirname}', '.'))
  const path = parts?.join('/')
  return path?.includes('$') ? undefined : path?.replace(/[^/]*[*{].*/, '')
}
