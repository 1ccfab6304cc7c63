export const USE_DATABASES =
  "set isolate: 'database' (--isolate database), where SQL files run as written, and where migrate: '<your tool's command>' (--migrate) can run your own tool"

export function outsideMessage(what: string, schema: string | undefined): string {
  return `${what} is outside the test's schema.\n${outsideAdvice(schema)}`
}

/** `schema` is one that the migrations might be written for. */
export function outsideAdvice(schema: string | undefined): string {
  const mapping =
    schema === undefined
      ? 'Every test would share it, so take it out of the migrations and do it once, before the tests.'
      : `If ${schema} is the one schema that these migrations are written for, set sourceSchema: '${schema}' (--source-schema).`
  return `${mapping}\nOr give each test a database: ${USE_DATABASES}.`
}
