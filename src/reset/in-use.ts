/**
 * An expression for whether another transaction holds a lock in the schema. One that began before
 * the schema was renamed can still commit rows into it, or an object that rests on it. Autovacuum
 * does not count: it takes ShareUpdateExclusiveLock on a table, and other locks on its indexes.
 */
export function inUseSql(schema: number): string {
  return `exists (
    select from pg_locks
    where pid is distinct from pg_backend_pid() and mode <> 'ShareUpdateExclusiveLock'
      and database = (select oid from pg_database where datname = current_database())
      and (objid = ${schema} or (
        select relnamespace = ${schema} and relkind not in ('i', 'I') from pg_class where oid = relation)))`
}
