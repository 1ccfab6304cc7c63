import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BEGIN,
  announcedPid,
  bounded,
  connect,
  disconnect,
  lockKey,
  majorVersion,
  oneRow,
  socketOf
} from "./chunks/chunk-EJWUAON7.js";
import {
  SchemaJanitorError,
  messageOf,
  printable
} from "./chunks/chunk-I6OQQGY6.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/action/lease-holder.ts
import { once as once2 } from "node:events";
import { existsSync } from "node:fs";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/run/lease.ts
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
var HEARTBEAT = 5e3;
var RETRY = 100;
var ANSWER_TIMEOUT = 15e3;
async function holdLease(target2, prefix2) {
  let held = await take(target2, prefix2);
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
        held = await take(target2, prefix2);
      } catch {
        await sleep(RETRY, void 0, { ref: false });
      }
    }
    await disconnect(held.client);
  };
  void keep();
  return {
    pooled: held.pooled,
    version: held.version,
    async release() {
      released = true;
      clearInterval(heartbeat);
      socketOf(held.client).ref();
      await disconnect(held.client);
    }
  };
}
async function take(target2, prefix2) {
  const client = await connect(target2, "schema-janitor lease");
  const server = bounded(client, ANSWER_TIMEOUT);
  const key = lockKey("lease", prefix2);
  try {
    const { pid } = await oneRow(server, "select pg_backend_pid() as pid");
    const version = await majorVersion(server);
    const pooled = pid !== announcedPid(client);
    await server.query(`${pooled ? BEGIN : ""}
      select set_config(name, value, ${pooled}) from pg_settings join (values
        ('idle_session_timeout', '0'), ('idle_in_transaction_session_timeout', '0'),
        ('transaction_timeout', '0'), ('tcp_keepalives_idle', '60')) wanted(name, value) using (name);
      select pg_advisory${pooled ? "_xact" : ""}_lock_shared(${key})`);
    return { client, pooled, version };
  } catch (cause) {
    await disconnect(client);
    const message = `Could not take the run's lease: ${printable(messageOf(cause))}.`;
    throw new SchemaJanitorError("connection", message, { cause });
  }
}

// src/action/lease-holder.ts
var LONGEST_JOB = 5 * 864e5;
var answer = (message) => process.send?.(message);
var [{ target, prefix, marker }] = await once2(process, "message");
try {
  const lease = await holdLease(target, prefix);
  answer({ pooled: lease.pooled, version: lease.version });
  const deadline = Date.now() + LONGEST_JOB;
  while (existsSync(marker) && Date.now() < deadline) await sleep2(100);
  await lease.release();
} catch (error) {
  answer({ error: messageOf(error) });
}
