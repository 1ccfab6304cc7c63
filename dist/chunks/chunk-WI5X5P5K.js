import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DEFAULT_JOBS,
  SQLSTATE,
  Session,
  bornAt,
  checkOptionNames,
  checkOwnership,
  chunks,
  contentsReader,
  findTarget,
  oidArray,
  rows,
  scopeOf,
  sqlState,
  surveyError,
  surveyServer,
  triage
} from "./chunk-273L7BCJ.js";
import {
  __callDispose,
  __using
} from "./chunk-FXP4WNXL.js";

// src/janitor/databases/sizes.ts
var TIME_ALLOWED = 1e4;
async function readDatabaseSizes(server, oids) {
  const sizes = /* @__PURE__ */ new Map();
  const deadline = Date.now() + TIME_ALLOWED;
  for (const chunk of chunks(oids, 20)) {
    if (Date.now() >= deadline) break;
    const found = await rows(
      server,
      `set local statement_timeout = ${Math.max(1, deadline - Date.now())};
       select oid, case when has_database_privilege(oid, 'connect')
         then pg_database_size(oid)::float8 end as bytes
       from pg_database where oid = any(${oidArray(chunk)})`
    ).catch((error) => {
      if (!sqlState(error)) throw error;
      return [];
    });
    for (const { oid, bytes } of found) sizes.set(oid, bytes);
  }
  return sizes;
}

// src/janitor/schemas/sizes.ts
async function readSchemaSizes(server, oids) {
  const read = (chunk, bytes) => rows(
    server,
    `set local lock_timeout = '100ms';
       select relnamespace as oid, (count(*) filter (where relkind in ('r', 'p')))::int as tables,
         coalesce(sum(${bytes}), 0)::float8 as bytes
       from pg_class where relnamespace = any(${oidArray(chunk)}) and relkind in ('r', 'p', 'm') group by 1`
  );
  const sizes = /* @__PURE__ */ new Map();
  for (const chunk of chunks(oids, 500)) {
    const found = await read(chunk, "pg_total_relation_size(oid)").catch((error) => {
      if (sqlState(error) !== SQLSTATE.lockNotAvailable) throw error;
      return read(chunk, `relpages * current_setting('block_size')::bigint`);
    });
    for (const size of found) sizes.set(size.oid, size);
  }
  return sizes;
}

// src/janitor/list.ts
async function listSchemas(options = {}) {
  checkOptionNames(options, ["url", "prefix", "databases"]);
  const scope = scopeOf(options);
  const { schemas, databases } = await listTarget(findTarget(options.url), scope);
  return scope.allDatabases ? [...schemas, ...databases] : schemas;
}
async function listTarget(target, scope) {
  var _stack = [];
  try {
    const session = __using(_stack, new Session(target), true);
    const oids = (entries) => entries.map(({ oid }) => oid);
    try {
      const survey = await surveyServer(target, session, scope);
      const schemaSizes = await readSchemaSizes(session.retrying, oids(survey.schemas));
      const judge = triage(
        { prefixes: [], exclude: [], olderThan: void 0, allDatabases: true, final: false },
        survey
      );
      const read = contentsReader(
        target,
        { jobs: DEFAULT_JOBS, signal: void 0, terminate: "none" },
        survey
      );
      const doubtful = survey.databases.filter(
        (each) => !scope.allDatabases && judge(each)?.reason !== "live"
      );
      const { unproven } = await checkOwnership(doubtful, survey.runs, read);
      const databases = survey.databases.filter((database) => !unproven.includes(database));
      const databaseSizes = await readDatabaseSizes(session.retrying, oids(databases));
      const listed = (entry) => {
        const age = survey.facts.now - (bornAt(entry) ?? NaN);
        return {
          name: entry.name,
          ageSeconds: Number.isNaN(age) ? null : Math.max(0, Math.floor(age / 1e3)),
          state: judge(entry)?.reason ?? "orphaned"
        };
      };
      return {
        schemas: survey.schemas.map((schema) => {
          const { tables = 0, bytes = 0 } = schemaSizes.get(schema.oid) ?? {};
          return { ...listed(schema), tables, bytes };
        }),
        databases: databases.map((database) => ({
          kind: "database",
          ...listed(database),
          bytes: databaseSizes.get(database.oid) ?? null
        }))
      };
    } catch (error) {
      throw surveyError(target, error);
    }
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}

export {
  listSchemas,
  listTarget
};
