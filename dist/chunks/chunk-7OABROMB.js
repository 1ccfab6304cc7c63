import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkAtEnd,
  checkIsolateOptions,
  failRun,
  givenUrl,
  reporter,
  strictness
} from "./chunk-SAPFOUEV.js";
import {
  Instance,
  isolationSettings,
  loadRecipe
} from "./chunk-E47ZMAI2.js";
import {
  joinOrBeginRun
} from "./chunk-LQ26MLLQ.js";
import {
  UNUSED_WARNING,
  sessionsSay
} from "./chunk-EFHKONQP.js";
import {
  NOT_ISOLATED,
  createConnectionLog,
  logSighting,
  readConnectionLog,
  removeConnectionLog
} from "./chunk-5HHWX2PY.js";
import {
  DECOY,
  ResetError,
  changeEnv,
  checkVariables,
  environmentFor,
  fillVariables,
  hideBehind,
  inheritedVariables,
  rows,
  runCloneNames,
  sendWarningsTo,
  urlAliases,
  urlFor
} from "./chunk-CMLN322R.js";
import {
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  printable
} from "./chunk-5J3E6FWY.js";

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

// src/integrations/host/shared-run.ts
var shared;
async function enterRun(options) {
  const wanted = { url: givenUrl(options), server: options.server };
  sendWarningsTo(reporter);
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
    await this.release(file.sandbox, file.failedTest);
  }
  async answer(request, file) {
    if (request.do === "open") {
      if (this.filesOpened++ === 0) await this.checkGlobalSetup();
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
      ...runCloneNames(prefix),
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
  hideDatabase,
  startHost,
  Host
};
