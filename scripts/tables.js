// Writes the tables of inputs and flags into the docs, from action.yml and --help.
// With --check, fails instead if one is out of date.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { format } from 'prettier'
import { parse } from 'yaml'

const action = parse(readFileSync('action.yml', 'utf8'))
const described = (entries) =>
  Object.entries(entries).map(([name, { description }]) => [name, description])

function flags(command) {
  const help = execFileSync(process.execPath, ['dist/cli.js', command, '--help'], {
    encoding: 'utf8',
  })
  return help
    .slice(help.indexOf('Options:'))
    .split(/\n(?= {2,6}-)/)
    .slice(1)
    .map((entry) => /^((?:-\w, )?--\S+) (.*?) ?\[(\w+)\]$/.exec(entry.trim().replace(/\s+/g, ' ')))
    .filter(([, flag]) => !['--help', '--version'].includes(flag))
    .map(([, flag, meaning, type]) => [type === 'boolean' ? flag : `${flag} <value>`, meaning])
}

/** Each flag stands once: these commands' sections name the ones that they share. */
const SHARED = {
  list: ['--database-url', '--prefix', '--json'],
  create: flags('test').map(([flag]) => flag.split(' ')[0]),
  test: flags('create').map(([flag]) => flag.split(' ')[0]),
}

function table(name) {
  const [title, rows] =
    name === 'inputs'
      ? ['Input', described(action.inputs)]
      : name === 'outputs'
        ? ['Output', described(action.outputs)]
        : ['Flag', flags(name).filter(([flag]) => !SHARED[name]?.includes(flag.split(' ')[0]))]
  return [
    `| ${title} | Meaning |`,
    '| --- | --- |',
    ...rows.map(([key, text]) => `| \`${key}\` | ${text.replaceAll('*', '\\*')} |`),
  ].join('\n')
}

for (const page of readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)) {
  const text = readFileSync(page, 'utf8')
  const filled = text.replace(
    /(<!-- table: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, open, name, close) => `${open}\n\n${table(name)}\n\n${close}`,
  )
  const current =
    filled === text
      ? text
      : await format(filled, { parser: 'markdown', embeddedLanguageFormatting: 'off' })
  if (current === text) continue
  if (process.argv.includes('--check'))
    throw new Error(`${page} is out of date. Run \`npm run tables\`.`)
  writeFileSync(page, current)
}
