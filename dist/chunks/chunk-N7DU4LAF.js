import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  JOURNAL_NAME,
  LOCK_TIMEOUT,
  MONITOR_ADVICE,
  NEEDS_NO_TRANSACTION,
  STATEMENT,
  ScriptRun,
  WHOLE_DATABASE,
  advanceSequences,
  applyEdits,
  checkCache,
  checkPsqlCommand,
  checkVariables,
  cloneDatabase,
  closeDatabase,
  codeVersion,
  debug,
  dropSnapshots,
  ensureTemplate,
  errorAt,
  hasSnapshot,
  holdLease,
  inheritedVariables,
  installExtensions,
  isResetError,
  loadScripts,
  lockExtensions,
  mergeEdits,
  noteRoles,
  publishClone,
  readCacheFiles,
  renameDatabase,
  reset,
  roleStatements,
  schemaScope,
  splitStatements,
  takeSnapshot,
  toolAdvice,
  useOwnTool,
  waitForLock,
  warnOnce,
  withProcedure
} from "./chunk-QBVYQHOQ.js";
import {
  contentOf,
  headOf,
  isName,
  outline,
  tokenize
} from "./chunk-KDVW4IBQ.js";
import {
  lineAt
} from "./chunk-VNC6SXJH.js";
import {
  BACKEND_COLUMNS,
  BEGIN,
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  LIBRARY_MARK,
  LIBRARY_PART_BYTES,
  MAX_NAME_BYTES,
  SQLSTATE,
  SchemaLedger,
  Session,
  WaitingDropper,
  announcedPid,
  bounded,
  checkOptionNames,
  checkPlainPrefix,
  connect,
  currentRunPrefix,
  databaseName,
  describeBackends,
  describeReport,
  describeTarget,
  digest,
  disconnect,
  dropDatabase,
  finalSweep,
  findDatabase,
  findTarget,
  forgetPreparedStatements,
  formerDatabaseName,
  ident,
  isBroken,
  isBusy,
  isProtected,
  libraryName,
  listDatabases,
  literal,
  lockKey,
  markKept,
  newRunPrefix,
  oidArray,
  onAnswer,
  onCommand,
  onNotice,
  oneRow,
  psqlCommand,
  randomId,
  readFootprints,
  readNote,
  readServerFacts,
  rows,
  showValue,
  socketOf,
  sqlState,
  sweepSettings,
  textArray,
  unitOf,
  urlFor,
  wasCut,
  wasKept,
  wholeNumber,
  withNote,
  withSearchPath
} from "./chunk-273L7BCJ.js";
import {
  SchemaJanitorError,
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  count,
  listSome,
  printable,
  printableLines,
  showName
} from "./chunk-XJDCAHB4.js";

// src/sandbox/schema/guard/changes.ts
var isOlder = (oid, schema) => `(${oid} >= 16384 and (${schema} - ${oid}::int8 + 4294967296) % 4294967296 between 1 and 2147483648)`;
var IS_MINE = `case when age(xmin) between -10000000 and 0
  then pg_xact_status((pg_current_xact_id()::text::int8 - age(xmin))::text::xid8) = 'in progress' end`;
var MY_LOCKS = `pg_locks where pid = pg_backend_pid() and locktype in ('relation', 'object')
  and mode not in ('AccessShareLock', 'RowShareLock')`;
async function findOutsideChanges(client, schema, { reachable, locksShowChanges }) {
  const { suspect } = await oneRow(
    client,
    `select ${!locksShowChanges} and pg_current_xact_id_if_assigned() is not null or exists (select from ${MY_LOCKS}
       and (select relnamespace in (${schema.oid}, 'pg_toast'::regnamespace) from pg_class where oid = relation) is not true) as suspect`
  );
  if (!suspect) return [];
  const isOutside = `nspname <> '${schema.name}' and nspname !~ '^pg_(toast|temp)'`;
  return rows(
    client,
    `select pg_current_xact_id();
     with locks as materialized (
       select coalesce(classid, 'pg_class'::regclass) as classid, coalesce(objid, relation) as objid, mode, locktype
       from ${MY_LOCKS}
         and not (mode = 'RowExclusiveLock' and exists (select from pg_sequence where seqrelid = relation))
         and not (mode = 'ShareUpdateExclusiveLock' and classid is not distinct from 'pg_authid'::regclass)
     ), theirs as materialized (
       select classid, objid, ${IS_MINE} as is_new from pg_depend
       -- PostgreSQL 14 marks its own schemas with rows whose objid is 0.
       where refclassid = 'pg_namespace'::regclass and objid <> 0 and refobjid = any(array(
         select oid from pg_namespace where ${isOutside} and nspname !~ '${LIBRARY_MARK}'))
     ), oids as materialized (select array(select objid from theirs) as oids
     ), changed(classid, objid) as (
       select classid, objid from locks
         where (mode <> 'ShareRowExclusiveLock' or exists (select from pg_sequence where seqrelid = objid))
         -- Dropping a foreign key of ours, and with it its triggers, locks the table that it refers to.
         and not (mode = 'AccessExclusiveLock' and locktype = 'relation'
           and exists (select from locks where classid = 'pg_trigger'::regclass)
           and exists (select from pg_class where oid = objid and relkind in ('r', 'p') and (${IS_MINE}) is not true)) and (
         ${isOlder("objid", schema.oid)} or locktype = 'object' and objid between 1 and 16383
         or objid = any(${oidArray(reachable)})
         or objid >= 16384 and classid = 'pg_class'::regclass and exists (
           select from pg_class c join pg_namespace n on n.oid = relnamespace where c.oid = objid and ${isOutside} offset 0))
       union all select classid, objid from theirs where is_new
       union all select tableoid, oid from pg_namespace where ${isOutside} and ${IS_MINE}
       -- These take no lock that tells: GRANT, ALTER FUNCTION, triggers and foreign keys.
       union all select tableoid, oid from pg_class where oid = any((table oids)::oid[]) and ${IS_MINE}
         and oid not in (select objid from locks where mode = 'ShareRowExclusiveLock')
       union all select tableoid, oid from pg_proc where oid = any((table oids)::oid[]) and ${IS_MINE}
       union all select tableoid, oid from pg_type where oid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, attrelid from pg_attribute where attrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, conrelid from pg_constraint where conrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, tgrelid from pg_trigger where tgrelid = any((table oids)::oid[]) and ${IS_MINE}
         and (not tgisinternal or tgenabled <> 'O')
       union all select 'pg_class'::regclass, polrelid from pg_policy where polrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, ev_class from pg_rewrite where ev_class = any((table oids)::oid[]) and ${IS_MINE}
       union all select tableoid, oid from pg_default_acl where defaclnamespace <> ${schema.oid} and ${IS_MINE}
       ${["pg_database", "pg_event_trigger", "pg_publication", "pg_tablespace"].map((catalog) => `union all select tableoid, oid from ${catalog} where ${IS_MINE}`).join("\n")}
       -- RESET deletes its row, so only the lock is left to see.
       union all select classid, objid from locks where objid = 'pg_db_role_setting'::regclass
     )
     select objid as oid, type = 'schema' as "isSchema",
       case when objid = 'pg_db_role_setting'::regclass then 'A setting of a database or a role'
         when schema is null and type <> 'schema' then 'The ' || type || ' ' || identity else identity end as identity,
       case when type = 'schema' then name else nullif(schema, 'pg_catalog') end as schema,
       (select bool_and(mode = 'RowExclusiveLock') from locks where locks.objid = changed.objid) is true
         and pg_stat_get_xact_tuples_updated(objid) + pg_stat_get_xact_tuples_deleted(objid) = 0
         and current_setting('track_counts')::bool as "onlyAdded"
     from (select distinct * from changed) changed, pg_identify_object(classid, objid, 0)
     where identity is null or identity !~ '^pg_(toast_)?temp|sj1x_reset'
     order by identity is null and objid <> all(${oidArray(reachable)}), type in ('index', 'toast table'), objid`
  );
}

// src/sandbox/schema/guard/event-triggers.ts
function readEventTriggers(client) {
  return rows(
    client,
    `with recursive code(name, oid, source) as (
       select evtname, p.oid, prosrc from pg_event_trigger join pg_proc p on p.oid = evtfoid where evtenabled <> 'D'
       union
       select name, p.oid, prosrc from code join pg_proc p on p.oid >= 16384 and strpos(source, proname || '(') > 0)
     select name, string_agg(source, ';') as source from code group by 1 order by 1`
  );
}
function logsTo({ source }, identity) {
  const plain = (name) => name.replaceAll('"', "").toLowerCase();
  const table = plain(identity);
  return [...source.matchAll(/\binsert\s+into\s+([^\s(]+)/gi)].some(
    ([, name]) => `.${table}`.endsWith(`.${plain(name)}`)
  );
}

// src/sandbox/schema/guard/messages.ts
var USE_DATABASES = "set isolate: 'database' (--isolate database), where SQL files run as written, and where migrate: '<your tool's command>' (--migrate) can run your own tool";
function outsideMessage(what, schema) {
  return `${what} is outside the test's schema.
${outsideAdvice(schema)}`;
}
function outsideAdvice(schema) {
  const mapping = schema === void 0 ? "Every test would share it, so take it out of the migrations and do it once, before the tests." : `If ${schema} is the one schema that these migrations are written for, set sourceSchema: '${schema}' (--source-schema).`;
  return `${mapping}
Or give each test a database: ${USE_DATABASES}.`;
}

// src/sandbox/schema/guard/reachable.ts
async function warnOfReachable(client, extensionHomes) {
  const tables = await rows(
    client,
    `select c.oid, nspname as schema, relname as name, current_database() as database,
       array(select extname::text from pg_extension where extnamespace = n.oid order by 1) as extensions
     from pg_namespace n
     join pg_depend d on refclassid = n.tableoid and refobjid = n.oid and classid = 'pg_class'::regclass
     join pg_class c on c.oid = objid and relkind in ('r', 'p', 'v', 'm', 'f')
     where nspname = any(${textArray([EXTENSIONS_SCHEMA, ...extensionHomes])})
       and not exists (select from pg_depend where classid = d.classid and objid = c.oid and deptype = 'e')
     order by 2, 3`
  );
  const [first] = tables;
  if (!first) return tables;
  const bySchema = new Map(tables.map((table) => [table.schema, table]));
  warnOnce(
    `reachable:${first.database}:${[...bySchema.keys()].join()}`,
    `Tests can reach tables outside their schema, in the database ${showName(first.database)}: ${listSome(tables.map(nameOf), 10)}. A bare name finds them when the test's schema has no such table, so a test's own SQL, or a tool that connects by itself, could change or drop them. ` + explainReach([...bySchema.values()])
  );
  return tables;
}
function nameOf({ schema, name }) {
  return `${showName(schema)}.${showName(name)}`;
}
function explainReach(tables) {
  const moves = tables.map(
    ({ schema, extensions }) => schema === EXTENSIONS_SCHEMA ? `move the tables out of the schema ${EXTENSIONS_SCHEMA}` : `move the extensions out of ${showName(schema)} (CREATE SCHEMA IF NOT EXISTS ${EXTENSIONS_SCHEMA}; ${extensions.slice(0, 10).map(
      (name) => `ALTER EXTENSION ${/^[a-z_]+$/.test(name) ? name : ident(name)} SET SCHEMA ${EXTENSIONS_SCHEMA}`
    ).join("; ")})`
  );
  return printable(
    `They are on the search path because they share a schema with extensions. Use an empty database for tests, or ${moves.join(" and ")}, or ${USE_DATABASES}.`
  );
}

// src/sandbox/schema/guard/setval.ts
var NAME = String.raw`(?:\w{1,63}|"\w{1,63}")`;
var SETVAL = new RegExp(
  String.raw`\bsetval\s{0,9}\(\s{0,99}(?:pg_get_serial_sequence\s{0,9}\(\s{0,99})?'(${NAME}(?:\.${NAME})?)'`,
  "gi"
);
async function findOutsideSetval(client, statements, schema) {
  const code = statements.filter((sql) => /^(select|do|with)\b/i.test(sql)).join(";");
  const all = [...code.matchAll(SETVAL)].map(([, name]) => name);
  const creates = all.length > 0 && statements.some((sql) => /\bcreate\b/i.test(sql));
  const named = all.filter((name) => name.includes(".") || !creates);
  if (named.length === 0) return void 0;
  const [found] = await rows(
    client,
    `select nspname as schema, relname as name from unnest(${textArray(named)}) given
     join pg_class c on c.oid = to_regclass(given)
     join pg_namespace n on n.oid = relnamespace where nspname <> '${schema}' and relpersistence <> 't' limit 1`
  );
  return found;
}

// src/sandbox/schema/guard/guard.ts
var COMMITS = /\b(?:commit|rollback)(?:\s+and(?:\s+no)?\s+chain)?\s*;/i;
var DATABASE_WIDE = /\balter\s+(?:database|system|(?:role|user)\b[^;]{1,200}?\b(?:re)?set)\b/i;
var OutsideGuard = class {
  constructor(destination, schemaOid) {
    this.destination = destination;
    this.schemaOid = schemaOid;
  }
  destination;
  schemaOid;
  eventTriggers;
  /** What a test has changed by naming it, and the schemas that it has made. */
  allowed = /* @__PURE__ */ new Set();
  allowedSchemas = /* @__PURE__ */ new Set();
  /** Throws if the open transaction has changed anything outside. */
  async check(client, { locksShowChanges = false } = {}) {
    for (const change of await this.changes(client, locksShowChanges)) {
      const allowed = this.allowed.has(change.oid) || this.allowedSchemas.has(change.schema ?? "");
      if (allowed && change.identity !== null) continue;
      const triggers = this.eventTriggers ??= await readEventTriggers(client);
      if (change.onlyAdded && triggers.some((each) => logsTo(each, change.identity))) continue;
      throw refusal(this.explain(change, triggers));
    }
    for (const { oid } of this.destination.reachable) this.allowed.delete(oid);
  }
  /** Throws if the statements would do what no rollback undoes. */
  async checkBefore(client, statements) {
    const { schema, sourceSchema } = this.destination;
    const found = await findOutsideSetval(client, statements, schema);
    if (!found || this.allowedSchemas.has(found.schema)) return;
    const what = `${found.schema}.${found.name}, whose sequence this sets,`;
    throw refusal(outsideMessage(what, sourceSchema === void 0 ? found.schema : void 0));
  }
  /** Lets through what `work` changes outside, short of dropping what was there before the test. */
  async allow(client, work) {
    const before = new Set((await this.changes(client, false)).map(({ oid }) => oid));
    const result = await work();
    for (const { oid, identity, isSchema, schema } of await this.changes(client, false)) {
      if (before.has(oid) || identity === null) continue;
      this.allowed.add(oid);
      if (isSchema && oid > this.schemaOid) this.allowedSchemas.add(schema);
    }
    return result;
  }
  /** Whether the statement ends transactions of its own, and so cannot run in one of ours. */
  async commitsByItself(client, sql) {
    return /^(do|call)\b/.test(headOf(sql)) && COMMITS.test(await withProcedure(client, sql));
  }
  /** Outside a transaction nothing can be undone, so here the text has to be judged. */
  async checkAlone(client, sql) {
    if (/^(vacuum|analy[sz]e|reindex|discard)\b/.test(headOf(sql))) return;
    const code = await withProcedure(client, sql);
    const cannotUndo = "This statement commits by itself, so it was not run.";
    if (/^(do|call)\b/.test(headOf(sql)) && DATABASE_WIDE.test(code))
      throw refusal(`${outsideMessage("A setting that this changes", void 0)}
${cannotUndo}`);
    const words = new Set(code.toLowerCase().split(/[^\w$\u0080-\uffff]+/));
    const named = this.destination.reachable.filter(({ name }) => words.has(name.toLowerCase()));
    if (named.length === 0) return;
    const own = await rows(
      client,
      `select relname as name from pg_class where relnamespace = ${this.schemaOid}
         and relname = any(${textArray(named.map(({ name }) => name))})`
    );
    const theirs = named.find((table) => !own.some(({ name }) => name === table.name));
    if (theirs) {
      throw refusal(
        `${nameOf(theirs)}, which this names, is outside the test's schema.
${cannotUndo}
${reachAdvice(theirs)}`
      );
    }
  }
  changes(client, locksShowChanges) {
    const { schema, reachable } = this.destination;
    return findOutsideChanges(
      client,
      { oid: this.schemaOid, name: schema },
      { reachable: reachable.map(({ oid }) => oid), locksShowChanges }
    );
  }
  explain({ oid, identity, schema, isSchema }, triggers) {
    const { reachable, sourceSchema } = this.destination;
    const table = reachable.find((each) => each.oid === oid);
    const what = `${isSchema && identity ? "The schema " : ""}${table ? nameOf(table) : identity ?? "Something that it drops"}`;
    const headline = `${what} is outside the test's schema, so the change was rolled back.`;
    const suspects = triggers.filter(
      ({ source }) => source.includes(identity?.split(".").at(-1) ?? "\0")
    );
    if (suspects.length > 0 && !isSchema) {
      const names = listSome(suspects.map(({ name }) => name));
      return `${headline}
The event trigger ${names} of this database names it, and runs on DDL. Only its inserts are let through. Disable it here (ALTER EVENT TRIGGER \u2026 DISABLE), or ${USE_DATABASES}.`;
    }
    if (table) return `${headline}
${reachAdvice(table)}`;
    return `${headline}
${outsideAdvice(sourceSchema === void 0 && schema || void 0)}`;
  }
};
var reachAdvice = (table) => `A bare name finds the tables of ${table.schema} when the test's schema has no such table. ${explainReach([table])}`;
var refusal = (message) => new SchemaJanitorError("migration", printableLines(message));

// src/sandbox/schema/rewrite/catalog-views.ts
var inSchemas = (column, names) => `${column} in (select oid from pg_catalog.pg_namespace where nspname = any(${names}))`;
var BY_NAMESPACE = {
  pg_class: "relnamespace",
  pg_type: "typnamespace",
  pg_proc: "pronamespace",
  pg_constraint: "connamespace",
  pg_collation: "collnamespace",
  pg_operator: "oprnamespace",
  pg_statistic_ext: "stxnamespace",
  pg_ts_config: "cfgnamespace",
  pg_ts_dict: "dictnamespace"
};
var BY_PARENT = {
  pg_attribute: ["attrelid", "pg_class"],
  pg_index: ["indrelid", "pg_class"],
  pg_trigger: ["tgrelid", "pg_class"],
  pg_policy: ["polrelid", "pg_class"],
  pg_rewrite: ["ev_class", "pg_class"],
  pg_enum: ["enumtypid", "pg_type"]
};
var BY_NAME = [
  [
    /^pg_(tables|views|matviews|indexes|sequences|policies|rules|stat_(user|all)_(tables|indexes))$/,
    "schemaname"
  ],
  [
    /^information_schema\.(tables|columns|views|table_constraints|(key|constraint)_column_usage)$/,
    "table_schema"
  ],
  [/^information_schema\.(referential|check)_constraints$/, "constraint_schema"],
  [/^information_schema\.triggers$/, "trigger_schema"],
  [/^information_schema\.sequences$/, "sequence_schema"],
  [/^information_schema\.routines$/, "routine_schema"],
  [/^information_schema\.domains$/, "domain_schema"]
];
function withoutSiblings(schema) {
  return `(select * from pg_catalog.pg_namespace where nspname = $janitor$${schema}$janitor$ or nspname !~ $janitor$${LIBRARY_MARK}$janitor$ offset 0)`;
}
function narrowed(catalog, schemas) {
  const names = `$janitor\${${schemas.join(",")}}$janitor$::name[]`;
  const subquery = (condition) => `(select * from ${catalog.includes(".") ? "" : "pg_catalog."}${catalog} where ${condition})`;
  if (Object.hasOwn(BY_NAMESPACE, catalog))
    return subquery(inSchemas(BY_NAMESPACE[catalog], names));
  if (Object.hasOwn(BY_PARENT, catalog)) {
    const [column2, parent] = BY_PARENT[catalog];
    return subquery(`${column2} in (select oid from ${narrowed(parent, schemas)} parent)`);
  }
  const column = BY_NAME.find(([views]) => views.test(catalog))?.[1];
  return column && subquery(`${column} = any(${names})`);
}

// src/sandbox/schema/rewrite/grammar.ts
var KIND = "(?:table|view|index|sequence|type|domain|function|procedure|routine|aggregate|collation|statistics|configuration|dictionary|operator(?: class| family)?)";
var MODIFIERS = "(?: (?:or replace|unique|unlogged|materialized|recursive|foreign|text search))*";
var CONDITION = "(?: concurrently)?(?: if(?: not)? exists)?";
var ON_TABLE = "(?:create(?: unique)? index|(?:create(?: or replace)?(?: constraint)?|alter|drop) (?:trigger|policy)|comment on (?:constraint|trigger|policy)|grant|revoke)";
var BEFORE = {
  created: new RegExp(`\\bcreate${MODIFIERS} ${KIND}${CONDITION}$|\\brename to$`),
  written: new RegExp(
    `\\b(?:(?:insert|merge) into|delete from|update|truncate(?: table)?|partition of|attach partition|(?:create|alter|drop|refresh|comment on)${MODIFIERS} ${KIND}${CONDITION}|comment on column|${ON_TABLE}(?: (?!on\\b)\\S+)* on(?: ${KIND})?)(?: only)?$|^copy$`
  ),
  schema: /(?:\b(?:create|on|in|set)|(?:^|\b(?:begin|then|else) )(?:alter|drop)) schema(?: if(?: not)? exists)?$/,
  table: /(?:\bfrom|\bjoin|,)$/
};
var BEFORE_STRING = {
  runCode: /\bdo(?: language \S+)?$/,
  storedCode: /\bas$/,
  dynamicSql: /\bexecute(?:(?: format \()|(?: \S+)*? \|\|)?$/,
  objectName: /\b(?:nextval|currval|setval|pg_get_serial_sequence|to_reg[a-z]+|pg_[a-z_]*(?:relation|table|indexes)_size|has_(?:table|sequence|function)_privilege) \($/,
  /** The plainest ways to compare a schema's name. schema-strings.ts knows the others. */
  schemaName: /\b(?:nspname|schemaname|[a-z]+_schema)(?: :: \w+)? (?:=|in \(|! =|< >|like)$/
};
var AFTER_OBJECT_NAME = /^(?::: text )?(?:::|as) (?:pg_catalog \. )?reg(?:class|type|proc|procedure|config|dictionary|collation|namespace)\b/;
var NOT_AN_ALIAS = /^(?:where|join|inner|left|right|full|cross|natural|on|using|group|order|having|limit|offset|fetch|union|except|intersect|window|for|into|loop|then|returning)$/;
var IN_SCHEMA = {
  /** Settings or comments for things that the schema does not have to itself. */
  skipped: /^(?:comment on (?:extension|schema)|drop extension|set transaction_timeout|(?:set(?: local| session)?|reset) (?:search_path|schema)\b)/,
  databaseWide: /^(?:alter (?:system|extension)|(?:create|alter|drop) (?:database|tablespace|event trigger|publication|subscription)|alter (?:role|user) \S+(?: in database \S+)? (?:re)?set|(?:drop|reassign) owned|alter default privileges(?!.* in schema))\b/
};
function onlyChangesOwner(outline2) {
  const at = outline2.lastIndexOf(" owner to ");
  if (!outline2.startsWith("alter ") || at < 0 || outline2.includes(" ", at + 10)) return false;
  const object = outline2.slice(0, at);
  if (/^(?:rename|column|constraint|attribute)$/.test(object.slice(object.lastIndexOf(" ") + 1)))
    return false;
  const comma = object.indexOf(",");
  return comma < 0 || object.endsWith(")") && object.lastIndexOf("(", comma) >= 0;
}

// src/sandbox/schema/rewrite/schema-strings.ts
var COLUMN = String.raw`(?:nspname|schemaname|schema_name|(?!information_schema)[a-z_]{1,40}_schema|[a-z]{1,20}namespace)`;
var SCHEMA_COLUMN = new RegExp(String.raw`\b${COLUMN}\b`, "i");
var CAST = String.raw`(?: :: (?:\w+ \. )?\w+(?: \[ \])?)`;
var COMPARE = String.raw`(?:=|! =|< >|(?:not )?(?:in|i?like)|is(?: not)? distinct from|(?:not )?similar to|(?:! )?~(?: ~)?(?: \*)?)`;
var COLUMN_BEFORE = new RegExp(
  String.raw`\b${COLUMN}(?: \( \))?(?:${CAST}| \))* (?:${COMPARE}|when)$`
);
var COLUMN_AFTER = new RegExp(
  String.raw`^${CAST}* ${COMPARE} (?:any |all )?(?:\( |select |lower )*(?:\S+ \. )?(?:${COLUMN}|current_schemas)\b`
);
var OTHER_BEFORE = new RegExp(String.raw`[\w")] ${COMPARE}$|\benum$`);
var VARIABLE_BEFORE = /(?:^|(?:;|\bdeclare|\bbegin|\bthen|\belse|\bloop) )(\w+)(?: constant)?(?: (?:text|name|varchar)(?: \( \d+ \))?(?: \[ \])?)? (?:(?:: )?=|default)$|\bforeach (\w+) in$/;
var IN_LIST = /^(?:,|\(|\[|\]|::|array|any|all|values|text|name|varchar)$/;
var FARTHEST = 400;
function findName(text, name) {
  const lower = text.toLowerCase();
  const isList = /^(\{.*\}|\^?\(.*\)\$?)$/.test(text);
  for (let start = lower.indexOf(name.toLowerCase()); start >= 0; start = lower.indexOf(name.toLowerCase(), start + 1)) {
    const [before, after] = [text.slice(0, start), text.slice(start + name.length)];
    if (/^"?$/.test(before) && before === after) return { start, whole: true };
    const found = isList ? /[{(,|" ]$/.test(before) && /^[}),|" ]/.test(after) : /^\^?$/.test(before) && /^(\$|%|\.[\w%]*)?$/.test(after);
    if (found) return { start, whole: false };
  }
  return void 0;
}
function meaningOf(tokens, i, around) {
  let start = i;
  const inList = ({ kind, value }) => kind === "string" || IN_LIST.test(value);
  while (start > 0 && i - start < FARTHEST && inList(tokens[start - 1])) start--;
  const before = outline(tokens.slice(Math.max(0, start - 12), start));
  const after = ` ${outline(tokens.slice(i + 1, i + 14))}`;
  const callee = tokens[start].value === "(" ? tokens[start - 1] : void 0;
  const opensList = start === i || tokens[start].kind !== "string";
  if (opensList && COLUMN_BEFORE.test(before) || COLUMN_AFTER.test(after)) return "schema";
  if (calleeOf(tokens, i) === "has_schema_privilege")
    return /^(?: :: \w+)? , \S+ \)/.test(after) ? "schema" : "data";
  if (isName(callee) && around.lookups.has(callee.value))
    return start + 1 === i ? "schema" : "unclear";
  const variable = VARIABLE_BEFORE.exec(before);
  if (variable) {
    if (around.variables.has(variable[1] ?? variable[2])) return "schema";
    return before.includes("[ ]") && around.variables.size > 0 ? "unclear" : "data";
  }
  if (opensList && OTHER_BEFORE.test(before) && !/\) \S+$|\|\| \S+( \. \S+)? \S+$/.test(before))
    return "data";
  return SCHEMA_COLUMN.test(clauseOf(tokens, i, around.text)) ? "unclear" : "data";
}
function comparedVariables(sql) {
  const compared = new RegExp(
    String.raw`\b${COLUMN}(?:::\w{1,20})?\s{0,9}=\s{0,9}(?:any\s?\(\s?)?([a-z_$]\w{0,62})\b(?![.(])`,
    "gi"
  );
  const names = [...sql.matchAll(compared)].map(([, name]) => name.toLowerCase());
  return new Set(names.filter((name) => !/^(current_schema|any)$/.test(name)));
}
function calleeOf(tokens, i) {
  const near = tokens.slice(Math.max(0, i - 8), i);
  return near[near.findLastIndex(({ value }) => value === "(") - 1]?.value;
}
function clauseOf(tokens, i, text) {
  const edge = (step) => {
    let at = i;
    const goesOn = (next) => next !== void 0 && !/^(;|then|loop)$/.test(next.value);
    while (Math.abs(at - i) < FARTHEST && goesOn(tokens[at + step])) at += step;
    return tokens[at];
  };
  const { start } = tokens[i];
  return text.slice(Math.max(edge(-1).start, start - 2e3), Math.min(edge(1).end, start + 2e3));
}

// src/sandbox/schema/rewrite/adapt.ts
var MOST_DEPTH = 16;
var MOST_ADDED_CHARACTERS = 2 ** 22;
function adapt(sql, destination) {
  const adapted = new Adapter(sql, destination).result;
  if (adapted.refusal) return adapted;
  const roles = roleStatements(sql);
  noteRoles(roles, destination.roles);
  if (roles.some(({ action }) => action === "grant on database")) warnOfDatabaseGrant();
  return {
    ...adapted,
    edits: mergeEdits(
      adapted.edits,
      roles.flatMap(({ edits }) => edits)
    )
  };
}
function namedOutside(sql, destination) {
  return new Adapter(sql, destination, { warns: false }).result.outside;
}
var Adapter = class {
  constructor(sql, destination, options = { warns: true }) {
    this.sql = sql;
    this.destination = destination;
    this.options = options;
    const tokens = tokenize(sql);
    const head = outline(tokens[0]?.value === "alter" ? tokens : tokens.slice(0, 12));
    this.aboutCatalog = /\bpg_|information_schema|regnamespace|current_schema|has_schema_priv/i.test(sql);
    this.variables = this.aboutCatalog ? comparedVariables(sql) : /* @__PURE__ */ new Set();
    this.passesSchemaNames = /has_schema_privilege/i.test(sql);
    const setsPath = /^select (pg_catalog \. )?set_config \( ' , ' , \w+ \)$/.test(head) && /'search_path'/i.test(sql);
    if (IN_SCHEMA.skipped.test(head) || setsPath || onlyChangesOwner(head)) {
      this.result.edits.push({ start: 0, end: sql.length, text: "" });
    } else if (IN_SCHEMA.databaseWide.test(head)) {
      this.refuseOutside(0, "What this statement changes", void 0);
    } else {
      const stored = /^create (or replace )?(\w+ )?(function|procedure|view|rule)\b/.test(head);
      this.visit({ text: sql, tokens, outer: (at) => at, runs: true, depth: 0 }, stored);
      const name = tokens[tokens.findIndex(({ value }) => value === "(") - 1];
      if (stored && name && this.variables.size > 0 && this.takesSchemaFirst(tokens, name))
        destination.lookups.add(name.value);
    }
  }
  sql;
  destination;
  options;
  result = { edits: [], extensions: [], catalogReads: [] };
  /** Users have columns called tenant_schema too, and those hold data. */
  aboutCatalog;
  variables;
  passesSchemaNames;
  visible;
  added = 0;
  refuse(at, message) {
    this.result.refusal ??= { at, message };
  }
  refuseOutside(at, what, schema) {
    this.result.outside ??= what;
    this.refuse(
      at,
      outsideMessage(what, this.destination.sourceSchema === void 0 ? schema : void 0)
    );
  }
  /** Whether a function compares its first parameter with a schema's name. */
  takesSchemaFirst(tokens, name) {
    const at = tokens.indexOf(name) + 2;
    const parameter = tokens[tokens[at]?.value === "in" ? at + 1 : at];
    return this.variables.has("$1") || this.variables.has(parameter?.value ?? "");
  }
  replace({ outer }, first, last, text) {
    this.result.edits.push({ start: outer(first.start), end: outer(last.end), text });
  }
  visit(scope, stored = !scope.runs) {
    const { tokens } = scope;
    let statementStart = 0;
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      if (token.kind === "symbol") {
        if (token.value === ";") statementStart = i + 1;
        continue;
      }
      if (tokens[i - 1]?.value === ".") continue;
      let text;
      const before = () => text ??= outline(tokens.slice(Math.max(statementStart, i - 24), i));
      if (token.kind === "string") {
        this.string(scope, i, before);
      } else if (token.value === "create" && tokens[i + 1]?.value === "extension" && scope.runs) {
        i = this.extension(scope, i);
      } else if (token.value === "concurrently" && tokens[i - 1]?.value === "index" && scope.runs) {
        this.replace(scope, token, token, "");
      } else if (token.value === "search_path" && tokens[i - 1]?.value === "set") {
        i = this.searchPath(scope, i);
      } else if (/^(pg_|information_schema$)/.test(token.value)) {
        i = this.catalog(scope, i, before(), stored);
      } else if (tokens[i + 1]?.value === ".") {
        this.qualified(scope, i, before());
      } else if (tokens[i - 1]?.kind === "word" && token.value !== "if" && tokens[i - 1]?.value !== "if" && token.value !== "exists") {
        if (BEFORE.created.test(before())) this.destination.created.add(token.value);
        else if (BEFORE.schema.test(before())) this.schemaName(scope, i, before());
      }
    }
  }
  /** `a.b`, where `a` may be a schema. */
  qualified(scope, i, before) {
    const { schema, sourceSchema, created } = this.destination;
    const qualifier = scope.tokens[i];
    const name = nameAfterDot(scope.tokens, i + 2);
    if (before.endsWith("on column") && scope.tokens[i + 3]?.value !== ".") return;
    const isOurs = qualifier.value === schema || qualifier.value === sourceSchema;
    if (isOurs && BEFORE.created.test(before)) created.add(name);
    if (qualifier.value === sourceSchema) {
      this.replace(scope, qualifier, qualifier, this.destination.homeOf(name));
    } else if (!isOurs) {
      const isPublic = qualifier.value === "public";
      if (isPublic && created.has(name) || (scope.runs || isPublic) && BEFORE.written.test(before)) {
        this.refuseOutside(
          scope.outer(qualifier.start),
          `${qualifier.value}.${name}`,
          qualifier.value
        );
      }
    }
  }
  /** The name after the word SCHEMA. */
  schemaName(scope, i, before) {
    const { schema, sourceSchema } = this.destination;
    const name = scope.tokens[i];
    const creates = /create schema( if not exists)?$/.test(before);
    if (creates && [schema, sourceSchema, "public", EXTENSIONS_SCHEMA].includes(name.value)) {
      this.replace(
        scope,
        name,
        name,
        `${before.endsWith("exists") ? "" : "if not exists "}${schema}`
      );
    } else if (name.value === sourceSchema) {
      this.replace(scope, name, name, schema);
    } else if (creates && before.endsWith("exists")) {
      if (scope.runs) this.result.outside ??= `The schema ${name.value}`;
    } else if (name.value !== schema && scope.runs) {
      this.refuseOutside(scope.outer(name.start), `The schema ${name.value}`, name.value);
    }
  }
  /** The extension is installed beforehand, in the shared schema, so the statement finds it there. */
  extension(scope, i) {
    const { tokens } = scope;
    const name = tokens[i + (tokens[i + 2]?.value === "if" ? 5 : 2)];
    if (!isName(name)) return i;
    let last = i;
    while (last + 1 < tokens.length && tokens[last + 1].value !== ";") last++;
    this.result.extensions.push({ name: name.value, optional: scope.depth > 0 });
    this.replace(
      scope,
      tokens[i],
      tokens[last],
      `create extension if not exists ${ident(name.value)} schema ${EXTENSIONS_SCHEMA}`
    );
    return last;
  }
  /** A function's own SET search_path: `public` there means the schema that it was written for. */
  searchPath(scope, i) {
    const { sourceSchema = "public", path } = this.destination;
    if (!["=", "to"].includes(scope.tokens[i + 1]?.value ?? "")) return i;
    for (let at = i + 2; ; at += 2) {
      const entry = scope.tokens[at];
      const name = entry?.kind === "string" ? contentOf(entry).text : entry?.value;
      if (entry && name === sourceSchema) this.replace(scope, entry, entry, path.join(", "));
      if (scope.tokens[at + 1]?.value !== ",") return at;
    }
  }
  catalog(scope, i, before, stored) {
    const { tokens } = scope;
    const first = tokens[i];
    const qualified = ["pg_catalog", "information_schema"].includes(first.value) && tokens[i + 1]?.value === ".";
    const last = qualified ? i + 2 : i;
    const name = tokens[last]?.value ?? "";
    const next = tokens[last + 1];
    const catalog = first.value === "information_schema" ? `information_schema.${name}` : name;
    const subquery = this.standIn(catalog);
    if ((narrowed(catalog, []) || qualified) && scope.runs && BEFORE.written.test(before)) {
      this.refuseOutside(scope.outer(first.start), `The catalog ${catalog}`, void 0);
    }
    if (!BEFORE.table.test(before) || next?.value === "." || next?.value === "(") return last;
    if (!subquery || stored) {
      this.result.catalogReads.push(scope.outer(first.start));
    } else {
      const aliased = next?.kind === "quoted" || next?.kind === "word" && !NOT_AN_ALIAS.test(next.value);
      this.replace(scope, first, tokens[last], aliased ? subquery : `${subquery} ${name}`);
    }
    return last;
  }
  standIn(catalog) {
    if (this.added > MOST_ADDED_CHARACTERS) return void 0;
    if (catalog === "pg_namespace" && this.passesSchemaNames)
      return withoutSiblings(this.destination.schema);
    const subquery = narrowed(catalog, []) && narrowed(catalog, this.visible ??= this.visibleSchemas());
    this.added += subquery?.length ?? 0;
    return subquery;
  }
  /** Its own, the shared ones, and any other that the statement asks about by name. */
  visibleSchemas() {
    const { sql } = this;
    const { schema, sourceSchema = "public" } = this.destination;
    const named = [...sql.matchAll(/(?<=')\w{1,63}(?=['.])|(?<='\{)[\w, ]{1,999}(?=\}')/g)].flatMap(
      ([names]) => names.match(/\w+/g) ?? []
    );
    const meansPublic = SCHEMA_COLUMN.test(sql);
    const others = named.filter(
      (name) => name !== sourceSchema && (name !== "public" || meansPublic)
    );
    return [.../* @__PURE__ */ new Set([schema, "pg_catalog", EXTENSIONS_SCHEMA, ...others])];
  }
  string(scope, i, before) {
    const token = scope.tokens[i];
    const after = () => outline(scope.tokens.slice(i + 1, i + 8));
    const previous = scope.tokens[i - 1]?.value;
    const visit = (runs) => {
      if (scope.depth >= MOST_DEPTH)
        return this.refuse(
          scope.outer(token.start),
          `Code is nested in more than ${MOST_DEPTH} strings here.`
        );
      const { text, outer } = contentOf(token);
      this.visit({
        text,
        tokens: tokenize(text),
        outer: (at) => scope.outer(outer(at)),
        runs,
        depth: scope.depth + 1
      });
    };
    if (previous === "," && scope.tokens[i + 1]?.value !== "::") {
      this.schemaString(scope, i, () => false);
    } else if (BEFORE_STRING.storedCode.test(before())) {
      visit(false);
    } else if (BEFORE_STRING.runCode.test(before()) || scope.depth > 0 && BEFORE_STRING.dynamicSql.test(before())) {
      visit(scope.runs);
    } else if (/^:: (pg_catalog \. )?regnamespace/.test(after())) {
      this.schemaString(scope, i, () => true);
    } else if (/\bto_regnamespace \($/.test(before())) {
      this.schemaString(scope, i, () => false, "schema");
    } else if (BEFORE_STRING.objectName.test(before()) || AFTER_OBJECT_NAME.test(after())) {
      visit(scope.runs);
    } else {
      this.schemaString(scope, i, () => BEFORE_STRING.schemaName.test(before()));
    }
  }
  /** A string that may hold the name of the migrations' schema, as in `table_schema = 'public'`. */
  schemaString(scope, i, isPlain, known) {
    const { schema, sourceSchema, lookups } = this.destination;
    const token = scope.tokens[i];
    const source = sourceSchema ?? "public";
    if (!(this.aboutCatalog || lookups.size > 0) || token.value.length > 1e3) return;
    const { text, outer } = contentOf(token);
    const place = findName(text, source);
    if (!place) return;
    const plain = this.aboutCatalog && place.whole && isPlain();
    const meaning = plain ? "schema" : known ?? meaningOf(scope.tokens, i, { text: scope.text, variables: this.variables, lookups });
    if (meaning === "data") return;
    const at = scope.outer(outer(place.start));
    if (sourceSchema === void 0) {
      const message = outsideMessage("The schema public, which this looks in,", "public");
      if (plain) this.refuse(at, message);
      else if (meaning === "schema" && this.options.warns) {
        const excerptStart = scope.tokens.find(({ start }) => start >= token.start - 60)?.start;
        warnOnce(
          "looks-in-public",
          `The migrations look for objects in the schema public, and so do not find their own: ${printable(scope.text.slice(excerptStart, token.end))}. If they are written for public, set sourceSchema: 'public' (--source-schema).`
        );
      }
    } else if (meaning === "schema") {
      this.result.edits.push({
        start: at,
        end: scope.outer(outer(place.start + source.length)),
        text: schema
      });
    } else {
      this.refuse(
        at,
        `It is not clear whether '${source}' is the schema's name here, or data.
If it is the name, write current_schema(). Or ${USE_DATABASES}.`
      );
    }
  }
};
function nameAfterDot(tokens, at) {
  let name = tokens[at]?.value ?? "";
  if (tokens[at - 4]?.value !== "operator") return name;
  for (let i = at + 1; tokens[i]?.kind === "symbol" && tokens[i].value !== ")"; i++)
    name += tokens[i].value;
  return name;
}
function warnOfDatabaseGrant() {
  warnOnce(
    "database-grant",
    "A GRANT or REVOKE on the database was skipped, since it would outlast the tests. If they depend on it, run it once beforehand, or set isolate: 'database' (--isolate database) and have a DO block grant on current_database()."
  );
}

// src/sandbox/schema/rewrite/destination.ts
var Destination = class {
  constructor(schema, sourceSchema, target) {
    this.schema = schema;
    this.sourceSchema = sourceSchema;
    this.target = target;
  }
  schema;
  sourceSchema;
  target;
  /** Other schemas in which extensions that the migrations need already live. */
  extensionHomes = [];
  /** The names that the migrations have created. */
  created = /* @__PURE__ */ new Set();
  /** Places where they read the catalog, and could see another test's objects. */
  catalogReads = [];
  /** The roles that it has created, or found already made. */
  roles = /* @__PURE__ */ new Set();
  /** Its functions that look up a schema by a name that they are given. */
  lookups = /* @__PURE__ */ new Set();
  /** Other people's tables that are on the search path. */
  reachable = [];
  members = /* @__PURE__ */ new Map();
  installed = /* @__PURE__ */ new Set();
  get path() {
    return searchPath(this.schema, this.extensionHomes);
  }
  /** Where `<sourceSchema>.<name>` is now: a dump calls an extension's objects `public.citext` too. */
  homeOf(name) {
    const home = this.created.has(name) ? void 0 : this.members.get(name);
    return home === void 0 ? this.schema : ident(home);
  }
  async install(client, requests) {
    const known = this.extensionHomes.length;
    for (const { name, optional } of requests) {
      if (this.installed.has(name)) continue;
      const homes = await installExtensions(client, [name], this.target).catch((error) => {
        if (!optional) throw error;
      });
      if (!homes) continue;
      this.installed.add(name);
      this.extensionHomes.push(...homes.filter((home) => !this.extensionHomes.includes(home)));
      if (this.sourceSchema !== void 0) await this.learnMembers(client);
    }
    if (this.extensionHomes.length > known) await this.lookAround(client);
  }
  /** Learns what else is on the search path, and warns of it. */
  async lookAround(client) {
    this.reachable = await warnOfReachable(client, this.extensionHomes);
  }
  async learnMembers(client) {
    const members = await rows(
      client,
      `select distinct nspname as home, case when classid = 'pg_opclass'::regclass or classid = 'pg_opfamily'::regclass
         then object_names[3] else coalesce(object_names[2], substring(object_names[1] from '[^.]*$')) end as name
       from pg_extension e join pg_namespace n on n.oid = extnamespace
       join pg_depend on refclassid = e.tableoid and refobjid = e.oid and deptype = 'e',
         pg_identify_object_as_address(classid, objid, 0)
       where nspname = any(${textArray([EXTENSIONS_SCHEMA, ...this.extensionHomes])}) or extname = any(${textArray([...this.installed])})`
    );
    for (const { name, home } of members) this.members.set(name, home);
  }
};
function searchPath(schema, extensionHomes) {
  return [schema, EXTENSIONS_SCHEMA, ...extensionHomes.map(ident)];
}

// src/sandbox/schema/apply.ts
var MOST_PLACES = 20;
async function applyScripts(client, scripts, destination, guard) {
  await client.query(LOCK_TIMEOUT);
  for (const script of scripts)
    await new ScriptRun(client, script, schemaRules(client, script, destination, guard)).run();
}
function schemaRules(client, script, destination, guard) {
  return {
    async prepare({ sql }) {
      if (/extension/i.test(sql))
        await destination.install(client, adapt(sql, destination).extensions);
    },
    edits(statement) {
      const { sql, start } = statement;
      if (checkPsqlCommand(script, statement)) return [{ start: 0, end: sql.length, text: "" }];
      const { refusal: refusal2, catalogReads, edits } = adapt(sql, destination);
      if (refusal2) throw errorAt(script, start + refusal2.at, refusal2.message);
      for (const at of catalogReads.slice(0, MOST_PLACES - destination.catalogReads.length))
        destination.catalogReads.push(`${script.file}:${lineAt(script.text, start + at)}`);
      return edits;
    },
    checkBefore: (sql) => guard.checkBefore(client, [sql]),
    check: (options) => guard.check(client, options),
    checkAlone: (sql) => guard.checkAlone(client, sql),
    async settle() {
      await client.query(`set search_path = ${destination.path.join(", ")}`);
    },
    advice: (error, statement) => toolAdvice(script, statement) ?? schemaAdvice(error, destination)
  };
}
function schemaAdvice({ message, code }, { sourceSchema }) {
  if (sourceSchema === void 0 && message.includes("does not exist") && /\bpublic\./.test(message))
    return "If public stands for the test's schema, set sourceSchema: 'public' (--source-schema).";
  if (code === SQLSTATE.noSuchSchema)
    return `If the migrations need several schemas, ${USE_DATABASES}.`;
  if (code === "42704" && /^(type|operator class) /.test(message))
    return "If it comes from an extension that the migrations do not create, list that in extensions (--extensions).";
  if (code === "42P01" && JOURNAL_NAME.test(message))
    return `This looks like the journal of a migration tool, which only that tool makes.
${useOwnTool()}`;
  return void 0;
}

// src/connections/connection.ts
var APPLICATION = "schema-janitor isolation";
var LOCK_LEFT_HELD = "01J01";
var HOUSEKEEPING_TIMEOUT = 12e4;
var NOWHERE = "schema_janitor_unassigned";
var CLEAN = `close all; set session authorization default; reset all; deallocate all; unlisten *;
  select pg_advisory_unlock_all(); discard temp; discard sequences;`;
var NEEDS_NEW_CONNECTION = String.raw`set_config\s*\(|set\s+(local\s+|session\s+)?"?\w+"?\.|setseed|prepare\s+transaction|^\s*load\s`;
var Connection = class _Connection {
  constructor(client, identity, database) {
    this.client = client;
    this.identity = identity;
    this.database = database;
    onAnswer(client, (inTransaction) => {
      this.inTransaction = inTransaction;
      this.answeredAt = Date.now();
    });
    onNotice(client, ({ code, message }) => {
      if (code === LOCK_LEFT_HELD) warnOnce("advisory lock", printable(message));
    });
    onCommand(client, (tag) => {
      if (tag === "RESET" || tag === "DISCARD ALL") this.path = void 0;
    });
  }
  client;
  identity;
  database;
  /** Must be closed rather than serve another sandbox. */
  mustClose = false;
  /** The search path that it is known to have. */
  path;
  inTransaction = false;
  /** When it last finished a query. */
  answeredAt = 0;
  /** Counts the times it has changed hands. */
  cleanings = 0;
  used = false;
  /** Opens it the way that a sandbox's `url` is opened, which proves that the URL works too. */
  static opener(target) {
    const marked = withSearchPath(target, [NOWHERE]);
    const pooler = (cause) => new SchemaJanitorError(
      "connection",
      `Each test needs connections of its own, with their own search_path, but a pooler such as PgBouncer stands between us and ${describeTarget(target)}. Connect to PostgreSQL directly.`,
      { cause }
    );
    return async (database) => {
      const wanted = database === void 0 ? marked : { ...target, dbname: database };
      const client = await connect(wanted, APPLICATION).catch((error) => {
        throw /unsupported (startup parameter|options)/i.test(messageOf(error.cause)) ? pooler(error) : error;
      });
      try {
        const { path, pid, now, neon } = await oneRow(
          bounded(client, 3e4),
          `select current_setting('search_path') as path, pg_backend_pid() as pid,
            date_part('epoch', now()) as now,
            current_setting('neon.tenant_id', true) is not null as neon`
        );
        const direct = pid === announcedPid(client) || neon && !target.host.includes("-pooler");
        if (wanted === marked && path !== NOWHERE || !direct) throw pooler();
        return new _Connection(
          client,
          `pid = ${pid} and backend_start <= to_timestamp(${now})`,
          database
        );
      } catch (error) {
        await disconnect(client);
        throw error;
      }
    };
  }
  /** For our own SQL, which is bounded in time. */
  housekeeping = {
    query: (sql) => bounded(this.client, HOUSEKEEPING_TIMEOUT).query(sql)
  };
  get isBusy() {
    return isBusy(this.client);
  }
  get isBroken() {
    return isBroken(this.client);
  }
  /** Resolves when no query is under way. After an error, pg reports before the server is ready. */
  async settled() {
    if (!this.isBusy || this.isBroken) return;
    await new Promise((resolve2) => {
      const done = () => {
        this.client.off("drain", done);
        socketOf(this.client).off("close", done);
        resolve2();
      };
      this.client.on("drain", done);
      socketOf(this.client).on("close", done);
    });
  }
  async serve(path) {
    this.used = true;
    if (!path || this.path === path || this.inTransaction) return;
    await this.housekeeping.query(`set search_path = ${path}`);
    this.path = path;
  }
  /** Makes it like a new connection, on the server and in this process. */
  async clean() {
    if (!this.used) return;
    this.cleanings++;
    this.client.removeAllListeners().on("error", () => {
    });
    forgetPreparedStatements(this.client);
    await this.housekeeping.query(`${this.inTransaction ? "rollback;" : ""} ${CLEAN}`);
    this.path = void 0;
    this.used = false;
  }
  /** An idle connection must not keep the process alive. */
  keepProcessAlive(keep) {
    socketOf(this.client)[keep ? "ref" : "unref"]();
  }
  close() {
    this.keepProcessAlive(true);
    return disconnect(this.client);
  }
};

// src/connections/slot-queue.ts
var STALL = { relief: 1e3, failure: 3e4, factorWhileQueriesRun: 5 };
function releasedError() {
  return new SchemaJanitorError(
    "released",
    "This sandbox has been released. A query came after its test ended: look for a missing await."
  );
}
var SlotQueue = class {
  constructor(size) {
    this.size = size;
    this.slots = Array.from({ length: size }, () => ({ lent: false }));
    this.reserve = Math.min(2, Math.floor(size / 2));
  }
  size;
  slots;
  waiters = [];
  /** Slots on their way to a borrower, whose connection it has yet to see. */
  arriving = /* @__PURE__ */ new Map();
  /**
   * If every connection went to a test that holds one and then asks for another, none could go on.
   * So the last few are kept for one such test at a time.
   */
  reserve;
  inReserve;
  movedAt = 0;
  stallTimer;
  /** Waits for a slot. Call `arrived` once the borrower has it, or has given it back. */
  take(borrower) {
    return new Promise((grant, reject) => {
      if (this.waiters.length === 0) this.movedAt = Date.now();
      this.waiters.push({ borrower, grant, reject });
      this.dispatch();
    });
  }
  arrived(slot) {
    this.arriving.delete(slot);
  }
  free(slot) {
    if (slot.borrower?.path === void 0) slot.borrower = void 0;
    slot.connection?.keepProcessAlive(false);
    slot.lent = false;
    this.movedAt = Date.now();
    this.dispatch();
  }
  /** Turns away a borrower's waiting calls, and returns the slots that it has. */
  dismiss(borrower) {
    for (const waiter of this.waiters)
      if (waiter.borrower === borrower) waiter.reject(releasedError());
    this.waiters = this.waiters.filter((waiter) => waiter.borrower !== borrower);
    return this.slotsOf(borrower).filter((slot) => !this.arriving.has(slot));
  }
  slotsOf(borrower) {
    return this.slots.filter((slot) => slot.borrower === borrower);
  }
  waiting(borrower) {
    return this.waiters.filter((waiter) => waiter.borrower === borrower).length;
  }
  dispatch(relief = false) {
    this.waiters = this.waiters.filter(({ borrower, grant }) => {
      const slot = this.choose(borrower, relief);
      if (!slot) return true;
      relief = false;
      slot.lent = true;
      this.arriving.set(slot, borrower);
      grant(slot);
      return false;
    });
    if (this.waiters.length > 0) {
      this.stallTimer ??= setInterval(() => this.checkStall(), 200);
    } else {
      clearInterval(this.stallTimer);
      this.stallTimer = void 0;
    }
  }
  choose(borrower, relief) {
    const isPinned = (slot) => Boolean(slot.borrower?.pinned || slot.connection?.inTransaction);
    const idle = this.slots.filter((slot) => !slot.lent);
    const pinned = idle.find((slot) => slot.borrower === borrower && isPinned(slot));
    if (pinned) return pinned;
    const free = idle.filter((slot) => !isPinned(slot));
    if (free.length <= this.reserve && borrower.path !== void 0 && !relief) {
      const holds = (who) => this.slots.filter(
        (slot) => (this.arriving.get(slot) ?? slot.borrower) === who && !free.includes(slot)
      ).length;
      const taken = this.inReserve && this.inReserve !== borrower && holds(this.inReserve) > 1;
      if (free.length === 0 || taken || holds(borrower) === 0) return void 0;
      this.inReserve = borrower;
    }
    const byLastUse = (a, b) => (a.connection?.answeredAt ?? 0) - (b.connection?.answeredAt ?? 0);
    return free.filter((slot) => slot.borrower === borrower).sort(byLastUse).at(-1) ?? free.find(
      ({ connection, borrower: user }) => connection && !user && connection.database === borrower.database
    ) ?? free.sort(byLastUse)[0];
  }
  checkStall() {
    const connections = this.slots.flatMap(({ connection }) => connection ?? []);
    const still = Date.now() - Math.max(this.movedAt, ...connections.map((connection) => connection.answeredAt));
    const factor = connections.some((connection) => connection.isBusy) ? STALL.factorWhileQueriesRun : 1;
    if (still > STALL.failure * factor) {
      const message = `No connection came free in ${Math.round(still / 1e3)}s: all ${this.size} are checked out or in a transaction. Release the clients taken from sandbox.pool, or raise maxConnections.`;
      for (const waiter of this.waiters.splice(0))
        waiter.reject(new SchemaJanitorError("timeout", message));
    }
    this.dispatch(still > STALL.relief * factor);
  }
};

// src/connections/budget.ts
var COULD_NOT_CLEAN = "The test, or a function in its schema, set a custom setting such as app.user, or changed the client in another way that cannot be undone. To keep the connection, acquire one sandbox for many tests and call reset() between them.";
function cutError() {
  return new SchemaJanitorError(
    "connection",
    "The server cut the connection in the middle of a transaction, which was rolled back."
  );
}
var ConnectionBudget = class {
  constructor(open, size, onReplace = () => {
  }) {
    this.open = open;
    this.onReplace = onReplace;
    this.queue = new SlotQueue(size);
  }
  open;
  onReplace;
  queue;
  /** How many connections it has made to databases other than the user's. */
  openedElsewhere = 0;
  lastOpenTime = 0;
  async borrow(borrower) {
    if (borrower.evicted) throw releasedError();
    const slot = await this.queue.take(borrower);
    try {
      const cut = slot.connection?.isBroken;
      if (cut && slot.borrower === borrower && slot.connection?.inTransaction) throw cutError();
      if (slot.borrower !== borrower || cut) await this.vacate(slot, borrower);
      if (!slot.connection) {
        const startedAt = performance.now();
        slot.connection = await this.open(borrower.database);
        this.lastOpenTime = performance.now() - startedAt;
        if (borrower.database !== void 0) this.openedElsewhere++;
      }
      slot.connection.keepProcessAlive(true);
      const path = borrower.path?.join(", ");
      if (path !== void 0) await this.firstUse(slot, (connection) => connection.serve(path));
      if (borrower.evicted) throw releasedError();
      slot.borrower = borrower;
      return slot;
    } catch (error) {
      void this.giveBack(slot, true);
      throw error;
    } finally {
      this.queue.arrived(slot);
    }
  }
  /** That a connection was cut while it was idle may show only now. Another then takes its place. */
  async firstUse(slot, work) {
    try {
      return await work(slot.connection);
    } catch (error) {
      if (!wasCut(error)) throw error;
      await slot.connection.close();
      return work(slot.connection = await this.open(slot.connection.database));
    }
  }
  async giveBack(slot, destroy = false) {
    const { connection, borrower } = slot;
    if (connection && !destroy) await connection.settled();
    if (borrower?.evicted && !destroy) return;
    if (destroy || connection?.isBroken) {
      slot.connection = slot.borrower = void 0;
      if (connection) await this.retire(connection);
    }
    this.queue.free(slot);
  }
  /** Runs our own SQL. It never asks for a second connection, so it may use the reserve. */
  async use(work, database) {
    const slot = await this.borrow({ path: void 0, database });
    let queries = 0;
    const server = {
      query: (sql) => {
        const send = (connection) => connection.housekeeping.query(sql);
        return queries++ === 0 ? this.firstUse(slot, send) : send(slot.connection);
      }
    };
    try {
      return await work(server);
    } finally {
      await slot.connection.settled();
      if (slot.connection.inTransaction) await server.query("rollback").catch(() => {
      });
      await this.giveBack(slot);
    }
  }
  /** Takes every connection from a borrower, and with them its transactions, locks and settings. */
  async evict(borrower) {
    borrower.evicted = true;
    const slots = this.queue.dismiss(borrower);
    await Promise.all(
      slots.map(async (slot) => {
        slot.lent = true;
        await this.vacate(slot, { path: void 0 });
        this.queue.free(slot);
      })
    );
  }
  /** A database cannot be renamed or dropped while anyone is connected to it. */
  async closeConnectionsTo(database) {
    const slots = this.queue.slots.filter(
      (slot) => !slot.lent && slot.connection?.database === database
    );
    await Promise.all(
      slots.map((slot) => {
        slot.lent = true;
        return this.giveBack(slot, true);
      })
    );
  }
  /** Leaves the slot with a clean connection that `next` can use, or with none. */
  async vacate(slot, next) {
    const { connection } = slot;
    slot.borrower = void 0;
    if (!connection) return;
    connection.keepProcessAlive(true);
    const fits = connection.database === next.database;
    if (fits && connection.mustClose) this.onReplace(this.lastOpenTime, COULD_NOT_CLEAN);
    const usable = fits && !connection.mustClose && !connection.isBusy && !connection.isBroken;
    if (usable && await connection.clean().then(
      () => true,
      () => false
    ))
      return;
    slot.connection = void 0;
    await this.retire(connection);
  }
  /** Closing a socket does not stop a running query, nor free its locks: another connection must. */
  async retire(connection) {
    const running = connection.isBusy && !connection.isBroken;
    await connection.close();
    if (!running) return;
    const other = await this.open().catch(() => void 0);
    if (!other) return;
    await other.housekeeping.query(
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity
        where ${connection.identity}`
    ).catch(() => {
    });
    await other.close();
  }
  async close() {
    await Promise.all(
      this.queue.slots.splice(0).flatMap(({ connection }) => connection?.close() ?? [])
    );
  }
};

// src/connections/guarded-client.ts
import pg from "pg";
var NEEDS_NEW_PATTERN = new RegExp(NEEDS_NEW_CONNECTION, "i");
function guardClient(connection, loan) {
  const { client } = connection;
  const send = (args) => {
    const refusal2 = loan.refusal();
    if (refusal2) return fail(args, refusal2);
    return client.query(...args);
  };
  const query = (...args) => {
    const [first, ...rest] = args;
    const text = typeof first === "string" ? first : first?.text;
    if (text && NEEDS_NEW_PATTERN.test(text)) connection.mustClose = true;
    const adapt2 = loan.adapter();
    if (!adapt2 || !first || loan.refusal()) return send(args);
    if (isStream(first)) return adaptStream(args, send, adapt2, connection);
    const values = rest.filter((arg) => typeof arg !== "function");
    const config = typeof first === "string" ? {} : { ...first, callback: void 0 };
    const sendText = async (sql) => await send([{ ...config, text: sql }, ...values]);
    const result = adapt2({ text: text ?? "", isStream: false, send: sendText }, connection);
    const callback = callbackOf(args);
    if (!callback) return result;
    return void result.then(
      (value) => process.nextTick(callback, null, value),
      (error) => process.nextTick(callback, error)
    );
  };
  const own = Object.assign(Object.create(pg.Client.prototype), { query });
  return new Proxy(own, {
    get(_, key, facade) {
      if (Object.hasOwn(own, key) || key === "constructor") return Reflect.get(own, key);
      const value = Reflect.get(client, key);
      if (typeof value !== "function") return value;
      return (...args) => {
        if (loan.refusal() && /^(on|once|addListener|end|setTypeParser)$/.test(String(key)))
          return facade;
        if (key === "setTypeParser" || key === "end") connection.mustClose = true;
        const result = Reflect.apply(value, client, args);
        return result === client ? facade : result;
      };
    }
  });
}
function adaptStream(args, send, adapt2, connection) {
  const stream = args[0];
  const holder = stream.cursor ?? stream;
  let submitted = false;
  const submit = (sql) => {
    if (sql !== (holder.text ?? "")) holder.text = sql;
    send(args);
    submitted = true;
    return connection.settled();
  };
  adapt2({ text: holder.text ?? "", isStream: true, send: submit }, connection).catch(
    (error) => submitted || stream.handleError(error, connection.client.connection)
  );
  return stream;
}
function callbackOf(args) {
  const first = args[0];
  const callback = args.find((arg) => typeof arg === "function");
  return callback ?? (typeof first === "object" ? first.callback : void 0);
}
function isStream(query) {
  return typeof query === "object" && typeof query.submit === "function";
}
function fail(args, error) {
  const callback = callbackOf(args);
  if (callback) return void process.nextTick(callback, error);
  if (isStream(args[0])) throw error;
  return Promise.reject(error);
}

// src/connections/group.ts
var ConnectionGroup = class {
  constructor(budget, path, database) {
    this.budget = budget;
    this.path = path;
    this.database = database;
  }
  budget;
  path;
  database;
  pinned = false;
  evicted = false;
  adapt;
  /** Its functions set custom settings, so no connection that ran them may serve another sandbox. */
  spoilsConnections = false;
  /** ORMs key their state on the client, so it stays the same until its connection is cleaned. */
  loans = /* @__PURE__ */ new WeakMap();
  async checkOut() {
    const slot = await this.budget.borrow(this);
    const { connection } = slot;
    if (this.evicted) throw releasedError();
    connection.mustClose ||= this.spoilsConnections;
    let loan = this.loans.get(connection);
    if (loan?.cleanings !== connection.cleanings) {
      const refusal2 = () => {
        if (this.evicted) return releasedError();
        return made.out ? void 0 : new SchemaJanitorError("released", "This client has been returned to its pool.");
      };
      const made = {
        client: guardClient(connection, { refusal: refusal2, adapter: () => this.adapt }),
        cleanings: connection.cleanings,
        out: false
      };
      this.loans.set(connection, loan = made);
    }
    const current = loan;
    current.out = true;
    return {
      client: current.client,
      giveBack: async (destroy) => {
        current.out = false;
        if (!this.evicted) await this.budget.giveBack(slot, destroy);
      }
    };
  }
  /** Unlike pg.Pool, it keeps its connection after an error, so that a transaction stays one. */
  async withClient(work) {
    const checkout = await this.checkOut();
    try {
      return await work(checkout.client);
    } finally {
      await checkout.giveBack();
    }
  }
  hasOpenTransaction() {
    return this.budget.queue.slotsOf(this).some(({ connection }) => connection?.inTransaction);
  }
  pids() {
    return this.budget.queue.slotsOf(this).flatMap(({ connection }) => connection ? [announcedPid(connection.client)] : []);
  }
  end() {
    return this.budget.evict(this);
  }
};

// src/sandbox/old-transactions.ts
var RESETS_BETWEEN_LOOKS = 100;
var OldTransactions = class {
  resets = 0;
  seen = /* @__PURE__ */ new Set();
  /** Called after each reset. A transaction is old if two looks in a row have found it. */
  async watch(server) {
    if (this.resets++ % RESETS_BETWEEN_LOOKS !== 1) return;
    const open = await rows(
      server,
      `select ${BACKEND_COLUMNS}, concat(pid, ' ', backend_xmin, ' ', backend_xid) as id, datname as database
       from pg_catalog.pg_stat_activity
       where usename is not null and pid <> pg_catalog.pg_backend_pid()
         and (backend_xid is not null or backend_xmin is not null and datname = pg_catalog.current_database())`
    );
    const old = open.find(({ id }) => this.seen.has(id));
    this.seen = new Set(open.map(({ id }) => id));
    if (!old) return;
    warnOnce(
      "old transaction",
      `${describeBackends([old])} has kept a transaction open in ${showName(old.database)} for ${RESETS_BETWEEN_LOOKS} resets. Until it ends, each reset is slower than the last. Commit it, or end that connection.`
    );
  }
};

// src/sandbox/provider.ts
var ID_LENGTH = 8;

// src/sandbox/recipe.ts
function canShare({ isPrivate, steps, cacheKey, cache }) {
  const hasFunction = steps.some((step) => typeof step === "function");
  return !isPrivate && (!hasFunction || (cacheKey ?? cache) !== void 0);
}
function loadRecipe(settings) {
  const { target, sourceSchema, extensions, cacheKey } = settings;
  const steps = settings.steps.map((step) => typeof step === "string" ? loadScripts(step) : step);
  const fromFiles = steps.every((step) => typeof step !== "function");
  const shared = settings.reuse && canShare(settings);
  const texts = steps.map(
    (step) => typeof step === "function" ? null : step.map(({ text }) => text)
  );
  const inputs = [
    texts,
    sourceSchema,
    extensions,
    target.user,
    target.options,
    cacheKey,
    shared || randomId(16)
  ];
  return { steps, key: digest(JSON.stringify(inputs), 10), shared, fromFiles };
}

// src/connections/pg-pool.ts
import pg2 from "pg";
function deliver(promise, callback) {
  if (typeof callback !== "function") return promise;
  const call = callback;
  promise.then(
    (value) => process.nextTick(call, void 0, value),
    (error) => process.nextTick(call, error)
  );
  return void 0;
}
function createPgPool(group, url) {
  const pool = new pg2.Pool({ max: group.budget.queue.size });
  Object.defineProperty(pool.options, "connectionString", { get: url });
  const announced = /* @__PURE__ */ new WeakSet();
  const checkOpen = () => {
    if (pool.ending) throw new Error("Cannot use a pool after calling end on the pool");
  };
  const announce = (client) => {
    if (!announced.has(client)) pool.emit("connect", client);
    announced.add(client);
    pool.emit("acquire", client);
  };
  async function checkOut() {
    checkOpen();
    const checkout = await group.checkOut();
    const { client } = checkout;
    let released = false;
    client.release = (error) => {
      if (released)
        throw new Error("Release called on client which has already been released to the pool.");
      released = true;
      pool.emit("release", error, client);
      void checkout.giveBack(Boolean(error));
    };
    announce(client);
    return client;
  }
  async function run(args) {
    checkOpen();
    return group.withClient(async (client) => {
      announce(client);
      try {
        return await client.query(...args);
      } finally {
        pool.emit("release", void 0, client);
      }
    });
  }
  Object.defineProperties(pool, {
    totalCount: { get: () => group.budget.queue.slotsOf(group).length },
    idleCount: {
      get: () => group.budget.queue.slotsOf(group).filter(({ lent }) => !lent).length
    },
    waitingCount: { get: () => group.budget.queue.waiting(group) }
  });
  return Object.assign(pool, {
    connect: (callback) => deliver(
      checkOut(),
      callback && ((error, client) => callback(error, client, (how) => client?.release(how)))
    ),
    query: (...args) => deliver(run(args.filter((arg) => typeof arg !== "function")), args.at(-1))
  });
}

// src/sandbox/handle.ts
var notYet = () => Promise.reject(usageError("A sandbox has no reset() or snapshot() while it is being built."));
var WHILE_BUILDING = {
  reset: notYet,
  snapshot: notYet,
  release: () => Promise.resolve(void 0)
};
function createHandle({ name, target, path }, group, actions = WHILE_BUILDING) {
  let pool;
  let released;
  const sandbox = {
    name,
    // A getter, so that logging the handle does not print the password.
    get url() {
      return urlFor(target, path.length > 0 ? { searchPath: path } : {});
    },
    get pool() {
      return pool ??= createPgPool(group, () => sandbox.url);
    },
    query: (query, values) => group.withClient((client) => client.query(query, values)),
    reset: actions.reset,
    snapshot: actions.snapshot,
    release: (outcome) => released ??= actions.release(outcome?.failed === true),
    [Symbol.asyncDispose]: async () => void await sandbox.release()
  };
  return sandbox;
}

// src/sandbox/template-recipe.ts
async function templateRecipeOf(setup, loaded = setup.steps.map(
  (step) => typeof step === "string" ? loadScripts(step) : step
)) {
  const { extensions, migrate, variables, cwd, cache, cacheKey, maxConnections } = setup;
  const sources = loaded.filter((step) => typeof step === "function").map(String);
  return {
    extensions,
    migrate,
    variables,
    cwd,
    cacheKey: cache ? JSON.stringify([cacheKey, sources]) : cacheKey,
    cache: cache && await readCacheFiles(cache, cwd),
    steps: loaded.map(
      (step) => typeof step === "function" ? (draft) => runFunction(step, draft, maxConnections) : step
    )
  };
}
async function runFunction(step, draft, maxConnections) {
  const budget = new ConnectionBudget(Connection.opener(draft), maxConnections);
  const group = new ConnectionGroup(budget, [], draft.dbname);
  try {
    await step(createHandle({ name: draft.dbname, target: draft, path: [] }, group));
    if (group.hasOpenTransaction()) {
      const message = "The function for the migrations or the seed left a transaction open. Commit it.";
      throw new SchemaJanitorError("migration", message);
    }
  } finally {
    await group.end();
    await budget.close();
  }
}

// src/sandbox/workers.ts
function checkWorkerId(id) {
  const text = typeof id === "string" || Number.isSafeInteger(id) ? String(id) : "";
  if (/^[\w-]{1,64}$/.test(text)) return text;
  throw usageError(
    `A worker id is 1 to 64 letters, digits, - and _, not ${printable(showValue(id).slice(0, 80))}.`
  );
}
function warnOfMove(name, newName) {
  warnOnce(
    newName,
    `${name} was kept, and its worker needs a fresh one. It is now called ${newName}.`
  );
}

// src/sandbox/database-provider.ts
var DatabaseProvider = class {
  constructor(context) {
    this.context = context;
  }
  context;
  noun = "database";
  oldTransactions = new OldTransactions();
  template;
  use = (work, database) => this.context.budget.use(work, database);
  async create(id) {
    const name = this.heldName(id);
    const { name: template } = await this.getTemplate();
    await this.use((server) => cloneDatabase(server, template, name));
    return this.makeReady(name);
  }
  async listIdle() {
    const pattern = await this.idleName(`[a-z0-9]{${ID_LENGTH}}`);
    const idle = await this.use((server) => listDatabases(server, `datname ~ '^${pattern}$'`));
    const first = Math.floor(Math.random() * idle.length);
    return [...idle.slice(first), ...idle.slice(0, first)].map(({ name }) => name.slice(-ID_LENGTH));
  }
  async claim(id) {
    const [idle, name] = [await this.idleName(id), this.heldName(id)];
    if (!await this.use((server) => renameDatabase(server, idle, name, { open: true }))) return;
    return this.makeReady(name).catch((error) => {
      if (isResetError(error) || !(error instanceof SchemaJanitorError)) throw error;
      throw new SchemaJanitorError("reset", error.message, { cause: error });
    });
  }
  async markIdle(held, id) {
    const idle = await this.idleName(id);
    await this.context.budget.closeConnectionsTo(held.name);
    return this.use(async (server) => {
      const gone = new SchemaJanitorError("reset", "The test dropped or renamed its database.");
      if (!await findDatabase(server, held.name)) throw gone;
      const stayed = await closeDatabase(server, held.name);
      if (stayed) {
        throw new SchemaJanitorError(
          "reset",
          `${stayed} stayed connected, and this role may not end it. Close it in the test, or grant that role to this one. ${MONITOR_ADVICE}`
        );
      }
      if (!await renameDatabase(server, held.name, idle, { open: false })) throw gone;
      return held;
    });
  }
  async drop({ name }) {
    await this.context.budget.closeConnectionsTo(name);
    await this.use((server) => dropDatabase(server, name));
  }
  async dropIdle(id) {
    await this.drop(this.infoOf(await this.idleName(id)));
  }
  async forWorker(id, fresh) {
    const { prefix } = this.context.settings;
    const former = formerDatabaseName.worker(prefix, id);
    const hasFormer = await this.use((server) => findDatabase(server, former));
    const info = this.infoOf(hasFormer ? former : databaseName.worker(prefix, id));
    const { name: template } = await this.getTemplate();
    if (fresh && !await this.moveIfKept(info.name)) await this.drop(info);
    if (!await this.use((server) => findDatabase(server, info.name))) {
      await publishClone(this.use, template, { prefix, name: info.name });
    }
    return info;
  }
  async reset({ name }) {
    await this.use(async (inside) => {
      await reset(inside, WHOLE_DATABASE, { label: name });
      await this.oldTransactions.watch(inside);
    }, name);
  }
  snapshot({ name }) {
    return this.use((inside) => takeSnapshot(inside, WHOLE_DATABASE), name);
  }
  getTemplate() {
    const { settings, recipe } = this.context;
    const { target, prefix, runTemplate, takesKept } = settings;
    if (runTemplate) return Promise.resolve({ name: runTemplate, migrated: false });
    return this.template ??= templateRecipeOf(settings, recipe.steps).then(
      (read) => ensureTemplate(target, prefix, { ...read, takesKept, isPrivate: !canShare(settings) })
    ).catch((error) => {
      this.template = void 0;
      throw error;
    });
  }
  async close() {
    if (canShare(this.context.settings)) return;
    const template = await this.template?.catch(() => void 0);
    if (template) await this.use((server) => dropDatabase(server, template.name));
  }
  async moveIfKept(name) {
    if (!await this.use((server) => wasKept(server, "database", name))) return false;
    const newName = this.heldName(randomId(ID_LENGTH));
    await this.context.budget.closeConnectionsTo(name);
    await this.use(async (server) => {
      await closeDatabase(server, name);
      if (await renameDatabase(server, name, newName, { open: true })) warnOfMove(name, newName);
    });
    return true;
  }
  /** Resets it, or drops it. A new clone needs that too, for the template's settings and grants. */
  async makeReady(name) {
    const info = this.infoOf(name);
    try {
      const hadSettings = await this.use(async (inside) => {
        const before = await readSettings(inside);
        await reset(inside, WHOLE_DATABASE, { label: name, forNextTest: true });
        return before === await readSettings(inside);
      }, name);
      if (!hadSettings) await this.context.budget.closeConnectionsTo(name);
      return info;
    } catch (error) {
      await this.drop(info);
      throw error;
    }
  }
  infoOf(name) {
    return { name, target: { ...this.context.settings.target, dbname: name }, path: [] };
  }
  heldName(id) {
    const { prefix, heldIsLeak } = this.context.settings;
    return (heldIsLeak ? databaseName.held : databaseName.worker)(prefix, id);
  }
  async idleName(id) {
    const { prefix, target } = this.context.settings;
    return databaseName.idle(prefix, digest((await this.getTemplate()).name + target.user, 10), id);
  }
};
async function readSettings(inside) {
  const sql = `select array(
    select row(setrole, setconfig) from pg_catalog.pg_db_role_setting join pg_catalog.pg_database d on d.oid = setdatabase
    where datname = pg_catalog.current_database() order by setrole)::text as settings`;
  return (await oneRow(inside, sql)).settings;
}

// src/sandbox/idle-pool.ts
import { availableParallelism } from "node:os";
var MOST_BUILDS_AT_ONCE = Math.max(2, Math.floor(availableParallelism() / 2));
function closedError() {
  return new SchemaJanitorError("released", "This isolation has been closed.");
}
var IdlePool = class {
  constructor(provider, rules, slowPaths) {
    this.provider = provider;
    this.rules = rules;
    this.slowPaths = slowPaths;
  }
  provider;
  rules;
  slowPaths;
  /** What this process released. Another may have claimed some since. */
  released = [];
  waiting = [];
  /** Whether a sandbox has had to be dropped. */
  hasReplaced = false;
  building = 0;
  /** Why sandboxes were dropped that have not been built again yet. */
  causes = [];
  closed = false;
  /** A caller that finds builds under way takes whichever comes first: its turn, or a release. */
  async take() {
    try {
      for (let first = true; !this.closed; first = false) {
        const info = this.rules.reuse && await this.claimAny();
        if (info) return info;
        if (this.released.length > 0 || this.closed) continue;
        if (this.building < MOST_BUILDS_AT_ONCE) return await this.create();
        await new Promise((wake) => this.waiting[first ? "push" : "unshift"](wake));
      }
      throw closedError();
    } finally {
      if (this.building < MOST_BUILDS_AT_ONCE) this.waiting.shift()?.();
    }
  }
  async putBack(held) {
    if (!this.rules.reuse) return this.provider.drop(held);
    if (held.noReuse) {
      await this.provider.drop(held);
      return this.noteRebuild(held.noReuse);
    }
    const id = randomId(ID_LENGTH);
    const info = await this.unlessDropped(this.provider.markIdle(held, id));
    if (!info) return;
    this.released.push({ id, info });
    this.waiting.shift()?.();
  }
  stopWaiters() {
    this.closed = true;
    for (const wake of this.waiting.splice(0)) wake();
  }
  /** Idle sandboxes that no other instance could use would only wait for the final sweep. */
  async dropUnshared() {
    if (this.rules.shared) return;
    for (const { id, info } of this.released.splice(0)) await this.provider.dropIdle(id, info);
  }
  async claimAny() {
    for (let own = this.released.pop(); own; own = this.released.pop()) {
      const info = await this.unlessDropped(this.provider.claim(own.id, own.info));
      if (info) return info;
    }
    for (const id of this.rules.shared ? await this.provider.listIdle() : []) {
      const info = await this.unlessDropped(this.provider.claim(id));
      if (info) return info;
    }
    return void 0;
  }
  async create() {
    const startedAt = performance.now();
    this.building++;
    try {
      return await this.provider.create(randomId(ID_LENGTH));
    } finally {
      this.building--;
      const cause = this.causes.shift();
      if (cause)
        this.slowPaths.record(`${this.provider.noun} rebuild`, performance.now() - startedAt, cause);
    }
  }
  async unlessDropped(work) {
    try {
      return await work;
    } catch (error) {
      if (!isResetError(error)) throw error;
      return void this.noteRebuild(error.message);
    }
  }
  noteRebuild(cause) {
    this.hasReplaced = true;
    debug("a %s is replaced. %s", this.provider.noun, cause);
    this.causes.push(cause);
  }
};

// src/sandbox/schema/build-note.ts
function readBuildNote(comment) {
  return readNote(comment, "built");
}

// src/sandbox/schema/compare-builds.ts
async function listObjects(server, schema) {
  const lines = await rows(
    server,
    `${BEGIN} set local search_path = ${schema.name};
     with rel as materialized (select oid, relname, relkind, relpartbound from pg_class where relnamespace = ${schema.oid}),
       oids as (select array(select oid from rel) as oids)
     select relkind::text || relname as object, case
         when relkind in ('v', 'm') then pg_get_viewdef(oid, true)
         when relkind in ('i', 'I') then pg_get_indexdef(oid, 0, true)
         else pg_get_expr(relpartbound, oid) end as definition from rel
     union all select concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull), null
       from oids, pg_attribute where attrelid = any(oids) and attnum > 0 and not attisdropped
     union all select 'default ' || adrelid::regclass, pg_get_expr(adbin, adrelid, true) from oids, pg_attrdef where adrelid = any(oids)
     union all select 'constraint ' || conname, case when contype = 'c' then pg_get_constraintdef(oid, true) end
       from pg_constraint where connamespace = ${schema.oid}
     union all select 'trigger ' || tgname, pg_get_triggerdef(oid, true) from oids, pg_trigger where tgrelid = any(oids) and not tgisinternal
     union all select 'rule ' || rulename, pg_get_ruledef(oid, true) from oids, pg_rewrite where ev_class = any(oids) and rulename <> '_RETURN'
     union all select 'policy ' || polname, concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
       from oids, pg_policy where polrelid = any(oids)
     union all select concat_ws(' ', 'type', typname, (select array_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = t.oid)),
         pg_get_expr(typdefaultbin, 0) from pg_type t where typnamespace = ${schema.oid} and typelem = 0 and typrelid = 0
     union all select concat_ws(' ', 'function', proname, pronargs), null from pg_proc where pronamespace = ${schema.oid};
     commit`
  );
  const objects = lines.map(({ object }) => object.replaceAll(schema.name, "")).sort();
  return {
    hash: digest(objects.join("\n"), 16),
    boundToName: lines.some(
      ({ object, definition }) => `${object} ${definition}`.includes(schema.name)
    )
  };
}
async function compareWithOtherBuilds(client, hash, { catalogReads }, { prefix }, { key, fromFiles }) {
  const others = await rows(
    client,
    `select description as comment from pg_namespace n join pg_description on objoid = n.oid and classoid = n.tableoid
     where strpos(description, '"${key}"') > 0 and (${fromFiles} or starts_with(nspname, '${prefix}'))`
  );
  if (others.every(({ comment }) => (readBuildNote(comment)?.shape ?? hash) === hash)) return;
  const where = catalogReads.length > 0 ? `${[...new Set(catalogReads)].slice(0, 5).join(", ")}: ` : "";
  throw new SchemaJanitorError(
    "migration",
    `${where}The migrations built a schema that differs from one that they built before. They may have found another test's objects in the catalog, or in a migration journal that all schemas share. Limit catalog lookups to current_schema(), and keep the journal in the test's schema.`
  );
}

// src/janitor/schemas/drop-one.ts
async function dropOneSchema(server, inspector, oid) {
  const connection = {
    query: (sql) => server.query(sql),
    rollback: () => server.query("rollback").then(() => {
    }),
    open: () => server.query("select")
  };
  await server.query(BEGIN);
  const facts = await readServerFacts(server);
  const footprint = (await readFootprints(server, [oid])).get(oid);
  await server.query("commit");
  if (!footprint) return;
  const settings = sweepSettings({ prefix: footprint.name, lockTimeout: "200ms" });
  const only = /* @__PURE__ */ new Set([oid]);
  const context = {
    settings,
    // Several tests may be dropping at once.
    facts: { ...facts, lockBudget: facts.lockBudget / 2 },
    ledger: new SchemaLedger(only, [], false),
    inspector
  };
  await new WaitingDropper(context, connection).dropAll([unitOf([{ ...footprint, oid }], only)]);
}

// src/sandbox/schema/drop.ts
var inspectors = /* @__PURE__ */ new WeakMap();
async function dropSchema(server, { target, prefix }, names) {
  const [schema] = await rows(
    server,
    `select oid, nspname as name from pg_namespace where nspname = any(${textArray(names)})`
  );
  if (!schema) return;
  await server.query(`${BEGIN} set local synchronous_commit = off; set local lock_timeout = '5s';
    alter schema ${ident(schema.name)} rename to ${libraryName.spent(prefix)}; commit`);
  await withInspector(
    target,
    (inspector) => dropOneSchema(server, inspector, schema.oid).catch(async (error) => {
      if (!sqlState(error)) throw error;
      await server.query("rollback");
    })
  );
}
async function withInspector(target, work) {
  const shared = inspectors.get(target) ?? { session: new Session(target), users: 0 };
  inspectors.set(target, shared);
  shared.users++;
  try {
    if (await shared.session.retrying.query("select").catch(() => false)) await work(shared.session);
  } finally {
    if (--shared.users === 0) {
      inspectors.delete(target);
      await shared.session.close();
    }
  }
}

// src/sandbox/schema/empty-build.ts
async function isEmpty(client, name) {
  const { empty } = await oneRow(
    client,
    `select not exists (select from pg_depend where refclassid = 'pg_namespace'::regclass and refobjid = '${name}'::regnamespace
       and not exists (select from pg_class where classid = tableoid and oid = objid and relname ~* '${JOURNAL_NAME.source}')) as empty`
  );
  return empty;
}
function warnOfEmpty(key) {
  warnOnce(
    `empty:${key}`,
    `The migrations made nothing in the test's schema: it is empty, but for any journal. A migration tool may have found a journal in another schema and skipped everything, or have used the app's own connection. Tests may then read and change tables outside their schema. Run the tool on schema.pool or schema.url, with its journal in schema.name; or ${USE_DATABASES}.`
  );
}
function warnOfUnused(key) {
  warnOnce(
    `unused:${key}`,
    `The function given as migrations or seed never used the schema that it was passed. Whatever it wrote through the app's own connection went outside the test's schema. Use schema.query, schema.pool or schema.url.`
  );
}

// src/sandbox/schema/guard/guarded-session.ts
var IN_FAILED_TRANSACTION = "25P02";
var COMMITS2 = /^(?:commit|end|prepare transaction)\b/;
var WRITES_NOTHING = /^(?:set|reset|show|lock|declare|close|savepoint|release|rollback|abort|discard|deallocate|prepare|listen|unlisten|checkpoint|load|vacuum|analy[sz]e)\b/;
var locksWhatItChanges = (head) => /^(?:insert|update|delete|copy)\b/.test(head) || STATEMENT.definesTable.test(head);
var GuardedSession = class {
  constructor(client, guard, inTransaction) {
    this.client = client;
    this.guard = guard;
    this.inTransaction = inTransaction;
  }
  client;
  guard;
  inTransaction;
  async run(step) {
    const { client, guard } = this;
    const { statements, send } = step;
    const heads = statements.map(headOf);
    const work = step.deliberate ? () => guard.allow(client, send) : send;
    await guard.checkBefore(client, statements);
    if (await this.inTransaction()) {
      if (heads.some((head) => COMMITS2.test(head))) await this.checkOrRollBack(false);
      return work();
    }
    const only = heads.length === 1 ? heads[0] : "";
    if (STATEMENT.begin.test(only) || COMMITS2.test(only) || WRITES_NOTHING.test(only)) return send();
    const alone = async () => {
      if (!step.deliberate) await guard.checkAlone(client, statements.join(";"));
      return send();
    };
    if (only && await guard.commitsByItself(client, statements[0])) return alone();
    await client.query("begin");
    let result;
    try {
      result = await work();
    } catch (error) {
      await this.rollBack();
      if (step.once || !NEEDS_NO_TRANSACTION.includes(sqlState(error) ?? "")) throw error;
      return alone();
    }
    await this.checkOrRollBack(heads.length > 0 && heads.every(locksWhatItChanges));
    await client.query("commit");
    return result;
  }
  async checkOrRollBack(locksShowChanges) {
    try {
      await this.client.query("set constraints all immediate");
      await this.guard.check(this.client, { locksShowChanges });
    } catch (error) {
      if (sqlState(error) === IN_FAILED_TRANSACTION) return;
      await this.rollBack();
      throw error;
    }
  }
  /** If the connection is lost, the error that led here is the one to report. */
  async rollBack() {
    await this.client.query("rollback").catch(() => {
    });
  }
};
function controlsTransaction(sql) {
  const head = headOf(sql);
  return STATEMENT.begin.test(head) || COMMITS2.test(head) || STATEMENT.end.test(head);
}

// src/sandbox/schema/function-step.ts
var SOURCE = "SQL sent by the function";
var FunctionStep = class {
  constructor(destination, guard, group) {
    this.destination = destination;
    this.guard = guard;
    this.group = group;
  }
  destination;
  guard;
  group;
  /** Whether the function did anything with the schema that it was given. */
  usedSchema = false;
  /** Queries that were not awaited must still reach each connection in order. */
  queues = /* @__PURE__ */ new Map();
  /** A stream has told its owner of success by the time that its transaction is checked. */
  streamFailure;
  async run(setUp, schema) {
    this.group.adapt = (query, connection) => {
      const result = (this.queues.get(connection) ?? Promise.resolve()).then(
        () => this.query(query, connection)
      );
      this.queues.set(
        connection,
        result.catch(() => {
        })
      );
      return result;
    };
    const watched = new Proxy(schema, {
      get: (_, key) => {
        this.usedSchema = true;
        return Reflect.get(schema, key);
      }
    });
    await setUp(watched);
    await Promise.all(this.queues.values());
    this.group.adapt = void 0;
    if (this.streamFailure) throw this.streamFailure;
  }
  async query(query, connection) {
    const { text, isStream: isStream2 } = query;
    const statements = splitStatements(text).map((statement) => this.fit(text, statement));
    await this.install(
      statements.flatMap(({ extensions }) => extensions),
      connection
    );
    const session = new GuardedSession(
      connection.client,
      this.guard,
      () => connection.settled().then(() => connection.inTransaction)
    );
    const parts = splitAtTransactions(statements);
    if (isStream2 && parts.length > 1)
      throw errorAt(
        { file: SOURCE, text },
        0,
        "Send BEGIN and COMMIT apart from a stream or a cursor."
      );
    const results = [];
    for (const [i, part] of parts.entries()) {
      const start = i === 0 ? 0 : part[0].start;
      const edits = part.flatMap((statement) => shifted(statement.edits, -start));
      const sql = applyEdits(text.slice(start, parts[i + 1]?.[0].start), edits);
      let sent = false;
      const step = {
        statements: (edits.length > 0 ? splitStatements(sql) : part).map((each) => each.sql),
        once: isStream2,
        send: () => query.send(sql).finally(() => sent = true)
      };
      results.push(
        await session.run(step).catch((error) => {
          if (isStream2 && sent) this.streamFailure ??= error;
          throw error;
        })
      );
    }
    return results.length === 1 ? results[0] : results.flat();
  }
  fit(text, statement) {
    const { refusal: refusal2, edits, extensions } = adapt(statement.sql, this.destination);
    if (refusal2)
      throw errorAt({ file: SOURCE, text }, statement.start + refusal2.at, refusal2.message);
    return { ...statement, edits: shifted(edits, statement.start), extensions };
  }
  async install(extensions, connection) {
    if (extensions.length === 0) return;
    const { destination, group } = this;
    await connection.settled();
    if (connection.inTransaction)
      await group.budget.use((server) => destination.install(server, extensions));
    else await destination.install(connection.client, extensions);
    group.path = destination.path;
    await connection.client.query(`set search_path = ${group.path.join(", ")}`);
  }
};
var shifted = (edits, by) => edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));
function splitAtTransactions(statements) {
  const parts = [[]];
  let afterControl = false;
  for (const statement of statements) {
    const isControl = controlsTransaction(statement.sql);
    if ((isControl || afterControl) && parts.at(-1).length > 0) parts.push([]);
    parts.at(-1).push(statement);
    afterControl = isControl;
  }
  return parts;
}

// src/sandbox/schema/build.ts
var MOST_ATTEMPTS = 8;
async function findBuilt(server, name) {
  const [row] = await rows(
    server,
    `select oid, obj_description(oid, 'pg_namespace') as comment, nspacl is null as closed
     from pg_namespace where nspname = '${name}'`
  );
  const note = row && readBuildNote(row.comment);
  if (!note) return row && {};
  await warnOfReachable(server, note.extensionHomes);
  if (note.empty) warnOfEmpty(note.key);
  if (row.closed) await grantLikePublic(server, name);
  return { built: { oid: row.oid, name, path: searchPath(name, note.extensionHomes) } };
}
async function build(name, group, settings, recipe) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await buildOnce(name, group, settings, recipe);
    } catch (error) {
      if (attempt === MOST_ATTEMPTS || !missedSibling(error, name)) throw error;
      group.adapt = void 0;
      await group.withClient(async (client) => {
        await client.query("rollback; reset role");
        await dropSchema(client, settings, [name]);
      });
    }
  }
}
function missedSibling(error, name) {
  const missing = /(?:schema|relation) [^\s\w]{1,2}(\w{1,63})\S{0,140} does not exist/.exec(
    messageOf(error)
  )?.[1];
  return missing !== void 0 && missing !== name && new RegExp(LIBRARY_MARK).test(missing);
}
async function buildOnce(name, group, settings, recipe) {
  const destination = new Destination(name, settings.sourceSchema, settings.target);
  const followPath = () => void (group.path = destination.path);
  const { oid } = await group.withClient(async (client) => {
    await destination.install(
      client,
      settings.extensions.map((name2) => ({ name: name2, optional: false }))
    );
    if (destination.extensionHomes.length === 0) await destination.lookAround(client);
    await createSchema(client, name);
    await grantLikePublic(client, name);
    return oneRow(client, `select '${name}'::regnamespace::oid`);
  });
  const guard = new OutsideGuard(destination, oid);
  let empty = false;
  for (const step of recipe.steps) {
    followPath();
    let usedSchema = true;
    if (typeof step === "function") {
      const run = new FunctionStep(destination, guard, group);
      await run.run(
        step,
        createHandle({ name, target: settings.target, path: destination.path }, group)
      );
      usedSchema = run.usedSchema;
    } else {
      await group.withClient((client) => applyScripts(client, step, destination, guard));
    }
    if (group.hasOpenTransaction()) {
      throw new SchemaJanitorError(
        "migration",
        "The function for the migrations or the seed left a transaction open. Commit it."
      );
    }
    empty ||= await group.withClient((client) => isEmpty(client, name));
    if (empty) warnOfEmpty(recipe.key);
    else if (!usedSchema) warnOfUnused(recipe.key);
  }
  followPath();
  return group.withClient(async (client) => {
    await client.query(
      "reset session authorization; reset role; set lock_timeout = 30000; set row_security = on"
    );
    const built = {
      oid: (await oneRow(client, `select '${name}'::regnamespace::oid`)).oid,
      name,
      path: destination.path
    };
    await shareExtensions(client, built.oid);
    await advanceSequences(client, built.oid);
    const objects = await listObjects(client, built);
    if (!recipe.fromFiles || destination.catalogReads.length > 0) {
      await compareWithOtherBuilds(client, objects.hash, destination, settings, recipe);
    }
    const note = {
      key: recipe.key,
      shape: objects.hash,
      extensionHomes: destination.extensionHomes,
      ...empty && { empty }
    };
    await client.query(`comment on schema ${name} is ${literal(withNote(null, "built", note))}`);
    return { ...built, boundToName: objects.boundToName };
  });
}
async function createSchema(client, name) {
  try {
    await client.query(`create schema ${name}`);
  } catch (cause) {
    if (sqlState(cause) !== SQLSTATE.insufficientPrivilege) throw cause;
    const message = `Could not create a schema: ${printable(messageOf(cause))}. Have its owner run GRANT CREATE ON DATABASE \u2026 TO this role.`;
    throw new SchemaJanitorError("usage", message, { cause });
  }
}
async function shareExtensions(client, schemaOid) {
  const strays = await rows(
    client,
    `select extname as name from pg_extension where extnamespace = ${schemaOid}`
  );
  for (const { name } of strays) {
    try {
      await lockExtensions(client);
      await client.query(`alter extension ${ident(name)} set schema ${EXTENSIONS_SCHEMA}; commit`);
    } catch (cause) {
      const message = `The migrations installed ${name} in the test's schema, and it cannot be moved: ${messageOf(cause)}. List it in the extensions option.`;
      throw new SchemaJanitorError("migration", message, { cause });
    }
  }
}
async function grantLikePublic(client, name) {
  const grants = await rows(
    client,
    `select format('grant %s on schema ${name} to %s', privilege_type,
       case when grantee = 0 then 'public' else grantee::regrole::text end) as sql
     from pg_namespace, aclexplode(nspacl) where nspname = 'public'
     union all select 'grant usage on schema ${name} to public' where to_regnamespace('public') is null`
  );
  await client.query(grants.map(({ sql }) => sql).join(";"));
}

// src/sandbox/schema/worker.ts
var BUILD_WAIT = 3e5;
async function ensureWorkerSchema(id, fresh, { budget, settings, recipe }, hooks) {
  const name = libraryName.worker(settings.prefix, id);
  const group = new ConnectionGroup(budget, searchPath(name, []));
  group.pinned = true;
  try {
    const existing = await group.withClient(async (client) => {
      const wait = { timeout: BUILD_WAIT, activity: `building the schema of worker ${id}` };
      await waitForLock(client, lockKey("worker", name), wait);
      const found = await findBuilt(client, name);
      if (found?.built && !fresh) return found.built;
      if (found?.built) await hooks.beforeDrop(client, found.built);
      if (found && await wasKept(client, "schema", name)) {
        const newName = libraryName.held(settings.prefix, randomId(ID_LENGTH));
        await client.query(`alter schema ${name} rename to ${newName}`);
        warnOfMove(name, newName);
      } else if (found) await dropSchema(client, settings, [name]);
      return void 0;
    });
    if (existing) return existing;
    const built = await build(name, group, settings, recipe).catch(async (error) => {
      group.adapt = void 0;
      await group.withClient(
        (client) => client.query("rollback").then(() => dropSchema(client, settings, [name]))
      ).catch(() => {
      });
      throw error;
    });
    await group.withClient((client) => hooks.afterBuild(client, built));
    return built;
  } finally {
    await group.end();
  }
}

// src/sandbox/schema/schema-provider.ts
var LOST_RACE = [
  SQLSTATE.noSuchSchema,
  SQLSTATE.catalogRace,
  SQLSTATE.uniqueViolation,
  SQLSTATE.duplicateSchema,
  SQLSTATE.lockNotAvailable
];
var BOUND_TO_NAME = "A view, default or constraint spells out the schema's name, which changes for every test. Use current_schema() there, or isolate: 'database'.";
var rename = (from, to) => `set local synchronous_commit = off; set local lock_timeout = '1s'; alter schema ${from} rename to ${to}`;
var SchemaProvider = class {
  constructor(context) {
    this.context = context;
    const { prefix, target } = context.settings;
    this.home = libraryName.reset(prefix, digest(codeVersion() + target.user, 8));
  }
  context;
  noun = "schema";
  /** The run's schema for the reset's functions and snapshots. */
  home;
  oldTransactions = new OldTransactions();
  async create(id) {
    const { budget, settings, recipe } = this.context;
    const name = libraryName.held(settings.prefix, id);
    const group = new ConnectionGroup(budget, searchPath(name, []));
    try {
      const built = await build(name, group, settings, recipe).finally(() => group.end());
      const info = await budget.use(async (server) => ({
        ...await this.describe(server, built),
        ...await this.takeFirstSnapshot(server, built)
      }));
      return built.boundToName ? { ...info, noReuse: BOUND_TO_NAME } : info;
    } catch (error) {
      await budget.use((server) => dropSchema(server, settings, [name])).catch(() => {
      });
      throw error;
    }
  }
  async listIdle() {
    const idle = await this.context.budget.use(
      (server) => rows(
        server,
        `select right(nspname, ${ID_LENGTH}) as id from pg_namespace
         where nspname ~ '^${this.idleName(`[a-z0-9]{${ID_LENGTH}}`)}$' order by random()`
      )
    );
    return idle.map(({ id }) => id);
  }
  claim(id, known) {
    const name = libraryName.held(this.context.settings.prefix, id);
    return this.context.budget.use(async (server) => {
      try {
        await server.query(rename(this.idleName(id), name));
      } catch (error) {
        if (LOST_RACE.includes(sqlState(error) ?? "")) return void 0;
        throw error;
      }
      if (known && !known.hasUnloggedTables) return known;
      const built = (await findBuilt(server, name))?.built;
      if (!built) return void await dropSchema(server, this.context.settings, [name]);
      const info = known ?? await this.describe(server, built);
      if (!await hasSnapshot(server, this.scope(built.oid))) {
        return { ...info, ...await this.takeFirstSnapshot(server, built) };
      }
      await this.resetOrDrop(server, info, [name]);
      return info;
    });
  }
  /** The reset runs under the next test's name, since functions and rows may spell it. */
  markIdle(held, id) {
    const name = libraryName.held(this.context.settings.prefix, id);
    return this.context.budget.use(async (server) => {
      await this.resetOrDrop(server, held, [held.name, name], {
        before: rename(held.name, name),
        after: rename(name, this.idleName(id))
      });
      await this.oldTransactions.watch(server);
      return { ...held, name, path: [name, ...held.path.slice(1)] };
    });
  }
  drop(info) {
    return this.context.budget.use((server) => this.dropAs(server, info, [info.name]));
  }
  async dropIdle(id, info) {
    await this.drop({ ...info, name: this.idleName(id) });
  }
  async forWorker(id, fresh) {
    const { name, path } = await ensureWorkerSchema(id, fresh, this.context, {
      beforeDrop: (server, { oid }) => dropSnapshots(server, this.scope(oid)),
      afterBuild: (server, built) => this.takeFirstSnapshot(server, built)
    });
    return { name, path, target: this.context.settings.target };
  }
  reset(info, poolPids) {
    if (info.snapshotError) return Promise.reject(info.snapshotError);
    return this.context.budget.use(async (server) => {
      await reset(
        server,
        { ...await this.scopeOf(server, info), poolPids },
        { label: info.name }
      );
      await this.oldTransactions.watch(server);
    });
  }
  snapshot(info, poolPids) {
    if (info.snapshotError) return Promise.reject(info.snapshotError);
    return this.context.budget.use(
      async (server) => takeSnapshot(server, { ...await this.scopeOf(server, info), poolPids })
    );
  }
  idleName(id) {
    return libraryName.idle(this.context.settings.prefix, this.context.recipe.key, id);
  }
  scope(oid) {
    return schemaScope(this.home, oid);
  }
  async scopeOf(server, { oid, name }) {
    if (oid !== void 0) return this.scope(oid);
    const [found] = await rows(
      server,
      `select oid from pg_catalog.pg_namespace where nspname = '${name}'`
    );
    if (found) return this.scope(found.oid);
    throw new SchemaJanitorError("reset", `The schema ${name} has been dropped.`);
  }
  async describe(server, { oid, name, path }) {
    const traits = await oneRow(
      server,
      `select
         exists (select from pg_class where relnamespace = ${oid} and relpersistence = 'u') as "hasUnloggedTables",
         exists (select from pg_proc where pronamespace = ${oid}
           and concat(prosrc, ' set ', array_to_string(proconfig, ' set '), pg_get_function_sqlbody(oid))
             ~* ${literal(NEEDS_NEW_CONNECTION)}) as "spoilsConnections"`
    );
    return { oid, name, path, target: this.context.settings.target, ...traits };
  }
  /** A schema that cannot be snapshotted still serves one test. */
  async takeFirstSnapshot(server, built) {
    try {
      await takeSnapshot(server, this.scope(built.oid));
      return {};
    } catch (error) {
      if (!isResetError(error)) throw error;
      return { snapshotError: error, noReuse: error.message };
    }
  }
  async resetOrDrop(server, info, names, renames = {}) {
    const options = { label: info.name, forNextTest: true, ...renames };
    try {
      await reset(server, this.scope(info.oid), options);
    } catch (error) {
      if (isResetError(error)) await this.dropAs(server, info, names);
      throw error;
    }
  }
  async dropAs(server, info, names) {
    await dropSchema(server, this.context.settings, names);
    await dropSnapshots(server, this.scope(info.oid));
  }
};

// src/sandbox/slow-paths.ts
var NOTICEABLE = { times: 5, milliseconds: 250, shareOfTime: 0.25 };
var SlowPaths = class {
  startedAt = performance.now();
  totals = /* @__PURE__ */ new Map();
  /** `cause` says why it happened this time, and what to do about it. */
  record(event, milliseconds, cause) {
    const total = this.totals.get(event) ?? { times: 0, milliseconds: 0 };
    this.totals.set(event, total);
    total.times++;
    total.milliseconds += milliseconds;
    const share = Math.min(1, total.milliseconds / (performance.now() - this.startedAt));
    if (total.times < NOTICEABLE.times || total.milliseconds < NOTICEABLE.milliseconds || share < NOTICEABLE.shareOfTime) {
      return;
    }
    warnOnce(
      event,
      `${count(total.times, event)} took about ${Math.round(share * 100)}% of the time so far. The cause of the last: ${cause} NODE_DEBUG=schema-janitor shows each one.`
    );
  }
};

// src/sandbox/instance.ts
var Instance = class {
  constructor(settings) {
    this.settings = settings;
  }
  settings;
  started;
  closing;
  underWay = /* @__PURE__ */ new Set();
  groups = /* @__PURE__ */ new Set();
  workers = /* @__PURE__ */ new Map();
  /** Workers' sandboxes are built in turn, since each build holds a connection for its lock. */
  workerQueue = Promise.resolve();
  forgetExit;
  acquire() {
    return this.track(async (started) => {
      const info = await started.idlePool.take();
      return this.lend(started, info, { putBack: () => started.idlePool.putBack(info) });
    });
  }
  async withSandbox(test) {
    const sandbox = await this.acquire();
    let result;
    try {
      result = await test(sandbox);
    } catch (error) {
      const whereKept = await sandbox.release({ failed: true }).catch(() => void 0);
      if (whereKept && error instanceof Error) {
        const message = `${error.message}
${whereKept}`;
        Reflect.set(
          error,
          "stack",
          error.stack?.replace(error.message, () => message)
        );
        Reflect.set(error, "message", message);
      }
      throw error;
    }
    await sandbox.release();
    return result;
  }
  async warm(count2) {
    const length = wholeNumber("The count to warm", count2, 0, 1e3);
    const results = await Promise.allSettled(Array.from({ length }, () => this.acquire()));
    for (const result of results) if (result.status === "fulfilled") await result.value.release();
    for (const result of results) if (result.status === "rejected") throw result.reason;
  }
  async forWorker(worker, { fresh = false } = {}) {
    const id = checkWorkerId(worker);
    const known = this.workers.get(id);
    if (known && !fresh && !this.closing) return known;
    const forget = () => void (this.workers.get(id) === sandbox && this.workers.delete(id));
    const turn = this.workerQueue;
    const sandbox = this.track(async (started) => {
      await turn;
      return this.lend(started, await started.provider.forWorker(id, fresh), { onRelease: forget });
    });
    this.workers.set(id, sandbox);
    this.workerQueue = sandbox.catch(forget);
    return sandbox;
  }
  template() {
    return this.track(async ({ provider }) => provider.getTemplate?.());
  }
  /** How many connections of its own its databases have had. Undefined once one has been dropped. */
  async ownSessions() {
    const started = await this.started;
    return started?.idlePool.hasReplaced ? void 0 : started?.budget.openedElsewhere;
  }
  close() {
    return this.closing ??= this.shutDown();
  }
  lend({ provider, budget }, info, hooks) {
    const group = new ConnectionGroup(
      budget,
      info.path,
      provider.noun === "database" ? info.name : void 0
    );
    group.spoilsConnections = info.spoilsConnections ?? false;
    this.groups.add(group);
    let inPlaceWork = Promise.resolve();
    const inPlace = (work) => {
      if (group.evicted) return Promise.reject(releasedError());
      const turn = inPlaceWork;
      const result = this.track(() => turn.then(work));
      inPlaceWork = result.catch(() => {
      });
      return result;
    };
    return createHandle(info, group, {
      reset: () => inPlace(() => provider.reset(info, group.pids())),
      snapshot: () => inPlace(() => provider.snapshot(info, group.pids())),
      release: (failed) => {
        if (this.closing) return Promise.resolve(void 0);
        this.groups.delete(group);
        hooks.onRelease?.();
        const ended = group.end();
        return this.track(async (started) => {
          await ended;
          await inPlaceWork;
          return failed && this.settings.keep ? this.keep(started, info) : void await hooks.putBack?.();
        });
      }
    });
  }
  /** Returns how to open it. */
  async keep({ provider, budget }, { name, target, path }) {
    await budget.use((server) => markKept(server, provider.noun, name));
    const passfile = process.env.SCHEMA_JANITOR_PASSFILE;
    const database = { ...target, ...passfile && { passfile } };
    const command = psqlCommand(path.length > 0 ? withSearchPath(database, path) : database);
    return `The ${provider.noun} ${name} was kept. Open it with: ${command}`;
  }
  /** Runs work that closing must wait for. */
  track(work) {
    if (this.closing) return Promise.reject(closedError());
    this.started ??= this.start().catch((error) => {
      this.started = void 0;
      throw error;
    });
    const result = this.started.then(work);
    const settled = result.catch(() => {
    }).then(() => this.underWay.delete(settled));
    this.underWay.add(settled);
    return result;
  }
  async start() {
    const { settings } = this;
    const recipe = loadRecipe(settings);
    const lease = settings.ownsRun ? await holdLease(settings.target, settings.prefix) : void 0;
    if (lease) {
      this.forgetExit = closeBeforeExit(
        () => this.close().catch((error) => process.emitWarning(messageOf(error)))
      );
    }
    const slowPaths = new SlowPaths();
    const budget = new ConnectionBudget(
      Connection.opener(settings.target),
      settings.maxConnections - (lease ? 1 : 0),
      (milliseconds, cause) => slowPaths.record("replaced connection", milliseconds, cause)
    );
    const context = { budget, settings, recipe };
    const provider = settings.isolate === "database" ? new DatabaseProvider(context) : new SchemaProvider(context);
    const idlePool = new IdlePool(
      provider,
      { reuse: settings.reuse, shared: recipe.shared },
      slowPaths
    );
    return { provider, budget, idlePool, lease };
  }
  async shutDown() {
    const started = await this.started?.catch(() => void 0);
    if (!started) return;
    const { provider, idlePool, budget, lease } = started;
    this.forgetExit?.();
    try {
      idlePool.stopWaiters();
      const endGroups = () => Promise.allSettled([...this.groups].map((group) => group.end()));
      await endGroups();
      await Promise.all(this.underWay);
      await endGroups();
      if (!lease) await idlePool.dropUnshared().then(() => provider.close?.());
    } finally {
      await budget.close();
      if (lease) await this.sweepOwnRun(lease).finally(() => lease.release());
    }
  }
  async sweepOwnRun(lease) {
    const { target, prefix, maxConnections } = this.settings;
    if (maxConnections < 3) await lease.release();
    const report = await finalSweep(target, {
      prefix,
      jobs: maxConnections < 4 ? 1 : 2
    });
    if (!report.verified) throw new SchemaJanitorError("sweep", describeReport(report).join("\n"));
  }
};
var closers = /* @__PURE__ */ new Set();
function closeAll() {
  for (const close of closers) close();
}
function closeBeforeExit(close) {
  if (closers.size === 0) process.on("beforeExit", closeAll);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0) process.off("beforeExit", closeAll);
  };
}

// src/sandbox/options.ts
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
function isolationSettings(options, cwd) {
  checkOptionNames(options, [
    "url",
    "prefix",
    "isolate",
    "migrate",
    "variables",
    "migrations",
    "seed",
    "sourceSchema",
    "extensions",
    "cache",
    "cacheKey",
    "maxConnections",
    "reuse",
    "keep"
  ]);
  const { isolate = "schema", sourceSchema } = options;
  checkKind(options);
  const joined = options.prefix ?? currentRunPrefix();
  if (sourceSchema !== void 0 && sourceSchema !== "public" && (!sourceSchema || isProtected(sourceSchema))) {
    throw usageError(`sourceSchema cannot be empty, ${EXTENSIONS_SCHEMA} or a system schema.`);
  }
  const setup = setupOf(options, cwd);
  const hasRecipe = setup.migrate !== void 0 || setup.steps.length + setup.extensions.length > 0;
  return {
    ...setup,
    isolate,
    runTemplate: !hasRecipe && process.env.TEST_DATABASE_TEMPLATE || void 0,
    heldIsLeak: true,
    isPrivate: false,
    prefix: checkPlainPrefix(
      "The prefix",
      joined ?? newRunPrefix(DEFAULT_BASE),
      MAX_NAME_BYTES - LIBRARY_PART_BYTES
    ),
    ownsRun: joined === void 0,
    sourceSchema,
    maxConnections: wholeNumber(
      "maxConnections",
      options.maxConnections ?? 10,
      joined ? 1 : 2,
      1e3
    ),
    reuse: options.reuse ?? true,
    keep: options.keep ?? process.env.SCHEMA_JANITOR_KEEP === "true",
    target: findTarget(options.url ?? (process.env.SCHEMA_JANITOR_URL || void 0))
  };
}
function setupOf(options, cwd = process.cwd()) {
  const { migrate, extensions = [], cacheKey } = options;
  if (migrate !== void 0 && (typeof migrate !== "string" || !migrate.trim())) {
    throw usageError("migrate must be a shell command. For a function, use migrations.");
  }
  if (typeof extensions === "string")
    throw usageError("extensions must be an array of names.");
  const steps = ["migrations", "seed"].flatMap((name) => stepOf(name, options[name])).map((step) => typeof step === "string" && cwd !== process.cwd() ? resolve(cwd, step) : step);
  const cache = checkCache(options.cache, {
    runsCode: migrate !== void 0 || steps.some((step) => typeof step === "function"),
    isEmpty: migrate === void 0 && steps.length === 0
  });
  const variables = { ...inheritedVariables(), ...checkVariables(options.variables ?? {}) };
  return { migrate, variables, cwd, steps, extensions, cacheKey, cache };
}
function checkKind({
  isolate = "schema",
  migrate,
  variables,
  sourceSchema,
  cache
}) {
  if (isolate !== "schema" && isolate !== "database") {
    throw usageError("isolate must be 'schema' or 'database'.");
  }
  if (isolate === "schema" && cache) {
    throw usageError("cache needs isolate: 'database': it keeps a template, and schemas have none.");
  }
  if (isolate === "schema" && (migrate ?? variables) !== void 0) {
    throw usageError(
      "migrate and variables need isolate: 'database' (--isolate database): a tool that connects by itself cannot be kept inside a schema."
    );
  }
  if (isolate === "database" && sourceSchema !== void 0) {
    throw usageError("sourceSchema is for schemas. With isolate: 'database', SQL runs as written.");
  }
}
function stepOf(name, step) {
  if (step === void 0) return [];
  if (typeof step === "function" || typeof step === "string" && step) return [step];
  if (step?.protocol === "file:") return [fileURLToPath(step)];
  throw usageError(`${name} must be the path of a folder or a file, or a function.`);
}

export {
  templateRecipeOf,
  checkWorkerId,
  OutsideGuard,
  namedOutside,
  Destination,
  applyScripts,
  GuardedSession,
  Instance,
  isolationSettings,
  setupOf
};
