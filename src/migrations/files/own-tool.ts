/** The remedy for migrations that only their own tool can run. */
export function useOwnTool(command = "<your tool's command>"): string {
  return `Let the tool run them: set migrate: '${command}' (--migrate) in place of migrations. createIsolation, create and test also need isolate: 'database' (--isolate database).`
}

/** Java's tools read neither DATABASE_URL nor PG*, and would migrate the database in their own settings. */
export function jdbcVariables(url: string, user: string, password: string): string {
  return `${url}=jdbc:postgresql://$PGHOST:$PGPORT/$PGDATABASE ${user}=$PGUSER ${password}=$PGPASSWORD`
}

/** The tables in which migration tools keep their journals and locks. A pattern for SQL too. */
export const JOURNAL_NAME =
  /migration|schema_?version|schema_history|databasechangelog|alembic_version|goose_db_version|sequelizemeta/i
