// What to type where `init` changes no file.
import type { Runner } from './conventions.ts'
import { optionsCode, runCommand, runInputs, type Options } from './options.ts'

export function configByHand({ id }: Runner, options: Options): string {
  const use =
    id === 'jest'
      ? `export default isolate(${optionsCode(options)}, yourConfiguration)`
      : `plugins: [isolate(${optionsCode(options)})],`
  return `import { isolate } from 'schema-janitor/${id}'\n${use}`
}

export function scriptByHand({ id, preload }: Runner, options: Options): string {
  const register = preload ? ` ${preload} schema-janitor/register` : ''
  return `${runCommand({ ...options, strict: true }, !!preload)} ${id}${register} <its arguments>`
}

export function runByHand(test: string, options: Options): string {
  const inputs = runInputs(options, false)
  const variables = inputs.filter(([name]) => name === 'variables')
  return [
    '# In a terminal',
    `npx ${runCommand(options, false)} ${test}`,
    '',
    '# In a GitHub workflow',
    '- uses: org/schema-isolation@v1',
    '  with:',
    ...inputs
      .filter((input) => !variables.includes(input))
      .map(([name, value]) => `    ${name}: ${JSON.stringify(value)}`),
    ...(variables.length > 0 ? ['    variables: |'] : []),
    ...variables.map(([, line]) => `      ${line}`),
    `- run: ${test}`,
  ].join('\n')
}
