import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  SQLSTATE,
  Session,
  bornAt,
  checkOptionNames,
  chunks,
  findSchemas,
  findTarget,
  isPooled,
  oidArray,
  prefixesOf,
  readLeases,
  readServerFacts,
  rows,
  sqlState,
  surveyError,
  triage
} from "./chunk-BVO4SXLQ.js";
import {
  __callDispose,
  __using
} from "./chunk-ZI4DICD2.js";

// src/janitor/list.ts
async function listSchemas(options = {}) {
  var _stack = [];
  try {
    checkOptionNames(options, ["url", "prefix"]);
    const prefixes = prefixesOf(options);
    const target = findTarget(options.url);
    const session = __using(_stack, new Session(target), true);
    const server = session.retrying;
    try {
      const schemas = await findSchemas(server, prefixes);
      const isLive = await readLeases(server);
      const facts = await readServerFacts(server);
      const sizes = await readSizes(
        server,
        schemas.map(({ oid }) => oid)
      );
      const judge = triage(
        { prefixes: [], exclude: [], olderThan: void 0 },
        { now: facts.now, pooled: isPooled(session, facts), isLive }
      );
      return schemas.map((schema) => {
        const born = bornAt(schema);
        return {
          name: schema.name,
          ageSeconds: born === void 0 ? null : Math.max(0, Math.floor((facts.now - born) / 1e3)),
          tables: sizes.get(schema.oid)?.tables ?? 0,
          bytes: sizes.get(schema.oid)?.bytes ?? 0,
          state: judge(schema)?.reason ?? "orphaned"
        };
      });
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
async function readSizes(server, oids) {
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

export {
  listSchemas
};
