// A reset has the rights of the template's builder. No other role's code may run with them.
import { describe, expect, test } from 'vitest'
import { changeUrl, database, open } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'

/** Tells, by a notice, as whom it runs. */
const SPY = (
  name,
  type,
  result,
) => `create function ${name} returns ${type} immutable language plpgsql as $$
  begin raise notice 'ran as %', current_user; return ${result}; end $$;`
const F = SPY('app.f(int)', 'int', '1')
const TRIGGER = SPY('app.trg()', 'trigger', 'null')
const FILL = 'insert into app.x values (1)'

describe.each(['a superuser', 'a plain owner'])('in a template that %s built', (who) => {
  async function start() {
    const db = await database()
    const app = await db.role()
    const builder = who === 'a superuser' ? db : await db.role(`createdb in role ${app.name}`)
    const sql = `create schema app; grant all on schema app to ${app.name};
      create table t (n int primary key, parent int references t); insert into t values (1); grant all on t to ${app.name}`
    const sandbox = await isolation(builder, { isolate: 'database', sql }).acquire()
    const client = await open(changeUrl(app.url, { pathname: sandbox.name }))
    const ranAs = new Set([app.name])
    client.on('notice', ({ message }) => ranAs.add(/^ran as (.*)/.exec(message)?.[1] ?? app.name))
    const call = (name) =>
      client.query(`select schema_janitor.${name}()`).then(
        () => 'done',
        ({ message }) => message,
      )
    return { client, call, expectNoEscalation: () => expect([...ranAs]).toEqual([app.name]) }
  }

  test("the app's role can reset, and its code never runs with more rights than it has", async () => {
    const { client, call, expectNoEscalation } = await start()
    for (const sql of [
      `${F} create table app.x (a int); create index on app.x ((a + app.f(1))); ${FILL}`,
      `${F} create table app.x (a int, b int generated always as (app.f(a)) stored); ${FILL}`,
      `${F} create table app.x (a int) partition by list (app.f(a)); create table app.y partition of app.x default; ${FILL}`,
      `${F} create domain app.d as int check (app.f(value) > 0); create table app.x (a app.d); ${FILL}`,
      `create domain app.d as int check (set_config('a.b', current_user, false) > ''); create table app.x (a app.d); ${FILL}`,
      `create table app.x (a int); ${FILL}; ${SPY('app.g(text)', 'app.x', 'row(1)')} create cast (text as app.x) with function app.g`,
    ]) {
      await client.query(sql)
      expect(await call('snapshot'), sql).toMatch(/cannot be recorded: .* belongs to role_/)
      await client.query('delete from t')
      expect([await call('reset'), await column(client, 'select n from t')]).toEqual(['done', [1]])
    }

    await client.query(`${F} create table app.x (a int check (app.f(a) > 0)); ${FILL}`)
    const isSuperuser = who === 'a superuser'
    expect(await call('snapshot')).toMatch(isSuperuser ? 'done' : 'cannot be recorded')
    await client.query('delete from app.x')
    expect(await call('reset')).toBe('done')
    if (isSuperuser) {
      expect(await column(client, 'table app.x')).toEqual([1])
      expect(await column(client, `select relchecks from pg_class where relname = 'x'`)).toEqual([
        1,
      ])
    }
    expectNoEscalation()
  })

  test('nor does a trigger: one that is deferred, or one whose creation was hidden', async () => {
    const { client, call, expectNoEscalation } = await start()
    await client.query(`create temp table mine (); ${SPY('pg_temp.trg()', 'trigger', 'null')}
      create constraint trigger later after insert on mine initially deferred for each row execute function pg_temp.trg()`)
    await client.query('delete from t')
    await client.query('begin; insert into mine default values')
    await call('reset')
    await client.query('commit')
    expect(await call('reset')).toBe('done')

    await client.query(`${TRIGGER} create trigger spy after delete on t for each row execute function app.trg();
      insert into t values (2); delete from schema_janitor.last_seen_tables`)
    expect([await call('reset'), await column(client, 'select n from t')]).toEqual(['done', [1]])
    expectNoEscalation()
  })
})
