import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The licence of every package that has code in an esbuild bundle. */
export function licenceNotices(metafile) {
  const folders = Object.values(metafile.outputs)
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [])
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json')))
    return `${name} ${version} (${license})\n\n${licenceText(folder)}\n`
  })
  return notices.join(`\n${'-'.repeat(80)}\n\n`)
}

function licenceText(folder) {
  const read = (pattern) => {
    const file = readdirSync(folder).find((name) => pattern.test(name))
    return file && readFileSync(join(folder, file), 'utf8').replaceAll('\r', '')
  }
  const text = read(/^licen[cs]e/i) ?? /^#+ *licen[cs]e\s+([^]*)/im.exec(read(/^readme/i))?.[1]
  if (text) return text.trim()
  const { license, author } = JSON.parse(read(/^package\.json$/))
  if (!license) throw new Error(`${folder} has no licence.`)
  return `It ships no text. Its package.json names the ${license} licence${author ? ` and the author ${author.name ?? author}` : ''}.`
}
