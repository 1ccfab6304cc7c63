import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BEGIN,
  EXTENSIONS_SCHEMA,
  WHOLE_DATABASE,
  announcedPid,
  bounded,
  cloneDatabase,
  connect,
  databaseName,
  disconnect,
  dropDatabase,
  ident,
  literal,
  lockKey,
  majorVersion,
  missingExtensionAdvice,
  oneRow,
  renameDatabase,
  requireClosed,
  reset,
  rows,
  socketOf,
  textArray
} from "./chunk-CMLN322R.js";
import {
  SchemaJanitorError,
  messageOf
} from "./chunk-4QB7SJ55.js";
import {
  printable,
  showName
} from "./chunk-5J3E6FWY.js";

// src/run/lease.ts
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
var HEARTBEAT = 5e3;
var RETRY = 100;
var ANSWER_TIMEOUT = 15e3;
async function holdLease(target, prefix) {
  let held = await take(target, prefix);
  let released = false;
  const heartbeat = setInterval(() => {
    bounded(held.client, ANSWER_TIMEOUT).query("select").catch(() => socketOf(held.client).destroy());
  }, HEARTBEAT).unref();
  const keep = async () => {
    while (!released) {
      socketOf(held.client).unref();
      if (!socketOf(held.client).destroyed)
        await once(socketOf(held.client), "close").catch(() => {
        });
      if (released) return;
      try {
        held = await take(target, prefix);
      } catch {
        await sleep(RETRY, void 0, { ref: false });
      }
    }
    await disconnect(held.client);
  };
  void keep();
  return {
    pooled: held.pooled,
    async release() {
      released = true;
      clearInterval(heartbeat);
      socketOf(held.client).ref();
      await disconnect(held.client);
    }
  };
}
async function take(target, prefix) {
  const client = await connect(target, "schema-janitor lease");
  const server = bounded(client, ANSWER_TIMEOUT);
  const key = lockKey("lease", prefix);
  try {
    const { pid } = await oneRow(server, "select pg_backend_pid() as pid");
    const pooled = pid !== announcedPid(client);
    await server.query(`${pooled ? BEGIN : ""}
      select set_config(name, value, ${pooled}) from pg_settings join (values
        ('idle_session_timeout', '0'), ('idle_in_transaction_session_timeout', '0'),
        ('transaction_timeout', '0'), ('tcp_keepalives_idle', '60')) wanted(name, value) using (name);
      select pg_advisory${pooled ? "_xact" : ""}_lock_shared(${key})`);
    return { client, pooled };
  } catch (cause) {
    await disconnect(client);
    const message = `Could not take the run's lease: ${printable(messageOf(cause))}.`;
    throw new SchemaJanitorError("connection", message, { cause });
  }
}

// src/template/clone.ts
async function publishClone(use, template, { prefix, name }) {
  const draft = databaseName.spent(prefix);
  await use((server) => cloneDatabase(server, template, draft));
  try {
    await use((inside) => reset(inside, WHOLE_DATABASE, { label: name }), draft);
    await use(async (server) => {
      await requireClosed(server, draft);
      await renameDatabase(server, draft, name, { open: true });
    });
  } finally {
    await use((server) => dropDatabase(server, draft)).catch(() => {
    });
  }
}

// src/postgres/extensions.ts
async function installExtensions(client, names) {
  if (names.length === 0) return [];
  const present = await rows(client, "select extname as name from pg_extension");
  for (const name of names) {
    if (!present.some((row) => row.name === name)) await install(client, name);
  }
  const homes = await rows(
    client,
    `with recursive needed(oid) as (
       select oid from pg_extension where extname = any(${textArray(names)})
       union
       select refobjid from pg_depend join needed on objid = needed.oid
       where classid = 'pg_extension'::regclass and refclassid = classid)
     select distinct nspname as name
     from needed join pg_extension e using (oid) join pg_namespace n on n.oid = e.extnamespace
     where nspname not in ('pg_catalog', '${EXTENSIONS_SCHEMA}') order by 1`
  );
  return homes.map((row) => row.name);
}
async function install(client, name) {
  try {
    await lockExtensions(client);
    const [fixed] = await rows(
      client,
      `select 1 from pg_available_extension_versions where name = ${literal(name)} and schema is not null`
    );
    const place = fixed ? "" : `schema ${EXTENSIONS_SCHEMA}`;
    await client.query(`set local search_path = ${EXTENSIONS_SCHEMA};
      create extension if not exists ${ident(name)} ${place} cascade; commit`);
  } catch (cause) {
    await client.query("rollback").catch(() => {
    });
    const message = `Could not install the extension ${showName(name)}: ${printable(messageOf(cause))}.`;
    const advice = await majorVersion(client).then(
      (major) => missingExtensionAdvice(messageOf(cause), major),
      () => void 0
    );
    throw new SchemaJanitorError("migration", advice ? `${message} ${advice}` : message, { cause });
  }
}
async function lockExtensions(client) {
  await client.query(`${BEGIN} set local lock_timeout = '45s';
    select pg_advisory_xact_lock(${lockKey("extensions", "")});
    do $$ begin
      if not exists (select from pg_namespace where nspname = '${EXTENSIONS_SCHEMA}') then
        create schema ${EXTENSIONS_SCHEMA};
        grant usage on schema ${EXTENSIONS_SCHEMA} to public;
      end if;
    end $$`);
}

export {
  holdLease,
  publishClone,
  installExtensions,
  lockExtensions
};
