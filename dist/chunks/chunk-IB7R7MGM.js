import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkAtEnd,
  checkIsolateOptions,
  failRun,
  givenUrl,
  reporter,
  strictness
} from "./chunk-4QHHGUYD.js";
import {
  Instance,
  isolationSettings,
  setupOf,
  templateRecipeOf
} from "./chunk-N7DU4LAF.js";
import {
  describeOrigin,
  joinOrBeginRun
} from "./chunk-OL7YDVHW.js";
import {
  ResetError,
  checkVariables,
  environmentFor,
  fillVariables,
  firstChange,
  inheritedVariables,
  sendWarningsTo,
  stampFiles,
  urlAliases
} from "./chunk-QBVYQHOQ.js";
import {
  UNUSED_WARNING,
  sessionsSay
} from "./chunk-DVAGVBE5.js";
import {
  NOT_ISOLATED,
  createConnectionLog,
  logSighting,
  readConnectionLog,
  removeConnectionLog
} from "./chunk-MX3LJI4H.js";
import {
  DECOY,
  changeEnv,
  hideBehind,
  rows,
  runCloneNames,
  urlFor
} from "./chunk-273L7BCJ.js";
import {
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  listSome,
  printable
} from "./chunk-XJDCAHB4.js";

// src/integrations/host/host.ts
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/integrations/host/watch-files.ts
import { setTimeout as sleep } from "node:timers/promises";
var INTERVAL = 500;
async function stampSetup({ steps, cache = [], cwd }) {
  const patterns = [...steps.filter((step) => typeof step === "string"), ...cache];
  const each = patterns.map((pattern) => stampFiles([pattern], cwd).catch(() => []));
  return new Map((await Promise.all(each)).flatMap((stamps) => [...stamps]));
}
async function watchSetup(setup, lastUsed, rerun, signal) {
  let [previous, reported] = [lastUsed(), lastUsed()];
  for (; ; ) {
    await sleep(INTERVAL, void 0, { ref: false });
    const now = await stampSetup(setup);
    if (signal.aborted) return;
    const changed = firstChange(lastUsed(), now);
    if (changed && !firstChange(previous, now) && firstChange(reported, now)) {
      reported = now;
      rerun(changed);
    }
    previous = now;
  }
}

// src/integrations/host/file-databases.ts
var MOST_CONNECTIONS = 1e3;
var FileDatabases = class {
  /** In watch mode the template is dropped when it is replaced, so it must not be shared. */
  constructor(given, runner, ownsServer) {
    this.runner = runner;
    const { migrate, migrations, seed, extensions, variables, cache, keep } = given;
    const recipe = { migrate, migrations, seed, extensions, variables, cache };
    const options = { ...recipe, keep, url: givenUrl(given), maxConnections: MOST_CONNECTIONS };
    const settings = isolationSettings({ ...options, isolate: "database" }, runner.cwd);
    this.settings = {
      ...settings,
      heldIsLeak: false,
      isPrivate: runner.watch,
      takesKept: ownsServer && !runner.watch
    };
    this.variables = { ...urlAliases(settings.cwd, "in use"), ...settings.variables };
    this.runUrl = urlFor(this.settings.target, { asTyped: true });
  }
  runner;
  settings;
  /** The URL of the run, for library instances inside the tests. */
  runUrl;
  variables;
  current;
  /** Being made ready for the files that ask next. */
  ahead = [];
  /** In watch mode: of the files that the template was last made from. */
  stamps = /* @__PURE__ */ new Map();
  /**
   * Makes the template, or makes it again if the migrations may have changed, and returns it if it is new.
   * The first file's database is then made while the runner starts that file's process.
   */
  async prepare() {
    const before = this.stamps;
    if (this.runner.watch) this.stamps = await stampSetup(this.settings);
    const isSame = this.knowsItsFiles && !firstChange(before, this.stamps);
    const isCurrent = isSame && await this.current?.catch(() => void 0);
    if (!isCurrent) this.current = this.close().then(() => this.open());
    const instance = await this.current;
    if (this.ahead.length === 0) this.makeAhead();
    return isCurrent ? void 0 : instance.template();
  }
  /** Begins on a database for a file that has not asked yet. If that fails, that file gets the error. */
  makeAhead() {
    const sandbox = this.current.then((instance) => instance.acquire());
    sandbox.catch(() => {
    });
    this.ahead.push(sandbox);
  }
  async open() {
    const instance = new Instance(this.settings);
    try {
      await instance.template();
      return instance;
    } catch (error) {
      await instance.close();
      throw error;
    }
  }
  async acquire() {
    if (!this.current) throw usageError("The template has not been built.");
    const instance = await this.current;
    const sandbox = await (this.ahead.shift() ?? instance.acquire());
    const env = environmentFor({ ...this.settings.target, dbname: sandbox.name }, this.variables);
    return { sandbox, env: { ...env, SCHEMA_JANITOR_URL: this.runUrl } };
  }
  async sessionsSay() {
    const { target, prefix } = this.settings;
    await this.releaseAhead();
    const own = await this.current?.then(
      (instance) => instance.ownSessions(),
      () => void 0
    );
    return own === void 0 ? void 0 : sessionsSay(target, `^${prefix}sd1[iw]_`, own);
  }
  async close() {
    const instance = this.current;
    await this.releaseAhead();
    await (await instance?.catch(() => void 0))?.close();
  }
  async releaseAhead() {
    await Promise.allSettled(this.ahead.splice(0).map(async (each) => (await each).release()));
  }
  /** Without `cache`, a command or a function may read any file. */
  get knowsItsFiles() {
    const { migrate, steps, cache } = this.settings;
    return !!cache || migrate === void 0 && steps.every((step) => typeof step === "string");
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
async function enterRun(options, cwd) {
  sendWarningsTo(reporter);
  if (!shared) {
    const setup = { ...setupOf(options, cwd), maxConnections: MOST_CONNECTIONS };
    const laterRecipe = setup.cache && await templateRecipeOf(setup);
    const wanted = {
      url: givenUrl(options),
      server: options.server,
      laterRecipe,
      preload: options.extensions
    };
    shared = new SharedRun(await joinOrBeginRun(wanted, reporter));
  }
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
  get ownsServer() {
    return this.ownRun?.ownsServer ?? false;
  }
  tellOrigin(template) {
    if (this.ownRun) this.ownRun.tellOrigin(template);
    else reporter.info(describeOrigin(template.migrated));
  }
  sawOwnDatabaseUsed() {
    return readConnectionLog(this.log).usedOwn;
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
  const run = await enterRun(options, runner.cwd);
  let host;
  try {
    host = new Host(options, runner, new FileDatabases(options, runner, run.ownsServer), run);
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
    await this.prepare();
    await once(this.server.listen(0, "127.0.0.1").unref(), "listening");
  }
  /** The user's global set-up finds a migrated database, in place of the one that the user named. */
  async runGlobalSetup(setUp) {
    const { sandbox, env } = await this.databases.acquire();
    const before = changeEnv(env);
    this.globalSetup = { sandbox, undoEnv: () => void changeEnv(before) };
    try {
      await setUp();
    } finally {
      const replaced = Object.keys(env).filter(
        (name) => env[name]?.includes(sandbox.name) ? !process.env[name]?.includes(sandbox.name) : env[name] && process.env[name] !== env[name]
      );
      if (replaced.length > 0) {
        reporter.warn(
          `The global set-up replaced ${listSome(replaced)}, so it may have gone to your own database. Set a variable only if it is missing, and load .env files without overriding.`
        );
      }
    }
  }
  /** Before each rerun in watch mode. A failure is reported by the files that then ask. */
  async refresh() {
    await this.dismissFiles();
    await this.prepare().catch(() => {
    });
  }
  /** Calls `rerun` when a file that the template is made from changes, until `signal` says to stop. */
  watchFiles(rerun, signal) {
    void watchSetup(this.databases.settings, () => this.databases.stamps, rerun, signal);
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
      const isInDoubt = this.filesOpened > 0 && !this.run.sawOwnDatabaseUsed();
      const sessions = isInDoubt && await this.databases.sessionsSay();
      if (sessions && !(sessions === "used" && this.globalSetup)) this.run.sessions.push(sessions);
      await this.databases.close();
    } finally {
      await this.run.leave();
    }
  }
  async prepare() {
    const template = await this.databases.prepare();
    if (template && this.databases.settings.cache) this.run.tellOrigin(template);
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
    if (this.server.listening) this.databases.makeAhead();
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
