import { rows, type Queryable } from '../../../postgres/sql.ts'

export interface EventTrigger {
  name: string
  /** The text of its function, and of those that it calls. */
  source: string
}

/** An event trigger runs in the transaction of every migration, and its writes look like theirs. */
export function readEventTriggers(client: Queryable): Promise<EventTrigger[]> {
  return rows<EventTrigger>(
    client,
    `with recursive code(name, oid, source) as (
       select evtname, p.oid, prosrc from pg_event_trigger join pg_proc p on p.oid = evtfoid where evtenabled <> 'D'
       union
       select name, p.oid, prosrc from code join pg_proc p on p.oid >= 16384 and strpos(source, proname || '(') > 0)
     select name, string_agg(source, ';') as source from code group by 1 order by 1`,
  )
}

/** Whether the trigger says `INSERT INTO` this table. */
export function logsTo({ source }: EventTrigger, identity: string): boolean {
  const plain = (name: string): string => name.replaceAll('"', '').toLowerCase()
  const table = plain(identity)
  return [...source.matchAll(/\binsert\s+into\s+([^\s(]+)/gi)].some(([, name]) =>
    `.${table}`.endsWith(`.${plain(name!)}`),
  )
}
