import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  findClientTools,
  parseSettings,
  program,
  startServer
} from "./chunk-NNZK64DI.js";
import {
  changeEnv
} from "./chunk-ODIHJXMP.js";
import {
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  Instance,
  LIBRARY_PART_BYTES,
  MAX_BATCH_SIZE,
  MAX_NAME_BYTES,
  REFUSED_ENV,
  RUN_PART_BYTES,
  bounded,
  checkOptionNames,
  checkPlainPrefix,
  connect,
  countKinds,
  databaseName,
  describeDrops,
  describeReport,
  describeTarget,
  disconnect,
  ensureTemplate,
  environmentFor,
  fillVariables,
  finalSweep,
  holdLease,
  ident,
  installExtensions,
  isolationSettings,
  loadRecipe,
  loadScripts,
  majorVersion,
  messageOf,
  newRunPrefix,
  oneRow,
  parseTarget,
  parseVariables,
  passwordLine,
  printable,
  psqlCommand,
  publishClone,
  refuseStrayPassword,
  rows,
  runMigrateCommand,
  showName,
  sweepRun,
  urlFor,
  usageError,
  wholeNumber,
  withConnection,
  withSearchPath
} from "./chunk-L6IDLCBD.js";
import {
  stopServer
} from "./chunk-ICLS3XP3.js";

// src/integrations/isolate/host.ts
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/template/unused.ts
import { setTimeout as sleep } from "node:timers/promises";
var UNUSED_WARNING = "No test connected to its database. If the tests used another one, they were not isolated: look for a .env file or a configuration that overrides DATABASE_URL. If the app reads other variables, list them in `variables`, as NAME={url}.";
var STATISTICS_DELAY = 600;
function wereNeverUsed(target, pattern, ownSessions) {
  return withConnection(target, async (server) => {
    const look = () => oneRow(
      server,
      `select coalesce(sum(sessions) = ${ownSessions}, false) and not exists (
             select from pg_catalog.pg_stat_activity
             where datname ~ '${pattern}' and usename is not null and application_name !~ '^schema-janitor') as unused,
           current_setting('server_version_num')::int < 150000 as lags
         from pg_catalog.pg_stat_database where datname ~ '${pattern}'`
    );
    const { unused, lags } = await look();
    if (!unused) return false;
    if (lags) await sleep(STATISTICS_DELAY);
    return (await look()).unused;
  }).catch(() => false);
}

// src/integrations/isolate/file-databases.ts
import { resolve } from "node:path";
var MOST_CONNECTIONS = 1e3;
var FileDatabases = class {
  settings;
  /** The URL of the run, for library instances inside the tests. */
  runUrl;
  current;
  /** In watch mode the template is dropped when it is replaced, so it must not be shared. */
  constructor({ migrate, migrations, seed, extensions, variables, keep, url }, { watch, cwd = process.cwd() }) {
    const recipe = { migrate, migrations, seed, extensions, variables };
    const options = { ...recipe, keep, url, maxConnections: MOST_CONNECTIONS };
    const settings = isolationSettings({ ...options, isolate: "database" });
    this.settings = {
      ...settings,
      cwd,
      steps: settings.steps.map(
        (step) => typeof step === "string" && cwd !== process.cwd() ? resolve(cwd, step) : step
      ),
      heldIsLeak: false,
      isPrivate: watch
    };
    this.runUrl = urlFor(this.settings.target, { asTyped: true });
  }
  /** Builds the template, or builds it again if the migrations may have changed. */
  async prepare() {
    const previous = this.current;
    const key = this.recipeKey();
    if (previous && key !== void 0 && key === previous.key) {
      if (await previous.instance.catch(() => void 0)) return;
    }
    const instance = (async () => {
      await this.close(previous);
      const made = new Instance(this.settings);
      await made.warm(1).catch((error) => made.close().then(() => Promise.reject(error)));
      return made;
    })();
    this.current = { instance, key };
    await instance;
  }
  async acquire() {
    if (!this.current) throw usageError("The template has not been built.");
    const sandbox = await (await this.current.instance).acquire();
    const { target, variables } = this.settings;
    const env = environmentFor({ ...target, dbname: sandbox.name }, variables);
    return { sandbox, env: { ...env, SCHEMA_JANITOR_URL: this.runUrl } };
  }
  async wereNeverUsed() {
    const { target, prefix } = this.settings;
    const own = await this.current?.instance.then(
      (instance) => instance.ownSessions(),
      () => void 0
    );
    return own !== void 0 && wereNeverUsed(target, `^${prefix}sd1[iw]_`, own);
  }
  async close(generation = this.current) {
    await (await generation?.instance.catch(() => void 0))?.close();
  }
  /** Undefined if nothing tells: a command or a function may read any file. */
  recipeKey() {
    const { migrate, steps } = this.settings;
    if (migrate !== void 0 || steps.some((step) => typeof step === "function")) return void 0;
    try {
      return loadRecipe({ ...this.settings, isPrivate: false }).key;
    } catch {
      return void 0;
    }
  }
};

// src/integrations/isolate/options.ts
function checkIsolateOptions(options) {
  const recipe = ["migrate", "migrations", "seed", "extensions", "variables"];
  checkOptionNames(options, [...recipe, "url", "server", "reset", "keep"]);
  if (![void 0, "test", "file"].includes(options.reset)) {
    throw usageError("reset must be 'test' or 'file'.");
  }
}

// src/run/begin.ts
import { writeFileSync as writeFileSync2 } from "node:fs";

// src/run/database.ts
function templateRecipe(options) {
  const { migrate, sqlPaths, extensions, variables } = options;
  if (migrate === void 0 && sqlPaths.length === 0) return void 0;
  const steps = sqlPaths.map((path) => loadScripts(path));
  return { migrate, steps, extensions, variables, cwd: process.cwd() };
}
async function createRunDatabase(target, prefix, recipe, builder) {
  const template = await ensureTemplate(target, prefix, recipe, builder);
  const use = (work, dbname = target.dbname) => withConnection({ ...target, dbname }, work);
  const clone = databaseName.run(prefix);
  await publishClone(use, template, { prefix, name: clone });
  return { template, clone };
}

// src/run/environment.ts
import { delimiter } from "node:path";

// src/run/kept.ts
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var MOST_NAMED = 20;
function passwordFile({ folder }) {
  return join(folder, "pgpass");
}
function describeKeptRun(state, target) {
  const { prefix, clone } = state;
  return [
    `Kept the schemas ${clone ? "and databases " : ""}that start with ${prefix}`,
    `Reach them:  ${psqlCommand(reachable(state, target, clone ?? target.dbname))}`,
    removal(state)
  ];
}
function describeKept(state, target, kept) {
  const lines = kept.slice(0, MOST_NAMED).map(({ database, schema }) => {
    const place = reachable(state, target, database);
    const what = schema ? `schema ${showName(schema)}` : `database ${showName(database)}`;
    const command = psqlCommand(schema ? withSearchPath(place, [schema]) : place);
    return `Kept the ${what}. Reach it:  ${printable(command)}`;
  });
  const more = kept.length - MOST_NAMED;
  return [...lines, ...more > 0 ? [`Kept ${more} more.`] : [], removal(state)];
}
function reachable({ server }, target, dbname) {
  if (!server) return { ...target, dbname };
  const passfile = passwordFile(server);
  if (!existsSync(passfile)) {
    writeFileSync(passfile, passwordLine(target), { mode: 384, flag: "wx" });
  }
  return { ...target, dbname, passfile };
}
function removal({ prefix, server }) {
  if (!server) return `Drop them:   npx schema-janitor --force --prefix ${prefix}`;
  const quote = (path) => `'${path.replaceAll("'", "'\\''")}'`;
  const stop = process.platform === "win32" ? `"${program(server.bin, "pg_ctl")}" stop -D "${join(server.folder, "data")}", then delete ${server.folder}` : `kill -QUIT "$(head -1 ${quote(`${server.folder}/data/postmaster.pid`)})"; rm -rf ${quote(server.folder)}`;
  return `Stop the server:  ${stop}`;
}

// src/run/environment.ts
var FOREIGN_ENV = [
  ...REFUSED_ENV,
  "PGSSLMODE",
  "PGSSLROOTCERT",
  "PGSSLNEGOTIATION",
  "PGCHANNELBINDING"
];
function exportsOf({ target: named, prefix, keep, server, clone }, { exportPgEnv, variables }, template) {
  const target = { ...named, dbname: clone ?? named.dbname };
  const hasVariables = Object.keys(variables).length > 0;
  return {
    DATABASE_URL: urlFor(target, { asTyped: true }),
    TEST_SCHEMA_PREFIX: prefix,
    ...template && { TEST_DATABASE_TEMPLATE: template },
    // Left as it is, it would lead the tests to the database that they must not write to.
    ...clone && process.env.PGDATABASE && { PGDATABASE: clone },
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
function programEnv(server) {
  const { isOurs, sslRootCert, clientTools } = server;
  return {
    // An outer run's template and server are not this run's.
    TEST_DATABASE_TEMPLATE: void 0,
    SCHEMA_JANITOR_URL: void 0,
    ...Object.fromEntries((isOurs ? FOREIGN_ENV : []).map((name) => [name, void 0])),
    ...sslRootCert && { PGSSLROOTCERT: sslRootCert },
    ...clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter) }
  };
}

// src/run/begin.ts
var UUID_DIGITS = 32;
async function beginRun(options, hooks) {
  const { base, batchSize, keep, failOnLeak, url } = options;
  const prefix = newRunPrefix(base);
  const state = { format: 1, base, prefix, batchSize, keep, failOnLeak };
  for (const warning of warningsFor(options, prefix)) hooks.warn(warning);
  const recipe = templateRecipe(options);
  const server = url === void 0 ? await startServer(options.server, {
    lifetime: keep ? "kept" : hooks.lifetime,
    log: (line) => hooks.info(line),
    runProgram: hooks.runProgram,
    onBinaries: hooks.onBinaries,
    onFiles(files) {
      state.server = files;
      hooks.save?.(state);
    }
  }) : void 0;
  let held;
  try {
    const target = server?.target ?? parseTarget(url, process.env);
    const extensions = recipe ? [] : options.extensions;
    const isReady = server && extensions.length === 0;
    const version = isReady ? server.version : await prepare(target, extensions, !!server);
    const lease = await hooks.holdLease(target, prefix);
    held = { lease, target };
    const begun = { ...state, target };
    hooks.save?.(begun);
    if (keep && server)
      writeFileSync2(passwordFile(server.files), passwordLine(target), { mode: 384, flag: "wx" });
    hooks.info(
      `${server ? "Started" : "Using"} PostgreSQL ${version} at ${describeTarget(target)}; the schema prefix is ${prefix}`
    );
    if (lease.pooled) {
      hooks.warn(
        "The server is behind a pooler. The run holds its lease in an open transaction, which takes one pooled connection, and which the pooler may cut."
      );
    }
    const clientTools = findClientTools(version, server?.files.bin);
    const forPrograms = programEnv({
      isOurs: !!server,
      sslRootCert: server?.sslRootCert,
      clientTools
    });
    const builder = { runCommand: migrateRunner(hooks, forPrograms), signal: hooks.signal };
    const made = recipe && await createRunDatabase(target, prefix, recipe, builder);
    if (made) {
      begun.clone = made.clone;
      hooks.save?.(begun);
      hooks.info(`Built the template ${made.template}; DATABASE_URL names its clone ${made.clone}`);
    }
    return {
      state: begun,
      lease,
      version,
      env: exportsOf(begun, options, made?.template),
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
function migrateRunner(hooks, env) {
  const { signal, runMigrate = (command) => runMigrateCommand({ ...command, signal, onLine }) } = hooks;
  const onLine = (line) => hooks.info(`migrate: ${line}`);
  return (command) => runMigrate({ ...command, env: { ...env, ...command.env } });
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
async function prepare(target, extensions, own) {
  const client = await connect(target, "schema-janitor");
  const server = bounded(client, 6e4);
  try {
    await installExtensions(server, extensions);
    if (own) {
      await server.query(
        `alter database ${ident(target.dbname)} set search_path = "$user", public, ${EXTENSIONS_SCHEMA}`
      );
    }
    return await majorVersion(server);
  } finally {
    await disconnect(client);
  }
}

// src/run/end.ts
var SWEEP_DEADLINE = 2e5;
async function endRun(state, hooks) {
  const { target, server } = state;
  const end = { problems: [] };
  if (target && state.clone && await wereNeverUsed(target, `^${state.prefix}(?!sd1t_)`, 1)) {
    hooks.warn(UNUSED_WARNING);
  }
  try {
    if (target && state.keep) for (const line of describeKeptRun(state, target)) hooks.info(line);
    else if (target) await sweepAndTell(state, target, hooks, end);
  } catch (error) {
    const what = end.report || state.keep ? "Could not finish the run." : "The sweep is not verified.";
    end.problems.push(`${what} ${messageOf(error)}`);
  }
  await hooks.releaseLease();
  if (!server) return end;
  if (target && state.keep || end.keptSome) {
    if (hooks.leaveServer) hooks.leaveServer();
    else if (!state.keep)
      hooks.info("The runner stops it when the job ends; keep-schemas prevents that.");
    return end;
  }
  try {
    await (hooks.stopServer?.() ?? stopServer(server));
    hooks.info("Stopped PostgreSQL and deleted its files.");
  } catch (error) {
    end.problems.push(`Could not remove the server in ${server.folder}: ${messageOf(error)}`);
  }
  return end;
}
async function sweepAndTell(state, target, hooks, end) {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), SWEEP_DEADLINE);
  if (hooks.signal?.aborted) stop.abort();
  hooks.signal?.addEventListener("abort", () => stop.abort());
  const prefixes = state.server ? [state.base, state.prefix] : [state.prefix];
  const result = await sweepRun(target, state.clone, {
    prefix: prefixes,
    batchSize: state.batchSize,
    signal: stop.signal,
    onNote: (note) => hooks.info(note)
  }).finally(() => clearTimeout(timer));
  const isOurs = ({ database, schema }) => state.server !== void 0 || [database, schema].some((name) => name?.startsWith(state.prefix));
  const kept = result.kept.filter(isOurs);
  end.report = result.report;
  end.keptSome = kept.length > 0;
  end.problems.push(...result.problems, ...problemsIn(result.report));
  for (const line of describeDrops(target, prefixes, result)) hooks.info(line);
  for (const line of describeReport(result.report)) hooks.info(line);
  if (end.keptSome) for (const line of describeKept(state, target, kept)) hooks.info(line);
}
function problemsIn(report) {
  const leaked = countKinds(report, (section) => section.leaked);
  const stayed = countKinds(report, (section) => section.failed.length);
  const why = stayed ? `${stayed} could not be dropped` : "the catalog could not be read afterwards";
  return [
    ...leaked ? [`The tests leaked ${leaked}.`] : [],
    ...report.verified ? [] : [`The sweep is not verified: ${why}.`]
  ];
}

// src/run/inputs.ts
var TEXT_INPUTS = {
  "database-url": "Use this server instead of starting one",
  "postgres-version": "Major version to start, 14 to 18. Default: the newest installed, else 18",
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
  variables: "More variables to export, as NAME={url} lines. Also {host}, {port}, {user}, {password}, {database}",
  "schema-prefix": "The base of the run's prefix. Default: test_",
  "batch-size": "Most schemas per transaction, 1 to 50. Default: 50"
};
function splitList(text) {
  return text?.split(/[\s,]+/).filter(Boolean) ?? [];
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
  const afterPrefix = migrate !== void 0 || sqlPaths.length > 0 ? LIBRARY_PART_BYTES : 1;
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
    variables: parseVariables(input.text("variables") ?? ""),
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
async function beginLocalRun(options, reporter2, signal) {
  const hooks = { ...reporter2, lifetime: "process", holdLease, signal };
  const { state, lease, env, programEnv: programEnv2, stopServer: stopServer2, leaveServer } = await beginRun(options, hooks);
  const before = changeEnv({
    ...programEnv2,
    // For the psql command of a test that keeps its sandbox. The file is written when the run ends.
    ...state.server && { SCHEMA_JANITOR_PASSFILE: passwordFile(state.server) },
    ...env
  });
  return {
    end(signal2) {
      changeEnv(before);
      return endRun(state, {
        ...reporter2,
        signal: signal2,
        stopServer: stopServer2,
        leaveServer,
        releaseLease: () => lease.release()
      });
    }
  };
}
function defaultRunOptions() {
  return readRunOptions({
    text: (name) => name === "database-url" && process.env.DATABASE_URL?.trim() || void 0,
    flag: (name) => name === "keep-schemas" && process.env.SCHEMA_JANITOR_KEEP === "true"
  });
}

// src/integrations/isolate/shared-run.ts
var shared;
async function enterRun({ url, server }, reporter2) {
  if (!shared && process.env.TEST_SCHEMA_PREFIX) return () => Promise.resolve();
  if (!shared) {
    const defaults = defaultRunOptions();
    const options = { ...defaults, url: url ?? defaults.url, server: server ?? {} };
    shared = { run: await beginLocalRun(options, reporter2), users: 0 };
  }
  const entered = shared;
  entered.users++;
  return async () => {
    if (--entered.users > 0) return;
    shared = void 0;
    for (const problem of (await entered.run.end()).problems) reporter2.warn(problem);
  };
}

// src/integrations/isolate/host.ts
var GOODBYE_WAIT = 1e3;
var RELEASE_WAIT = 200;
var GLOBAL_SETUP_WARNING = "The global set-up wrote to its database, but each test file gets a database of its own, without those changes. Move that work to the migrate, migrations or seed option of isolate().";
var reporter = {
  info: (line) => console.error(`schema-janitor: ${line}`),
  warn: (line) => console.error(`schema-janitor: warning: ${line}`)
};
async function startHost(options, runner) {
  checkIsolateOptions(options);
  const leaveRun = await enterRun(options, reporter);
  let host;
  try {
    host = new Host(options, new FileDatabases(options, runner), leaveRun);
    await host.start(runner);
    return host;
  } catch (error) {
    await (host?.stop() ?? leaveRun());
    throw error;
  }
}
var Host = class {
  constructor(options, databases, leaveRun) {
    this.options = options;
    this.databases = databases;
    this.leaveRun = leaveRun;
  }
  options;
  databases;
  leaveRun;
  token = randomBytes(16).toString("hex");
  server = createServer({ noDelay: true }, (socket) => {
    this.files.set(
      socket,
      this.serve(socket).finally(() => this.files.delete(socket))
    );
  });
  files = /* @__PURE__ */ new Map();
  releases = /* @__PURE__ */ new Set();
  warned = /* @__PURE__ */ new Set();
  globalSetup;
  filesOpened = 0;
  get address() {
    return { port: this.server.address().port, token: this.token };
  }
  async start({ hasGlobalSetup }) {
    await this.databases.prepare();
    if (hasGlobalSetup) {
      const { sandbox, env } = await this.databases.acquire();
      const before = changeEnv(env);
      this.globalSetup = { sandbox, undoEnv: () => void changeEnv(before) };
    }
    await once(this.server.listen(0, "127.0.0.1").unref(), "listening");
  }
  /** Before each rerun in watch mode. A failure is reported by the files that then ask. */
  async refresh() {
    await this.dismissFiles();
    await this.databases.prepare().catch(() => {
    });
  }
  warnOnce(cause, message) {
    if (!this.warned.has(cause)) reporter.warn(message);
    this.warned.add(cause);
  }
  async stop() {
    try {
      this.server.close();
      await this.dismissFiles();
      this.globalSetup?.undoEnv();
      await this.globalSetup?.sandbox.release();
      if (this.filesOpened > 0 && await this.databases.wereNeverUsed()) {
        reporter.warn(UNUSED_WARNING);
      }
      await this.databases.close();
    } finally {
      await this.leaveRun();
    }
  }
  /** A process that is still alive gets a moment to let go of its connections before they are cut. */
  async dismissFiles() {
    for (const socket of this.files.keys()) socket.end();
    const allReleased = Promise.all(this.files.values());
    await Promise.race([allReleased, sleep2(GOODBYE_WAIT, void 0, { ref: false })]);
    for (const socket of this.files.keys()) socket.destroy();
    await allReleased;
  }
  async serve(socket) {
    const file = {};
    const lines = createInterface({ input: socket });
    socket.on("error", () => {
    }).on("close", () => lines.close());
    try {
      for await (const line of lines) {
        const request = JSON.parse(line);
        const mayAsk = request.do === "open" ? request.token === this.token : file.sandbox;
        if (!mayAsk) break;
        const answer = await this.answer(request, file).catch((error) => ({
          error: messageOf(error)
        }));
        socket.write(`${JSON.stringify(answer)}
`);
      }
    } catch {
    }
    socket.destroy();
    if (!file.sandbox) return;
    const released = this.release(file.sandbox, file.failedTest);
    this.releases.add(released);
    await released.finally(() => this.releases.delete(released));
  }
  async answer(request, file) {
    if (request.do === "open") {
      if (this.filesOpened++ === 0) await this.checkGlobalSetup();
      await Promise.race([
        Promise.all(this.releases),
        sleep2(RELEASE_WAIT, void 0, { ref: false })
      ]);
      const { sandbox, env } = await this.databases.acquire();
      file.sandbox = sandbox;
      const { keep } = this.databases.settings;
      return { opened: { env, keep, reset: this.options.reset ?? "test" } };
    }
    if (request.do === "warn") this.warnOnce(request.cause, request.message);
    else if (request.do === "reset") await file.sandbox.reset();
    else {
      if (request.do === "keep") file.failedTest = request.test;
      await file.sandbox.snapshot();
    }
    return {};
  }
  async release(sandbox, failedTest) {
    const failed = failedTest !== void 0;
    const complain = (error) => reporter.warn(messageOf(error));
    if (failed) await sandbox.reset().catch(complain);
    const whereKept = await sandbox.release({ failed }).catch(complain);
    if (whereKept) reporter.info(`The test "${printable(failedTest)}" failed. ${whereKept}`);
  }
  /** A snapshot is stored only if the state differs from the template's. */
  async checkGlobalSetup() {
    const sandbox = this.globalSetup?.sandbox;
    const changed = await sandbox?.snapshot().then(
      () => rows(sandbox, `select 1 where to_regclass('schema_janitor.database_later') is not null`)
    ).catch(() => void 0);
    if (changed?.length) reporter.warn(GLOBAL_SETUP_WARNING);
  }
};

export {
  beginLocalRun,
  defaultRunOptions,
  checkIsolateOptions,
  startHost,
  Host
};
