import { inject, onTestFinished } from 'vitest'
import { newRunPrefix, randomId } from '../../src/postgres/names.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { holdLease } from '../../src/run/lease.ts'
import { changeUrl, inspect } from '../support/database.ts'

export const MEMBERS = `create type mood as enum ('ok'); create sequence s; create collation k from "C";
  create table t (a int primary key, b int); create table ev (a int) partition by list (a);
  create function f(int) returns int immutable language sql as 'select 1';
  create function trg() returns trigger language plpgsql as 'begin return new; end';`

/** Ways for something in `public` to depend on those members without touching a table of theirs. */
export const UNLOCKED = [
  'alter table public.p add m mood',
  'alter table public.p add m mood[]',
  'alter table public.p add r t',
  'alter table public.p add c text collate k',
  `alter table public.p alter a set default nextval('s')`,
  'alter table public.p add check (f(a) > 0)',
  'create trigger g before insert on public.p execute function trg()',
  'create domain public.d as mood',
  `create function public.g(mood) returns int language sql as 'select 1'`,
]

/** Dependencies on something that is no longer there. */
export const DANGLING = `select pg_describe_object(classid, objid, objsubid) from pg_depend
  where refobjid > 16383 and pg_describe_object(refclassid, refobjid, 0) is null`

export async function liveRun(db, prefix = newRunPrefix('test_')) {
  const lease = await holdLease(parseTarget(db.url, {}), prefix)
  onTestFinished(() => lease.release())
  return prefix
}

/** Databases are seen from the whole server, so each test has a base of its own. */
export async function databasesUnderBase() {
  const base = `b${randomId(6)}_`
  const server = await inspect(inject('serverUrl'))
  const names = () =>
    server.column(`select datname from pg_database where starts_with(datname, $1) order by 1`, [
      base,
    ])
  onTestFinished(async () => {
    for (const name of await names()) {
      const quoted = `"${name.replaceAll('"', '""')}"`
      await server.sql(`alter database ${quoted} is_template false`)
      await server.sql(`drop database ${quoted} with (force)`)
    }
  })
  return {
    ...server,
    base,
    names,
    /** The prefix of a run that holds no lease. */
    dead: newRunPrefix(base),
    options: { url: server.url, prefix: base },
    urlOf: (name) => changeUrl(server.url, { pathname: name }),
    async create(name, rest = '') {
      const strategy = inject('version') >= 15 ? 'strategy file_copy' : ''
      await server.sql(`create database "${name.replaceAll('"', '""')}" ${rest} ${strategy}`)
      return name
    },
  }
}

/** What makes a database a clone of a run's template. */
export const RESET_FUNCTION = `create schema schema_janitor;
  create function schema_janitor.reset() returns void language sql as ''`
