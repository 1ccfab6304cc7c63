import pg from 'pg'
import { inject, onTestFinished } from 'vitest'
import { startPostgres } from '../../src/index.ts'
import { randomId } from '../../src/postgres/names.ts'

export async function open(url, options = {}) {
  if (!url) throw new Error('No URL: pg would fall back to a server that is not ours.')
  const client = new pg.Client({ connectionString: url, ...options })
  client.on('error', () => {})
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

export function changeUrl(url, parts) {
  return Object.assign(new URL(url), parts).href
}

/** A view of a database through a connection of the test's own. */
export async function inspect(url) {
  const client = await open(url)
  const column = async (text, values = []) =>
    (await client.query({ text, values, rowMode: 'array' })).rows.map((row) => row[0])
  return {
    url,
    column,
    sql: (text) => client.query(text),
    value: async (text, values = []) => (await column(text, values))[0],
    /** Not counting the one schema in which a run keeps its snapshots. */
    schemas: () =>
      column(`select nspname from pg_namespace
        where nspname !~ '^(pg_|information_schema$|public$|extensions$)|sj1x_reset1_' order by 1`),

    /** Leaves a transaction open on another connection. */
    async hold(text, as = url) {
      const holder = await open(as, { application_name: 'holder' })
      await holder.query(`begin; ${text}`)
      return holder
    },

    /** A new ordinary role that may create schemas here. */
    async role(rights = '') {
      const name = `role_${randomId(8)}`
      await client.query(`create role ${name} login password 'secret' ${rights};
        grant create on database ${client.database} to ${name}`)
      return { name, url: changeUrl(url, { username: name, password: 'secret' }) }
    },

    /** How many other connections of this database wait for a lock. */
    waiting: async () =>
      (
        await column(
          `select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
        )
      ).length,
  }
}

/** An empty database on the project's server, dropped after the test. */
export async function database(setup = '') {
  const name = `db_${randomId(8)}`
  const admin = await open(inject('serverUrl'))
  await admin.query(`create database ${name}`)
  onTestFinished(() => admin.query(`drop database ${name} with (force)`))
  const db = await inspect(changeUrl(inject('serverUrl'), { pathname: name }))
  await db.sql(setup)
  return { ...db, name }
}

/** A whole server, with stock limits, for a test that could disturb others. */
export async function ownServer(settings = {}) {
  const server = await startPostgres({
    version: inject('version'),
    settings: { max_connections: 100, max_locks_per_transaction: 64, ...settings },
  })
  onTestFinished(() => server.stop())
  return inspect(server.url)
}

export const range = (n) => Array.from({ length: n }, (_, i) => i)

export async function makeSchemas(
  db,
  n,
  prefix = 'test_',
  body = 'create table t (id serial primary key)',
) {
  const names = range(n).map((i) => `${prefix}${String(i).padStart(4, '0')}`)
  for (const name of names) await db.sql(`create schema ${name} ${body}`)
  return names
}

/** Has the server itself record the transaction of each committed schema drop. */
export async function recordDrops(db) {
  await db.sql(`
    create table public.drops (xid bigint, name text);
    create function public.record_drops() returns event_trigger language plpgsql security definer as $$ begin
      insert into public.drops select txid_current(), object_name
      from pg_event_trigger_dropped_objects() where object_type = 'schema';
    end $$;
    create event trigger record_drops on sql_drop execute function public.record_drops()`)
  return () => db.column('select count(*)::int from public.drops group by xid order by 1 desc')
}

/** Runs PL/pgSQL in the janitor's transaction at the start of each DROP SCHEMA. */
export function beforeEachDrop(db, body) {
  return db.sql(`
    create sequence public.calls;
    create function public.before_drop() returns event_trigger language plpgsql as $$
    declare n bigint := nextval('public.calls'); begin ${body}; end $$;
    create event trigger before_drop on ddl_command_start when tag in ('DROP SCHEMA')
    execute function public.before_drop()`)
}
