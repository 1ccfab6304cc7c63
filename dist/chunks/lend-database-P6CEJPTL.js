import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Instance,
  isolationSettings
} from "./chunk-N7DU4LAF.js";
import {
  environmentFor,
  urlAliases
} from "./chunk-QBVYQHOQ.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import {
  sessionsSay
} from "./chunk-DVAGVBE5.js";
import {
  logSighting
} from "./chunk-MX3LJI4H.js";
import {
  literal,
  oneRow,
  socketOf,
  urlFor,
  withConnection
} from "./chunk-273L7BCJ.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";

// src/sandbox/lend-database.ts
import { TLSSocket } from "node:tls";
async function lendDatabase() {
  const settings = { ...isolationSettings({ isolate: "database" }), heldIsLeak: false };
  const { target, cwd, variables } = settings;
  const instance = new Instance(settings);
  try {
    const sandbox = await instance.acquire();
    (await sandbox.pool.connect()).release(true);
    const { hasTls, sessions } = await lookAt(target, sandbox.name);
    return {
      env: {
        // Go's lib/pq insists on TLS unless it is told that there is none.
        ...!hasTls && { PGSSLMODE: "disable" },
        ...environmentFor(
          { ...target, dbname: sandbox.name },
          { ...urlAliases(cwd, "in use"), ...variables }
        ),
        SCHEMA_JANITOR_URL: urlFor(target, { asTyped: true })
      },
      async giveBack(outcome) {
        const log = process.env.SCHEMA_JANITOR_CONNECTIONS;
        if (log) {
          const unused = await sessionsSay(target, `^${sandbox.name}$`, sessions) === "unused";
          logSighting(log, { saw: "command", unused });
        }
        return sandbox.release(outcome);
      },
      [Symbol.asyncDispose]: () => instance.close()
    };
  } catch (error) {
    await instance.close();
    throw error;
  }
}
function lookAt(target, name) {
  return withConnection(target, async (server, client) => ({
    hasTls: socketOf(client) instanceof TLSSocket,
    ...await oneRow(
      server,
      `select sessions::int from pg_catalog.pg_stat_database where datname = ${literal(name)}`
    )
  }));
}
export {
  lendDatabase
};
