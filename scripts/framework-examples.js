// Sets up a copy of a framework's example to run offline on Debian's packages, for its test and its timing.
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const MAVEN_REPOSITORY = '/usr/share/maven-repo'
const MAVEN_ARTIFACTS = {
  postgresql: 'org/postgresql/postgresql',
  junit: 'org/junit/jupiter/junit-jupiter-engine',
  resources: 'org/apache/maven/plugins/maven-resources-plugin',
  compiler: 'org/apache/maven/plugins/maven-compiler-plugin',
  surefire: 'org/apache/maven/plugins/maven-surefire-plugin',
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
    fs.writeFileSync(join(folder, name), text)
  }
}

/** The command under that heading of the docs. npx would look for the package in a registry. */
export function documentedCommand(heading) {
  const page = fs.readFileSync(join(ROOT, 'docs/other-languages.md'), 'utf8')
  return new RegExp(`^## ${heading}\n[^]*?\`\`\`sh\n(.*)`, 'm').exec(page)[1].replace('npx ', '')
}

/** Copies it into the empty `folder`, and returns where and with which variables its command runs. */
export function copyExample(heading, folder) {
  const cwd = join(folder, 'app')
  const bin = join(folder, 'bin')
  fs.cpSync(join(ROOT, 'examples', heading.toLowerCase()), cwd, { recursive: true })
  fs.mkdirSync(bin)
  fs.symlinkSync(join(ROOT, 'dist/cli.js'), join(bin, 'schema-janitor'))
  fs.symlinkSync(process.env.PYTHON ?? '/usr/bin/python3', join(bin, 'python3'))
  if (heading === 'Go') {
    const pq = 'github.com/lib/pq'
    writeFiles(cwd, { 'go.work': `go 1.19\nuse .\nreplace ${pq} => /usr/share/gocode/src/${pq}\n` })
  }
  if (heading === 'JDBC') {
    const repository = join(folder, 'maven')
    execFileSync('cp', ['-rs', MAVEN_REPOSITORY, repository])
    const versions = Object.entries(MAVEN_ARTIFACTS).map(([name, path]) => {
      const version = fs.readdirSync(join(repository, path)).find((each) => /^[\d.]+$/.test(each))
      return `-D${name}.version=${version}`
    })
    writeFiles(cwd, {
      '.mvn/maven.config': ['-B', '-o', `-Dmaven.repo.local=${repository}`, ...versions].join('\n'),
      '.mvn/jvm.config': '-XX:TieredStopAtLevel=1',
    })
  }
  return { cwd, env: { PATH: bin + delimiter + process.env.PATH, GOPROXY: 'off' } }
}
