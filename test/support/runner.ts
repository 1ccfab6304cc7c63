// Drives the committed bundles as the GitHub runner does, from a copy that has no node_modules.
import { cpSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'
import { parse } from 'yaml'
import { folder, ROOT, start } from './process.ts'

export const manifest = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'))
export const ACTION_NODE = resolve(ROOT, process.env.ACTION_NODE ?? process.execPath)

const pairs = (text) =>
  Object.fromEntries([...text.matchAll(/^(.+?)<<(.+)\n([^]*?)\n\2$/gm)].map((m) => [m[1], m[3]]))

export function job(env = {}) {
  const checkout = folder()
  cpSync(join(ROOT, 'dist/action'), join(checkout, 'dist/action'), { recursive: true })
  const temp = folder()

  async function step(entry, inputs, state, within = []) {
    const files = { ENV: '', PATH: '', OUTPUT: '', STATE: '', STEP_SUMMARY: '' }
    const dir = folder(files)
    const variables = [
      ...Object.keys(files).map((name) => [`GITHUB_${name}`, join(dir, name)]),
      ...Object.entries(manifest.inputs).map(([name, input]) => [
        `INPUT_${name.toUpperCase()}`,
        inputs[name] ?? input.default ?? '',
      ]),
      ...Object.entries(state).map(([name, value]) => [`STATE_${name}`, value]),
    ]
    const [program, ...args] = [...within, ACTION_NODE, resolve(checkout, entry)]
    const result = await start(program, args, {
      cwd: temp,
      env: { ...env, RUNNER_TEMP: temp, TMPDIR: temp, ...Object.fromEntries(variables) },
    })
    const read = (name) => readFileSync(join(dir, name), 'utf8')
    Object.assign(env, pairs(read('ENV')))
    return {
      ...result,
      outputs: pairs(read('OUTPUT')),
      path: read('PATH').split('\n').filter(Boolean),
      state: pairs(read('STATE')),
      summary: read('STEP_SUMMARY'),
    }
  }

  return {
    env,
    temp,
    /** `within` is a command that runs the main step. */
    async uses(inputs = {}, mainFile = manifest.runs.main, within = []) {
      const main = await step(mainFile, inputs, {}, within)
      let ended
      const post = () => (ended ??= step(manifest.runs.post, inputs, main.state))
      onTestFinished(async () => {
        const state = Object.entries(main.state).map(([name, value]) => [`STATE_${name}`, value])
        if (!ended)
          await start(ACTION_NODE, [join(checkout, manifest.runs.post)], {
            env: Object.fromEntries(state),
            cleanUp: false,
          })
      })
      return { ...main, post }
    },
  }
}
