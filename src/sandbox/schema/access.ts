import { rows, type Queryable } from '../../postgres/sql.ts'

/** Gives other roles the rights on the schema that they have on `public`, so that SET ROLE works. */
export async function grantLikePublic(client: Queryable, name: string): Promise<void> {
  const grants = await rows<{ sql: string }>(
    client,
    `select format('grant %s on schema ${name} to %s', privilege_type,
       case when grantee = 0 then 'public' else grantee::regrole::text end) as sql
     from pg_namespace, aclexplode(nspacl) where nspname = 'public'
     union all select 'grant usage on schema ${name} to public' where to_regnamespace('public') is null`,
  )
  await client.query(grants.map(({ sql }) => sql).join(';'))
}
