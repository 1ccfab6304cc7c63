import { rows, type Queryable } from '../postgres/sql.ts'

/** Moves each sequence past the ids that a seed wrote by hand into the columns that it feeds. */
export async function advanceSequences(client: Queryable, schemaOid: number): Promise<void> {
  const statements = await rows<{ sql: string }>(
    client,
    `with feeds as (
       select objid as sequence, refobjid as relation, refobjsubid as attnum from pg_depend
       where classid = 'pg_class'::regclass and refclassid = classid and deptype in ('a', 'i')
         and objid = any(array(select oid from pg_class where relnamespace = ${schemaOid} and relkind = 'S'))
       union
       select d.refobjid, adrelid, adnum from pg_attrdef a
       join pg_depend d on d.classid = a.tableoid and d.objid = a.oid and d.refclassid = 'pg_class'::regclass
       where adrelid = any(array(select oid from pg_class where relnamespace = ${schemaOid} and relkind in ('r', 'p')))
     )
     select format(
         'select setval(%1$s, edge::int8) from (select %2$s(%3$I) as edge from %4$s where %3$I between %5$s and %6$s) ids, %7$s s where edge %8$s s.last_value',
         seqrelid, case when seqincrement > 0 then 'max' else 'min' end, attname, relation::regclass,
         seqmin, seqmax, seqrelid::regclass, case when seqincrement > 0 then '>=' else '<=' end) as sql
     from feeds join pg_sequence on seqrelid = sequence
     join pg_class s on s.oid = seqrelid and s.relnamespace = ${schemaOid}
     join pg_class t on t.oid = relation
     join pg_attribute a on attrelid = relation and a.attnum = feeds.attnum
     where atttypid = any('{int2,int4,int8,numeric}'::regtype[])
       and (t.relkind = 'p' or t.relhassubclass or pg_relation_size(t.oid) > 0)`,
  )
  if (statements.length > 0) await client.query(statements.map(({ sql }) => sql).join(';'))
}
