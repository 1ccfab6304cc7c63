import { parseCache, splitList, TEXT_INPUTS } from '../run/inputs.ts'
import type { IsolationOptions } from '../sandbox/options.ts'
import { parseVariables } from '../template/variables.ts'
import { text, type Args } from './flags.ts'

/** How `create` and `test` are told what goes into a sandbox. */
export const SETUP_FLAGS = {
  isolate: text('schema or database. Default: schema'),
  migrate: text(
    'A shell command that migrates the database in its DATABASE_URL. Needs --isolate database',
  ),
  variables: text('More variables for that command, as NAME={url}; repeatable'),
  migrations: text('A folder of SQL migrations, or one file'),
  seed: text('A folder or a file of SQL to run after the migrations'),
  cache: text(
    'Keep the template between runs: a file, folder or glob that migrate reads, or true; repeatable',
  ),
  'source-schema': text(
    "The schema that the SQL names outright, usually public; mapped to the test's",
  ),
  extensions: text(TEXT_INPUTS.extensions),
}

export function setupOptions(args: Args): IsolationOptions {
  const variables = args.all('variables')
  return {
    isolate: args.text('isolate') as IsolationOptions['isolate'],
    migrate: args.text('migrate'),
    variables: variables && parseVariables(variables.join('\n')),
    migrations: args.text('migrations'),
    seed: args.text('seed'),
    cache: parseCache(args.all('cache')?.join('\n')),
    sourceSchema: args.text('source-schema'),
    extensions: splitList(args.all('extensions')?.join()),
  }
}
