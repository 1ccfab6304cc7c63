// Draws docs/first-run.svg: installs the packed package in a small project, runs the README's commands in a
// terminal, and draws what the terminal then shows. Only the project's temporary path is replaced. Needs `script`.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import xterm from '@xterm/headless'

const [COLUMNS, ROWS] = [132, 60]
const [CELL, LINE, MARGIN] = [7.8, 18, 16]
const COLOURS = [
  '#0d1117',
  '#ff7b72',
  '#3fb950',
  '#d29922',
  '#58a6ff',
  '#bc8cff',
  '#39c5cf',
  '#e6edf3',
]
const DIM = '#8b949e'

const outer = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'picture-')))
process.once('exit', () => fs.rmSync(outer, { recursive: true }))
const cwd = join(outer, 'shop')
fs.cpSync('examples/migrations', join(cwd, 'migrations'), { recursive: true })
const TEST = `import pg from 'pg'
import { expect, test } from 'vitest'
test('starts with no users', async () => {
  const client = await new pg.Client(process.env.DATABASE_URL).connect()
  const { rows } = await client.query("insert into users (name) values ('Ada') returning id")
  await client.end()
  expect(rows).toEqual([{ id: 1 }])
})`
for (const name of ['orders', 'users']) fs.writeFileSync(join(cwd, `${name}.test.js`), TEST)
fs.writeFileSync(
  join(cwd, 'package.json'),
  JSON.stringify({ type: 'module', scripts: { test: 'vitest run' } }),
)
const npm = (args, options) =>
  execFileSync('npm', [...args, '--silent'], { encoding: 'utf8', ...options })
const tarball = join(outer, npm(['pack', '--pack-destination', outer]).trim())
npm(['install', '--save-dev', tarball, 'pg', 'vitest@4'], { cwd })

const terminal = new xterm.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true })
const show = (text) => new Promise((resolve) => terminal.write(text, resolve))
const { PATH, HOME, SCHEMA_JANITOR_CACHE } = process.env
const env = {
  PATH,
  HOME,
  SCHEMA_JANITOR_CACHE,
  TERM: 'xterm',
  npm_config_progress: 'false',
  npm_config_update_notifier: 'false',
}

for (const command of ['npx schema-janitor init', 'npm test']) {
  const line = `stty cols ${COLUMNS} rows ${ROWS}; exec ${command}`
  const session = spawn('script', ['-qec', line, '/dev/null'], { cwd, env })
  let output = ''
  session.stdout.setEncoding('utf8').on('data', (text) => {
    output += text
    if (/\(y\/N\)|\[y\/N\]/.test(text)) session.stdin.write('y\r')
  })
  const [code] = await once(session, 'close')
  if (code !== 0) throw new Error(output)
  await show(`\x1b[32m$\x1b[0m \x1b[1m${command}\x1b[0m\r\n${output.replaceAll(cwd, '~/shop')}`)
  if (command !== 'npm test') await show('\r\n')
}

/** One row, as a text element with a span for each stretch of one colour. */
function draw(row, y) {
  const spans = []
  for (let x = 0; x < row.translateToString(true).length; x++) {
    const cell = row.getCell(x)
    // A label on a coloured background is drawn in that colour.
    const index = cell.isBgPalette()
      ? cell.getBgColor()
      : cell.isFgPalette()
        ? cell.getFgColor()
        : 7
    const style = `fill="${cell.isDim() || index === 8 ? DIM : COLOURS[index % 8]}"${cell.isBold() ? ' font-weight="bold"' : ''}`
    if (spans.at(-1)?.style !== style) spans.push({ style, text: '' })
    spans.at(-1).text += (cell.getChars() || ' ').replace(
      /[&<>]/,
      (char) => `&#${char.charCodeAt(0)};`,
    )
  }
  const parts = spans.map(({ style, text }) => `<tspan ${style}>${text}</tspan>`)
  return `<text x="${MARGIN}" y="${MARGIN + LINE * (y + 0.75)}" xml:space="preserve">${parts.join('')}</text>`
}

const { active } = terminal.buffer
const rows = Array.from({ length: active.length }, (_, y) => active.getLine(y))
rows.length = rows.findLastIndex((row) => row.translateToString(true)) + 1
const [width, height] = [COLUMNS * CELL + 2 * MARGIN, rows.length * LINE + 2 * MARGIN]
fs.writeFileSync(
  process.argv[2] ?? 'docs/first-run.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="12.9">
<rect width="100%" height="100%" rx="8" fill="${COLOURS[0]}"/>
${rows.map(draw).join('\n')}
</svg>
`,
)
