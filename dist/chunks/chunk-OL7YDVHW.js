import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  clusterKey,
  createCluster,
  parseSettings,
  readImage,
  startServer,
  unpackImage,
  writeImage
} from "./chunk-IQHMIHD3.js";
import {
  MOST_KEPT,
  checkCache,
  ensureTemplate,
  fillVariables,
  holdLease,
  installExtensions,
  loadScripts,
  parseVariables,
  publishClone,
  readCacheFiles,
  recipeKey,
  runMigrateCommand,
  urlAliases,
  warnOnce
} from "./chunk-QBVYQHOQ.js";
import {
  SWEEP_DEADLINE,
  endRun,
  passwordFile
} from "./chunk-63JZIGVJ.js";
import {
  cacheEntry,
  exec,
  fillEntry,
  findClientTools,
  program,
  serverAccount,
  serverEnv
} from "./chunk-62ODIR52.js";
import {
  createConnectionLog
} from "./chunk-MX3LJI4H.js";
import {
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  LIBRARY_PART_BYTES,
  MAX_BATCH_SIZE,
  MAX_NAME_BYTES,
  REFUSED_ENV,
  RUN_PART_BYTES,
  bounded,
  changeEnv,
  checkPlainPrefix,
  connect,
  currentRunPrefix,
  databaseName,
  describeTarget,
  digest,
  disconnect,
  dropDatabase,
  finalSweep,
  ident,
  newRunPrefix,
  oneRow,
  parseTarget,
  passwordLine,
  realEnv,
  refuseStrayPassword,
  urlFor,
  wholeNumber,
  withConnection
} from "./chunk-273L7BCJ.js";
import {
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  printable
} from "./chunk-XJDCAHB4.js";
import {
  removeFolder
} from "./chunk-4RTUTHYR.js";

// src/run/local.ts
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

// src/run/begin.ts
import { writeFileSync } from "node:fs";

// src/run/database.ts
async function templateRecipe(options) {
  const { migrate, sqlPaths, extensions, variables, strict } = options;
  if (migrate === void 0 && sqlPaths.length === 0 && !strict) return void 0;
  const steps = sqlPaths.map((path) => loadScripts(path));
  const cwd = process.cwd();
  const cache = options.cache && await readCacheFiles(options.cache, cwd);
  return { migrate, steps, extensions, variables, cwd, cache };
}
function builderFor(hooks, env, brief = false) {
  const { signal, runMigrate = (command) => runMigrateCommand({ ...command, signal, onLine }) } = hooks;
  const onLine = brief ? void 0 : (line) => hooks.info(`migrate: ${line}`);
  return {
    signal,
    runCommand: (command) => runMigrate({ ...command, env: { ...env, ...command.env } })
  };
}
async function createRunClone(target, prefix, template) {
  const use = (work, dbname = target.dbname) => withConnection({ ...target, dbname }, work);
  const clone = databaseName.run(prefix);
  await publishClone(use, template, { prefix, name: clone });
  return clone;
}
function describeOrigin(migrated) {
  return migrated ? "Migrated." : "Did not migrate: the template was kept.";
}

// src/run/environment.ts
import { delimiter } from "node:path";
var FOREIGN_ENV = [
  ...REFUSED_ENV,
  "PGSSLMODE",
  "PGSSLROOTCERT",
  "PGSSLNEGOTIATION",
  "PGCHANNELBINDING"
];
var PER_RUN_VARIABLES = [
  "TEST_DATABASE_TEMPLATE",
  "SCHEMA_JANITOR_URL",
  "SCHEMA_JANITOR_CONNECTIONS",
  "SCHEMA_JANITOR_STRICT",
  "SCHEMA_JANITOR_ALLOW"
];
function exportsOf({ target: named, prefix, keep, server, clone, connectionLog }, { exportPgEnv, variables, strict, allow }, template) {
  const target = { ...named, dbname: clone ?? named.dbname };
  const hasVariables = Object.keys(variables).length > 0;
  return {
    DATABASE_URL: urlFor(target, { asTyped: true }),
    TEST_SCHEMA_PREFIX: prefix,
    ...template && { TEST_DATABASE_TEMPLATE: template },
    // Left as they are, these would lead the tests to the database that they must not write to.
    ...clone && process.env.PGDATABASE && { PGDATABASE: clone },
    ...(clone ?? server) && fillVariables(urlAliases(".", "in use"), target),
    ...connectionLog && { SCHEMA_JANITOR_CONNECTIONS: connectionLog },
    ...strict && { SCHEMA_JANITOR_STRICT: "true" },
    ...allow.length > 0 && { SCHEMA_JANITOR_ALLOW: JSON.stringify(allow) },
    ...keep && { SCHEMA_JANITOR_KEEP: "true" },
    ...keep && server && { SCHEMA_JANITOR_PASSFILE: passwordFile(server) },
    ...exportPgEnv && {
      PGHOST: target.host,
      PGPORT: target.port,
      PGUSER: target.user,
      PGPASSWORD: target.password ?? "",
      PGDATABASE: target.dbname
    },
    ...hasVariables && { SCHEMA_JANITOR_VARIABLES: JSON.stringify(variables) },
    ...fillVariables(variables, target)
  };
}
function programsFor(version, ownServer) {
  const clientTools = findClientTools(version, ownServer?.files.bin);
  const removed = [...PER_RUN_VARIABLES, ...ownServer ? FOREIGN_ENV : []];
  const env = {
    ...Object.fromEntries(removed.map((name) => [name, void 0])),
    ...ownServer?.sslRootCert && { PGSSLROOTCERT: ownServer.sslRootCert },
    ...clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter) }
  };
  return { clientTools, env };
}

// src/server/kept-cluster.ts
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
var FORMAT = "template-image1";
var MOST_BYTES = 2 ** 30;
var LONGEST_UNUSED = 30 * 864e5;
async function startServerWith(contents, options, hooks) {
  const project = `${FORMAT}-${digest(contents.project, 8)}-`;
  let entry = "";
  let isFilled = false;
  const makeCluster = async (data, cluster) => {
    const { database, settings, ssl } = options;
    const key = JSON.stringify([contents.key, clusterKey(cluster), database, settings, ssl]);
    entry = cacheEntry(project + digest(key, 16));
    const image = cluster.fresh ? void 0 : readImage(join(entry, "image"));
    isFilled = image !== void 0;
    if (!image) return createCluster(data, cluster);
    unpackImage(image, data, cluster.account);
    await fs.promises.utimes(entry, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()).catch(() => {
    });
    return image.password;
  };
  const start = () => startServer(
    { ...options, settings: { wal_recycle: false, ...options.settings } },
    { ...hooks, makeCluster }
  );
  const server = await start();
  try {
    if (isFilled || !await contents.fill(server)) return server;
    const password = await prepareForImage(server);
    if (!password) return server;
    await shutDown(server);
    await fillEntry(entry, (folder) => takeImage(server, join(folder, "image"), password)).catch(
      (error) => notKept(printable(messageOf(error)))
    );
    await removeOldImages(project, contents.mostKept);
  } catch (error) {
    await server.stop();
    throw error;
  }
  await server.stop();
  return start();
}
function notKept(why) {
  warnOnce("image", `The template could not be kept in the cache folder: ${why}.`);
}
async function prepareForImage({ target }) {
  const client = await connect(target, "schema-janitor");
  try {
    const server = bounded(client, 6e4);
    const { fits } = await oneRow(
      server,
      `select sum(pg_database_size(oid)) <= ${MOST_BYTES} and (select count(*) from pg_tablespace) = 2 as fits from pg_database`
    );
    if (!fits)
      return notKept("it has a tablespace, or over 1 GB. Only a server of your own can keep it");
    const password = randomBytes(24).toString("hex");
    await server.query(`alter role current_user password '${password}'`);
    await server.query("select pg_catalog.pg_switch_wal()");
    return password;
  } finally {
    await disconnect(client);
  }
}
async function shutDown({ files: { bin, folder } }) {
  const args = ["stop", "-w", "-m", "fast", "-D", join(folder, "data")];
  await exec(program(bin, "pg_ctl"), args, { ...serverAccount(), cwd: folder, env: serverEnv() });
}
function takeImage({ files }, file, password) {
  const data = join(files.folder, "data");
  for (const name of ["server.crt", "server.key"]) fs.rmSync(join(data, name), { force: true });
  writeImage(file, data, password);
}
async function removeOldImages(project, mostKept) {
  const root = cacheEntry("");
  const images = fs.readdirSync(root).filter((name) => new RegExp(`^${FORMAT}-\\w+-\\w+$`).test(name)).map((name) => ({
    name,
    used: fs.statSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0
  })).sort((a, b) => b.used - a.used);
  const surplus = images.filter(({ name }) => name.startsWith(project)).slice(mostKept);
  const unused = images.filter(({ used }) => Date.now() - used > LONGEST_UNUSED);
  for (const { name } of [...surplus, ...unused])
    await removeFolder(join(root, name)).catch(() => {
    });
}

// src/run/own-server.ts
async function startOwnServer(options, prefix, runsRecipe, hooks, onFiles) {
  const serverHooks = {
    lifetime: options.keep ? "kept" : hooks.lifetime,
    extensions: options.preload ?? options.extensions,
    log: (line) => hooks.info(line),
    runProgram: hooks.runProgram,
    onBinaries: hooks.onBinaries,
    onFiles
  };
  const recipe = runsRecipe ?? options.laterRecipe;
  if (!recipe?.cache) return startServer(options.server, serverHooks);
  let migrated = false;
  const fill = async (first) => {
    migrated = true;
    const builder = builderFor(hooks, programsFor(first.version, first).env, options.brief);
    const { name, wasKept = false } = await ensureTemplate(first.target, prefix, recipe, builder);
    if (wasKept) await withConnection(first.target, (server2) => dropDatabase(server2, name));
    return wasKept;
  };
  const key = options.base + recipeKey(recipe);
  const contents = { project: recipe.cwd, key, mostKept: MOST_KEPT, fill };
  const server = await startServerWith(contents, options.server, serverHooks);
  return { ...server, migrated };
}

// src/run/begin.ts
var UUID_DIGITS = 32;
async function beginRun(options, hooks) {
  const { base, batchSize, keep, failOnLeak, url, brief } = options;
  const prefix = newRunPrefix(base);
  const state = { format: 1, base, prefix, batchSize, keep, failOnLeak, brief };
  for (const warning of warningsFor(options, prefix)) hooks.warn(warning);
  const recipe = await templateRecipe(options);
  const onFiles = (files) => {
    state.server = files;
    hooks.save?.(state);
  };
  const server = url === void 0 ? await startOwnServer(options, prefix, recipe, hooks, onFiles) : void 0;
  let migrated = server?.migrated ?? false;
  let held;
  try {
    const target = server?.target ?? parseTarget(url, realEnv());
    if (!recipe && options.extensions.length > 0)
      await addExtensions(target, options.extensions, !!server);
    const lease = await hooks.holdLease(target, prefix);
    const { version } = lease;
    held = { lease, target };
    const begun = { ...state, target };
    hooks.save?.(begun);
    if (keep && server)
      writeFileSync(passwordFile(server.files), passwordLine(target), { mode: 384, flag: "wx" });
    const where = `${server ? "Started" : "Using"} PostgreSQL ${version} at ${describeTarget(target)}`;
    const firstLine = `${where}; the schema prefix is ${prefix}`;
    const waitsForTemplate = brief && (recipe ?? options.laterRecipe)?.cache;
    if (!waitsForTemplate) hooks.info(firstLine);
    let opening = waitsForTemplate ? `${firstLine}. ` : "";
    const tellOrigin = (template2) => {
      hooks.info(opening + describeOrigin(migrated || template2.migrated));
      opening = "";
      migrated = false;
    };
    if (lease.pooled) {
      hooks.warn(
        "The server is behind a pooler. The run holds its lease in an open transaction, which takes one pooled connection, and which the pooler may cut."
      );
    }
    const { clientTools, env: forPrograms } = programsFor(version, server);
    const builder = builderFor(hooks, forPrograms, brief);
    const template = recipe && await ensureTemplate(target, prefix, { ...recipe, takesKept: !!server }, builder);
    if (template) {
      begun.clone = await createRunClone(target, prefix, template.name);
      begun.connectionLog = createConnectionLog();
      begun.strict = options.strict;
      hooks.save?.(begun);
      const how = migrated || template.migrated ? "Built" : "Did not migrate: copied the kept one to";
      if (waitsForTemplate) tellOrigin(template);
      else if (!brief)
        hooks.info(
          `${how} the template ${template.name}; DATABASE_URL names its clone ${begun.clone}`
        );
    }
    return {
      state: begun,
      lease,
      version,
      tellOrigin,
      env: exportsOf(begun, options, template?.name),
      programEnv: forPrograms,
      clientTools,
      sslRootCert: server?.sslRootCert,
      stopServer: server?.stop,
      leaveServer: server?.leave
    };
  } catch (error) {
    if (held && !server) await finalSweep(held.target, { prefix }).catch(() => {
    });
    await held?.lease.release();
    await server?.stop();
    if (held) hooks.save?.(state);
    throw error;
  }
}
function warningsFor({ url, server }, prefix) {
  const warnings = [];
  const room = MAX_NAME_BYTES - prefix.length;
  if (room < UUID_DIGITS) {
    warnings.push(
      `The prefix leaves ${room} bytes for the rest of a schema's name, too few for a ${UUID_DIGITS}-digit UUID. PostgreSQL cuts longer names short; choose a shorter schema-prefix.`
    );
  }
  const unused = Object.entries(server).filter(([, value]) => value !== void 0);
  if (url !== void 0 && unused.length > 0) {
    warnings.push(
      `Ignored, because the run uses a given server: ${unused.map(([name]) => name).join(", ")}.`
    );
  }
  return warnings;
}
async function addExtensions(target, extensions, own) {
  const client = await connect(target, "schema-janitor");
  const server = bounded(client, 6e4);
  try {
    const homes = await installExtensions(server, extensions, target);
    if (own) {
      await server.query(
        `alter database ${ident(target.dbname)} set search_path = "$user", ${["public", EXTENSIONS_SCHEMA, ...homes.map(ident)].join(", ")}`
      );
    }
  } finally {
    await disconnect(client);
  }
}

// src/run/inputs.ts
var TEXT_INPUTS = {
  "database-url": "Use this server instead of starting one",
  "postgres-version": "Major version to start, 14 or newer. Default: the newest installed, else 18",
  port: "Port of the started server. Default: a free one",
  username: "Its superuser. Default: postgres",
  password: "Its password. Default: a random one",
  database: "Its database. Default: test",
  locale: "Its locale, always with UTF-8. Default: sorted as in C, with Unicode's upper and lower case",
  settings: 'Its settings as "name = value" lines, over test-tuned defaults',
  extensions: "Extensions to install, separated by commas or spaces",
  migrate: "A shell command that migrates the database in its DATABASE_URL. It runs once, for the template",
  migrations: "A folder or a file of SQL to apply to the template after that, as written",
  seed: "A folder or a file of SQL to run after the migrations",
  cache: "Keep the template between runs. The files, folders or globs that migrate reads, one on each line; or true, for SQL alone",
  variables: "More variables to export, as NAME={url} lines. Also {host}, {port}, {user}, {password}, {database}",
  allow: "Other databases that tests use on purpose, separated by commas or spaces",
  "schema-prefix": "The base of the run's prefix. Default: test_",
  "batch-size": "Most schemas per transaction, 1 to 50. Default: 50"
};
var SWITCH_INPUTS = {
  ssl: "The started server also speaks TLS, with a certificate of its own",
  "export-pg-env": "Also export PGHOST, PGPORT, PGUSER, PGPASSWORD and PGDATABASE",
  "keep-schemas": "Skip the final sweep, leave the server up, and say how to reach and stop it",
  strict: "Under register or isolate(), refuse connections to databases outside the run",
  "fail-on-leak": "Fail on a leaked schema or database, or an unverified sweep, which otherwise only warn"
};
function splitList(text) {
  return text?.split(/[\s,]+/).filter(Boolean) ?? [];
}
function parseCache(text) {
  if (text === void 0) return false;
  if (/^\s*(true|false)\s*$/i.test(text)) return /true/i.test(text);
  return text.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
}
function readRunOptions(input) {
  for (const name of Object.keys(TEXT_INPUTS)) {
    if (name === "migrate" || name === "variables") continue;
    refuseStrayPassword(name, input.text(name), "database-url");
  }
  const settings = input.text("settings");
  const base = input.text("schema-prefix") ?? DEFAULT_BASE;
  const migrate = input.text("migrate");
  const sqlPaths = [input.text("migrations"), input.text("seed")].filter(
    (path) => path !== void 0
  );
  if ([migrate, ...sqlPaths].some((value) => value?.trim() === ""))
    throw usageError("migrate, migrations and seed cannot be empty.");
  const hasTemplate = migrate !== void 0 || sqlPaths.length > 0 || input.flag("strict");
  const afterPrefix = hasTemplate ? LIBRARY_PART_BYTES : 1;
  return {
    url: input.text("database-url"),
    server: {
      version: input.text("postgres-version"),
      port: input.text("port"),
      username: input.text("username"),
      password: input.text("password"),
      database: input.text("database"),
      locale: input.text("locale"),
      ssl: input.flag("ssl") || void 0,
      settings: settings === void 0 ? void 0 : parseSettings(settings)
    },
    extensions: splitList(input.text("extensions")),
    migrate,
    sqlPaths,
    cache: checkCache(parseCache(input.text("cache")), {
      runsCode: migrate !== void 0,
      isEmpty: migrate === void 0 && sqlPaths.length === 0
    }),
    variables: parseVariables(input.text("variables") ?? ""),
    strict: input.flag("strict"),
    allow: splitList(input.text("allow")),
    base: checkPlainPrefix("schema-prefix", base, MAX_NAME_BYTES - RUN_PART_BYTES - afterPrefix),
    batchSize: wholeNumber(
      "batch-size",
      input.text("batch-size") ?? MAX_BATCH_SIZE,
      1,
      MAX_BATCH_SIZE
    ),
    exportPgEnv: input.flag("export-pg-env"),
    keep: input.flag("keep-schemas"),
    failOnLeak: input.flag("fail-on-leak")
  };
}

// src/run/local.ts
async function beginLocalRun(options, reporter, signal) {
  const run = await beginRun(options, { ...reporter, lifetime: "process", holdLease, signal });
  const { state, lease, env, programEnv, stopServer, leaveServer } = run;
  const before = changeEnv({
    ...programEnv,
    // For the psql command of a test that keeps its sandbox. The file is written when the run ends.
    ...state.server && { SCHEMA_JANITOR_PASSFILE: passwordFile(state.server) },
    ...env
  });
  const onExit = () => endBeforeExit(run, reporter);
  process.prependOnceListener("exit", onExit);
  return {
    tellOrigin: run.tellOrigin,
    ownsServer: state.server !== void 0,
    async end(signal2) {
      changeEnv(before);
      const releaseLease = () => lease.release();
      const end = await endRun(state, {
        ...reporter,
        signal: signal2,
        stopServer,
        leaveServer,
        releaseLease
      });
      process.off("exit", onExit);
      return end;
    }
  };
}
function endBeforeExit({ state, leaveServer }, reporter) {
  const script = createRequire(import.meta.url).resolve("#end-at-exit");
  const { status, stdout } = spawnSync(process.execPath, [script], {
    input: JSON.stringify(state),
    encoding: "utf8",
    env: { ...process.env, NODE_OPTIONS: "" },
    timeout: SWEEP_DEADLINE + 6e4,
    killSignal: "SIGKILL",
    windowsHide: true
  });
  for (const text of stdout?.split("\n").slice(0, -1) ?? []) {
    const { kind, line } = JSON.parse(text);
    if (kind === "leave") leaveServer?.();
    else reporter[kind](line);
  }
  if (status !== 0) reporter.warn(`The sweep is not verified. A later one takes ${state.prefix}.`);
}
async function joinOrBeginRun({
  url,
  server = {},
  mayJoin = true,
  laterRecipe,
  preload
}, reporter) {
  if (mayJoin && currentRunPrefix()) return void 0;
  const options = readRunOptions({
    text: (name) => name === "database-url" && defaultUrl() || void 0,
    flag: (name) => name === "keep-schemas" && process.env.SCHEMA_JANITOR_KEEP === "true"
  });
  const run = await beginLocalRun(
    { ...options, url: url ?? options.url, server, laterRecipe, preload, brief: true },
    reporter
  );
  return {
    ...run,
    keep: options.keep,
    async end() {
      const end = await run.end();
      for (const problem of end.problems) reporter.warn(problem);
      return end;
    }
  };
}
function defaultUrl() {
  return realEnv().DATABASE_URL?.trim() || void 0;
}

export {
  describeOrigin,
  TEXT_INPUTS,
  SWITCH_INPUTS,
  splitList,
  parseCache,
  readRunOptions,
  beginLocalRun,
  joinOrBeginRun,
  defaultUrl
};
