/** The remedy for migrations that only their own tool can run. */
export function useOwnTool(command = "<your tool's command>"): string {
  return `Let the tool run them: set isolate: 'database' and migrate: '${command}' in place of migrations (--isolate database --migrate).`
}

/** The tables in which migration tools keep their journals and locks. A pattern for SQL too. */
export const JOURNAL_NAME =
  /migration|schema_?version|schema_history|databasechangelog|alembic_version|goose_db_version|sequelizemeta/i
