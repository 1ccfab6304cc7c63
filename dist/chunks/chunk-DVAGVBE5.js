import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  oneRow,
  withConnection
} from "./chunk-273L7BCJ.js";

// src/template/unused.ts
import { setTimeout as sleep } from "node:timers/promises";
var UNUSED_WARNING = "No test connected to its database. If the tests used another one, they were not isolated: look for a .env file or a configuration that overrides DATABASE_URL. If the app reads other variables, list them in `variables`, as NAME={url}.";
var STATISTICS_DELAY = 600;
function sessionsSay(target, pattern, ownSessions) {
  return withConnection(target, async (server) => {
    const look = () => oneRow(
      server,
      `select sum(sessions) <= ${ownSessions} and not exists (
             select from pg_catalog.pg_stat_activity
             where datname ~ '${pattern}' and usename is not null and application_name !~ '^schema-janitor') as unused,
           current_setting('server_version_num')::int < 150000 as lags
         from pg_catalog.pg_stat_database where datname ~ '${pattern}'`
    );
    const { unused, lags } = await look();
    if (unused === null) return void 0;
    if (!unused) return "used";
    if (lags) await sleep(STATISTICS_DELAY);
    return (await look()).unused ? "unused" : "used";
  }).catch(() => void 0);
}

export {
  UNUSED_WARNING,
  sessionsSay
};
