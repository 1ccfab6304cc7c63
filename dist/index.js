import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunks/chunk-7R4AXYNV.js";
import {
  startPostgres
} from "./chunks/chunk-XRG3NZPU.js";
import "./chunks/chunk-VAGODSUV.js";
import "./chunks/chunk-3J3RHPAR.js";
import {
  DEFAULT_JOBS,
  SQLSTATE,
  SchemaJanitorError,
  Session,
  bornAt,
  checkOptionNames,
  checkOwnership,
  chunks,
  contentsReader,
  findTarget,
  oidArray,
  printable,
  rows,
  scopeOf,
  sqlState,
  surveyError,
  surveyServer,
  sweep,
  triage
} from "./chunks/chunk-GOHQTPMG.js";
import "./chunks/chunk-ICLS3XP3.js";
import {
  __callDispose,
  __using
} from "./chunks/chunk-RRGDQLK3.js";

// src/integrations/format-rows.ts
import { types } from "node:util";
var DATE = [1082, 1182];
var TIMESTAMP = [1114, 1115];
function formatRows({ rows: rows2, fields }) {
  const columns = fields ?? Object.keys(rows2[0] ?? {}).map((name) => ({ name, dataTypeID: 0 }));
  const cell = (row, i) => Array.isArray(row) ? row[i] : row[columns[i].name];
  const lines = [
    columns.map(({ name }) => printable(name)),
    ...rows2.map(
      (row) => columns.map(({ dataTypeID = 0 }, i) => printable(show(cell(row, i), dataTypeID)))
    )
  ];
  const widths = columns.map(
    (_, i) => lines.reduce((most, line) => Math.max(most, [...line[i]].length), 0)
  );
  const pad = (text, i) => text + " ".repeat(widths[i] - [...text].length);
  const [header, ...body] = lines.map((line) => line.map(pad).join(" | ").trimEnd());
  const rule = widths.map((width) => "-".repeat(width)).join("-+-");
  return [header, rule, ...body.length > 0 ? body : ["(no rows)"]].join("\n");
}
function show(value, type) {
  const plain = normalise(value, type);
  if (plain === null) return "NULL";
  return typeof plain === "string" && !/^$|^NULL$|^\s|\s$/.test(plain) ? plain : JSON.stringify(plain);
}
function normalise(value, type) {
  if (value === null || value === void 0) return null;
  if (typeof value === "bigint" || typeof value === "number" && !Number.isFinite(value))
    return String(value);
  if (types.isUint8Array(value)) return `\\x${Buffer.from(value).toString("hex")}`;
  if (types.isDate(value)) return showTime(value, type);
  if (Array.isArray(value)) return value.map((item) => normalise(item, type));
  if (typeof value !== "object") return value;
  const entries = Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1);
  return Object.fromEntries(entries.map(([key, item]) => [key, normalise(item, type)]));
}
function showTime(time, type) {
  if (!DATE.includes(type) && !TIMESTAMP.includes(type)) return time.toISOString();
  const local = /* @__PURE__ */ new Date(0);
  local.setUTCFullYear(time.getFullYear(), time.getMonth(), time.getDate());
  local.setUTCHours(time.getHours(), time.getMinutes(), time.getSeconds(), time.getMilliseconds());
  return local.toISOString().replace(DATE.includes(type) ? /T.*/ : /Z$/, "");
}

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
  SchemaJanitorError,
  createIsolation,
  formatRows,
  listSchemas,
  startPostgres,
  sweep
};
