// Reads the scripts of package.json as far as `init` needs: their steps, and which call which.
import type { Project } from './project.ts'

/** One command of a script, between && and the like. */
export interface Step {
  script: string
  text: string
  start: number
}

/** Quoted text, an escape, $(…) and a redirection such as 2>&1 may hold what looks like a separator. */
const STEP = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|\$\([^)]*\)|[<>]&|&>|[^&|;\n])+/g
const CALL = /(?<=^|\s)(?:npm|pnpm|yarn|bun)\s+(?:(?:run|run-script|-s|--silent)\s+)*([\w:.-]+)/
const ELSEWHERE = /\s(-w|-C|--workspaces?|--filter|--prefix|--cwd)\b/

export function stepsOf(script: string, text: string): Step[] {
  return [...text.matchAll(STEP)]
    .map(({ 0: step, index }) => ({ script, text: step.trim(), start: index + step.search(/\S/) }))
    .filter((step) => step.text)
}

/** What `npm run <script>` runs, with its pre and post scripts. */
export function stepsWithHooks({ scripts }: Project, script: string): Step[] {
  return [`pre${script}`, script, `post${script}`].flatMap((name) =>
    stepsOf(name, scripts.get(name) ?? ''),
  )
}

export function calledScript({ scripts }: Project, command: string): string | undefined {
  const name = CALL.exec(command)?.[1]
  return name !== undefined && scripts.has(name) && !ELSEWHERE.test(command.split(' -- ')[0]!)
    ? name
    : undefined
}

/** The command and all that it calls. Each ends in the arguments that were passed on to it. */
export function expand(project: Project, command: string, seen = new Set<string>()): string[] {
  const name = calledScript(project, command)
  if (name === undefined || seen.has(name)) return [command]
  seen.add(name)
  const call = CALL.exec(command)!
  const passed = command.slice(call.index + call[0].length).replace(/\s--(?=\s)/, '')
  const called = stepsWithHooks(project, name).flatMap(({ script, text }) =>
    expand(project, script === name ? text + passed : text, seen),
  )
  return [command, ...called]
}

/** What a line of shell comes to, once each call of a script is replaced by that script's steps. */
export function programsOf(project: Project, command: string): string[] {
  return stepsOf('', command)
    .flatMap(({ text }) => expand(project, text))
    .filter((text) => !calledScript(project, text))
}

/** The script with the new text of some steps. One whose text is empty is taken out. */
export function replaceSteps(text: string, changed: Step[]): string {
  const steps = stepsOf('', text)
  let result = ''
  for (const [index, { start, text: step }] of steps.entries()) {
    const now = changed.find((each) => each.start === start)?.text ?? step
    const previous = steps[index - 1]
    const separator = previous ? text.slice(previous.start + previous.text.length, start) : ''
    if (now) result += (result && separator) + now
  }
  return result
}

/** One argument, for sh and, where it can be, for Windows' cmd too. */
export function shellWord(text: string): string {
  if (/^[\w:./=@{}-]+$/.test(text) && !text.includes('..')) return text
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`
}
