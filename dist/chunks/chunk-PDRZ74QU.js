import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  parseSettings,
  startServer
} from "./chunk-XRG3NZPU.js";
import {
  checkIsolateOptions,
  givenUrl,
  strictness
} from "./chunk-GG3ZPGLU.js";
import {
  Instance,
  holdLease,
  installExtensions,
  isolationSettings,
  loadRecipe,
  publishClone
} from "./chunk-VAGODSUV.js";
import {
  SWEEP_DEADLINE,
  UNUSED_WARNING,
  endRun,
  passwordFile,
  sessionsSay
} from "./chunk-SLGQWYQQ.js";
import {
  findClientTools
} from "./chunk-3J3RHPAR.js";
import {
  NOT_ISOLATED,
  createConnectionLog,
  logSighting,
  readConnectionLog,
  removeConnectionLog
} from "./chunk-5HHWX2PY.js";
import {
  DECOY,
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  LIBRARY_PART_BYTES,
  MAX_BATCH_SIZE,
  MAX_NAME_BYTES,
  REFUSED_ENV,
  RUN_PART_BYTES,
  ResetError,
  bounded,
  changeEnv,
  checkPlainPrefix,
  checkVariables,
  connect,
  currentRunPrefix,
  databaseName,
  describeTarget,
  disconnect,
  ensureTemplate,
  environmentFor,
  fillVariables,
  finalSweep,
  hideBehind,
  ident,
  inheritedVariables,
  loadScripts,
  majorVersion,
  messageOf,
  newRunPrefix,
  parseTarget,
  parseVariables,
  passwordLine,
  printable,
  realEnv,
  refuseStrayPassword,
  rows,
  runMigrateCommand,
  urlAliases,
  urlFor,
  usageError,
  wholeNumber,
  withConnection
} from "./chunk-GOHQTPMG.js";

// src/integrations/host/host.ts
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

// src/integrations/host/file-databases.ts
import { resolve } from "node:path";
var MOST_CONNECTIONS = 1e3;
var FileDatabases = class {
  settings;
  /** The URL of the run, for library instances inside the tests. */
  runUrl;
  variables;
  current;
  /** In watch mode the template is dropped when it is replaced, so it must not be shared. */
  constructor(given, { watch, cwd = process.cwd() }) {
    const { migrate, migrations, seed, extensions, variables, keep } = given;
    const recipe = { migrate, migrations, seed, extensions, variables };
    const options = { ...recipe, keep, url: givenUrl(given), maxConnections: MOST_CONNECTIONS };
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
    this.variables = { ...urlAliases(cwd, "in use"), ...settings.variables };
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
    const env = environmentFor({ ...this.settings.target, dbname: sandbox.name }, this.variables);
    return { sandbox, env: { ...env, SCHEMA_JANITOR_URL: this.runUrl } };
  }
  async sessionsSay() {
    const { target, prefix } = this.settings;
    const own = await this.current?.instance.then(
      (instance) => instance.ownSessions(),
      () => void 0
    );
    return own === void 0 ? void 0 : sessionsSay(target, `^${prefix}sd1[iw]_`, own);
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

// src/run/local.ts
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

// src/run/begin.ts
import { writeFileSync } from "node:fs";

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
function programEnv(server) {
  const { isOurs, sslRootCert, clientTools } = server;
  const removed = [...PER_RUN_VARIABLES, ...isOurs ? FOREIGN_ENV : []];
  return {
    ...Object.fromEntries(removed.map((name) => [name, void 0])),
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
    const target = server?.target ?? parseTarget(url, realEnv());
    const extensions = recipe ? [] : options.extensions;
    const isReady = server && extensions.length === 0;
    const version = isReady ? server.version : await prepare(target, extensions, !!server);
    const lease = await hooks.holdLease(target, prefix);
    held = { lease, target };
    const begun = { ...state, target };
    hooks.save?.(begun);
    if (keep && server)
      writeFileSync(passwordFile(server.files), passwordLine(target), { mode: 384, flag: "wx" });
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
      begun.connectionLog = createConnectionLog();
      begun.strict = options.strict;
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
  allow: "Other databases that tests use on purpose, separated by commas or spaces",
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
async function beginLocalRun(options, reporter2, signal) {
  const run = await beginRun(options, { ...reporter2, lifetime: "process", holdLease, signal });
  const { state, lease, env, programEnv: programEnv2, stopServer, leaveServer } = run;
  const before = changeEnv({
    ...programEnv2,
    // For the psql command of a test that keeps its sandbox. The file is written when the run ends.
    ...state.server && { SCHEMA_JANITOR_PASSFILE: passwordFile(state.server) },
    ...env
  });
  const onExit = () => endBeforeExit(run, reporter2);
  process.prependOnceListener("exit", onExit);
  return {
    async end(signal2) {
      changeEnv(before);
      const releaseLease = () => lease.release();
      const end = await endRun(state, {
        ...reporter2,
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
function endBeforeExit({ state, leaveServer }, reporter2) {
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
    else reporter2[kind](line);
  }
  if (status !== 0) reporter2.warn(`The sweep is not verified. A later one takes ${state.prefix}.`);
}
async function joinOrBeginRun({
  url,
  server = {},
  mayJoin = true
}, reporter2) {
  if (mayJoin && currentRunPrefix()) return void 0;
  const options = readRunOptions({
    text: (name) => name === "database-url" && defaultUrl() || void 0,
    flag: (name) => name === "keep-schemas" && process.env.SCHEMA_JANITOR_KEEP === "true"
  });
  const run = await beginLocalRun({ ...options, url: url ?? options.url, server }, reporter2);
  return {
    keep: options.keep,
    async end() {
      const end = await run.end();
      for (const problem of end.problems) reporter2.warn(problem);
      return end;
    }
  };
}
function defaultUrl() {
  return realEnv().DATABASE_URL?.trim() || void 0;
}

// src/integrations/host/decoys.ts
var NOWHERE = { host: `/${DECOY}`, port: "5432", user: "nobody", dbname: DECOY };
function hideDatabase(variables = {}) {
  const all = {
    DATABASE_URL: "{url}",
    PGDATABASE: "{database}",
    ...urlAliases(".", "in use"),
    ...inheritedVariables(),
    ...checkVariables(variables)
  };
  const naming = Object.entries(all).filter(([, value]) => /\{(url|database)\}/.test(value));
  return hideBehind(fillVariables(Object.fromEntries(naming), NOWHERE));
}

// src/integrations/host/verdict.ts
var reporter = {
  info: (line) => console.error(`schema-janitor: ${line}`),
  warn: (line) => console.error(`schema-janitor: warning: ${line}`)
};
var said = /* @__PURE__ */ new Set();
function failRun(reason) {
  if (said.has(reason)) return;
  const fail = () => void (Number(process.exitCode) || (process.exitCode = 1));
  if (said.size === 0) process.prependOnceListener("exit", fail);
  said.add(reason);
  fail();
  reporter.info(`error: ${reason}`);
}
function checkAtEnd(check) {
  let isDone = false;
  const run = () => {
    if (isDone) return;
    isDone = true;
    process.off("exit", run);
    try {
      const reason = check();
      if (reason) failRun(reason);
    } catch (error) {
      failRun(`Could not tell whether the tests were isolated: ${messageOf(error)}`);
    }
  };
  process.prependOnceListener("exit", run);
  return run;
}

// src/integrations/host/shared-run.ts
var shared;
async function enterRun(options) {
  const wanted = { url: givenUrl(options), server: options.server };
  shared ??= new SharedRun(await joinOrBeginRun(wanted, reporter));
  shared.users++;
  return shared;
}
var SharedRun = class {
  constructor(ownRun) {
    this.ownRun = ownRun;
    const outer = process.env.SCHEMA_JANITOR_CONNECTIONS;
    if (outer) logSighting(outer, { saw: "watcher" });
  }
  ownRun;
  log = createConnectionLog();
  users = 0;
  /** What the server's count of sessions says of each project's databases, where it can tell. */
  sessions = [];
  /** It tells of a native driver or a child process too, whose connections are not seen. */
  replacedVariable;
  warned = /* @__PURE__ */ new Set();
  unhide = hideDatabase();
  judge = checkAtEnd(() => this.judgeConnections());
  /** Shown once for each `cause`, however many files or projects report it. */
  warnOnce(cause, message) {
    if (!this.warned.has(cause)) reporter.warn(message);
    this.warned.add(cause);
  }
  warnOfConnections() {
    const seen = readConnectionLog(this.log);
    for (const warning of seen.warnings) this.warnOnce(warning, warning);
    return seen;
  }
  async leave() {
    if (--this.users > 0) return;
    shared = void 0;
    changeEnv(this.unhide);
    await this.ownRun?.end();
    this.judge();
  }
  judgeConnections() {
    const { warnings, usedOwn } = this.warnOfConnections();
    removeConnectionLog(this.log);
    if (this.replacedVariable && warnings.length === 0) {
      reporter.warn(
        `A set-up file or a test file replaced ${this.replacedVariable}, so the app may be using a database that is not isolated. Set it only if it is missing, and load .env files without overriding.`
      );
    }
    if (usedOwn || this.sessions.includes("used")) return void 0;
    if (warnings.length > 0) return NOT_ISOLATED;
    if (this.sessions.includes("unused")) reporter.warn(UNUSED_WARNING);
    return void 0;
  }
};

// src/integrations/host/host.ts
var GOODBYE_WAIT = 1e3;
var RELEASE_WAIT = 200;
var GLOBAL_SETUP_WARNING = "The global set-up wrote to its database, but each test file gets a database of its own, without those changes. Move that work to the migrate, migrations or seed option of isolate().";
async function startHost(options, runner) {
  checkIsolateOptions(options);
  const run = await enterRun(options);
  let host;
  try {
    host = new Host(options, runner, new FileDatabases(options, runner), run);
    await host.start();
    return host;
  } catch (error) {
    await (host?.stop() ?? run.leave());
    throw error;
  }
}
var Host = class {
  constructor(options, runner, databases, run) {
    this.options = options;
    this.runner = runner;
    this.databases = databases;
    this.run = run;
  }
  options;
  runner;
  databases;
  run;
  token = randomBytes(16).toString("hex");
  server = createServer({ noDelay: true }, (socket) => {
    this.files.set(
      socket,
      this.serve(socket).finally(() => this.files.delete(socket))
    );
  });
  files = /* @__PURE__ */ new Map();
  releases = /* @__PURE__ */ new Set();
  globalSetup;
  filesOpened = 0;
  get address() {
    return { port: this.server.address().port, token: this.token };
  }
  async start() {
    await this.databases.prepare();
    if (this.runner.hasGlobalSetup) {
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
    this.run.warnOnce(cause, message);
  }
  async stop() {
    try {
      this.server.close();
      await this.dismissFiles();
      this.globalSetup?.undoEnv();
      await this.globalSetup?.sandbox.release();
      const sessions = this.filesOpened > 0 && await this.databases.sessionsSay();
      if (sessions && !(sessions === "used" && this.globalSetup)) this.run.sessions.push(sessions);
      await this.databases.close();
    } finally {
      await this.run.leave();
    }
  }
  /** A process that is still alive gets a moment to let go of its connections before they are cut. */
  async dismissFiles() {
    for (const socket of this.files.keys()) socket.end();
    const allReleased = Promise.all(this.files.values());
    await Promise.race([allReleased, sleep(GOODBYE_WAIT, void 0, { ref: false })]);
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
          error: error instanceof ResetError ? error.forTestFile : messageOf(error)
        }));
        socket.write(`${JSON.stringify(answer)}
`);
      }
    } catch {
    }
    socket.destroy();
    if (!file.sandbox) return;
    if (this.runner.watch) this.run.warnOfConnections();
    const released = this.release(file.sandbox, file.failedTest);
    this.releases.add(released);
    await released.finally(() => this.releases.delete(released));
  }
  async answer(request, file) {
    if (request.do === "open") {
      if (this.filesOpened++ === 0) await this.checkGlobalSetup();
      await Promise.race([
        Promise.all(this.releases),
        sleep(RELEASE_WAIT, void 0, { ref: false })
      ]);
      const { sandbox, env } = await this.databases.acquire();
      file.sandbox = sandbox;
      const { keep } = this.databases.settings;
      return {
        opened: { env, keep, reset: this.options.reset ?? "test", watch: this.watchRules() }
      };
    }
    if (request.do === "warn") this.warnOnce(request.cause, request.message);
    else if (request.do === "replaced") this.run.replacedVariable ??= request.variable;
    else if (request.do === "reset") await file.sandbox.reset();
    else {
      if (request.do === "keep") {
        file.failedTest = request.test;
        if (!this.runner.watch)
          failRun("A test failed under keep, so the rest of its file was skipped.");
      }
      await file.sandbox.snapshot();
    }
    return {};
  }
  watchRules() {
    const { prefix } = this.databases.settings;
    const shared2 = [
      databaseName.run(prefix),
      ...this.globalSetup ? [this.globalSetup.sandbox.name] : []
    ];
    return { ...strictness(this.options), prefix, shared: shared2, log: this.run.log };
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
  joinOrBeginRun,
  reporter,
  checkAtEnd,
  hideDatabase,
  startHost,
  Host
};
