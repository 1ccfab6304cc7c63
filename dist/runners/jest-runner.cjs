"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/integrations/isolate/jest-runner.ts
var jest_runner_exports = {};
__export(jest_runner_exports, {
  default: () => jest_runner_default
});
module.exports = __toCommonJS(jest_runner_exports);
var import_node_module = require("node:module");

// src/integrations/isolate/client.ts
var import_node_net2 = require("node:net");
var import_node_readline = require("node:readline");

// src/support/environment.ts
function changeEnv(change) {
  const before = Object.fromEntries(Object.keys(change).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(change)) {
    if (value === void 0) delete process.env[name];
    else process.env[name] = value;
  }
  return before;
}

// src/support/errors.ts
var SchemaJanitorError = class extends Error {
  name = "SchemaJanitorError";
  code;
  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
};
function messageOf(error) {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error?.message ?? String(error);
}

// src/integrations/isolate/app-sockets.ts
var import_node_net = require("node:net");

// src/support/own-socket.ts
var OWN_SOCKET = /* @__PURE__ */ Symbol.for("schema-janitor.socket");

// src/integrations/isolate/app-sockets.ts
function watchAppSockets(port) {
  const sockets = /* @__PURE__ */ new Set();
  const connect2 = import_node_net.Socket.prototype.connect;
  import_node_net.Socket.prototype.connect = function(...args) {
    const [first] = args.flat();
    const address = String(typeof first === "object" ? first.path ?? first.port : first);
    if (address === String(port) || address.endsWith(`.s.PGSQL.${port}`)) {
      sockets.add(this.once("close", () => sockets.delete(this)));
    }
    return connect2.apply(this, args);
  };
  return () => {
    import_node_net.Socket.prototype.connect = connect2;
    for (const socket of sockets) {
      if (OWN_SOCKET in socket) continue;
      socket.removeAllListeners().on("error", () => {
      });
      socket.destroy();
    }
  };
}

// src/integrations/isolate/client.ts
var CLOSE_PREVIOUS = /* @__PURE__ */ Symbol.for("schema-janitor.close-previous-file");
var shared = process;
async function openFileDatabase({ port, token }) {
  shared[CLOSE_PREVIOUS]?.();
  const socket = (0, import_node_net2.connect)({ port, host: "127.0.0.1", noDelay: true });
  const ask = asker(socket);
  const { opened } = await ask({ do: "open", token }).catch((error) => {
    socket.destroy();
    throw error;
  });
  const before = changeEnv(opened.env);
  const closeAppSockets = watchAppSockets(Number(opened.env.PGPORT));
  const close = () => {
    if (shared[CLOSE_PREVIOUS] !== close) return;
    delete shared[CLOSE_PREVIOUS];
    closeAppSockets();
    changeEnv(before);
    socket.destroy();
  };
  shared[CLOSE_PREVIOUS] = close;
  socket.on("end", close);
  return { ...opened, ask: async (request) => void await ask(request), close };
}
function asker(socket) {
  const waiting = [];
  const gone = { error: "The test runner's main process, which holds the databases, has gone." };
  (0, import_node_readline.createInterface)({ input: socket }).on("error", () => {
  }).on("line", (line) => {
    waiting.shift()?.(JSON.parse(line));
    if (waiting.length === 0) socket.unref();
  });
  socket.on("close", () => waiting.splice(0).forEach((settle) => settle(gone)));
  return async (request) => {
    const answer = await new Promise((settle) => {
      if (socket.destroyed) return settle(gone);
      waiting.push(settle);
      socket.ref().write(`${JSON.stringify(request)}
`);
    });
    if (answer.error === void 0) return answer;
    throw new SchemaJanitorError("reset", answer.error);
  };
}

// src/integrations/isolate/jest-hooks.ts
var KEY = /* @__PURE__ */ Symbol.for("schema-janitor.jest");
function jestHooks() {
  return process[KEY] ??= {};
}
var isOurSetupFile = (path) => /runners.jest-setup\.cjs$/.test(path);
var PROJECTS_VARIABLE = "SCHEMA_JANITOR_JEST";
var PROJECT_GLOBAL = "__schemaJanitorProject";

// src/integrations/isolate/test-cycle.ts
var KEPT_NOTE = "Skipped, so that the database stays as this file's failed test left it.";
var LIBRARY_ADVICE = / Undo that in the test, call snapshot\(\).*/;
var TestCycle = class {
  constructor(database, env) {
    this.database = database;
    this.env = env;
    this.resetsEachTest = database.reset === "test";
  }
  database;
  env;
  /** Set once a failed test's database is being kept. The file's other tests must then be skipped. */
  isKept = false;
  resetsEachTest;
  needsSnapshot = true;
  running = 0;
  underWay = Promise.resolve();
  /** Why the database is not pristine. It fails the tests that follow, not the one that caused it. */
  problem;
  /** A beforeAll or afterAll hook has run, or may have. */
  noteHooks() {
    this.needsSnapshot = true;
  }
  /** For a file in which there is no safe moment for a reset. */
  async resetOnlyAfterFile(cause, why) {
    if (!this.resetsEachTest) return;
    this.resetsEachTest = false;
    const message = `${why} In such a file the tests share one database, as with reset: 'file'.`;
    await this.database.ask({ do: "warn", cause, message });
  }
  /** Call `afterTest` even if this throws. */
  async beforeTest() {
    const isAlone = this.running++ === 0;
    if (isAlone && this.needsSnapshot) {
      this.needsSnapshot = false;
      this.checkVariables();
      this.schedule("snapshot", "The database could not be recorded after the beforeAll hooks.");
    } else if (!isAlone && this.resetsEachTest) {
      const message = "Tests that run concurrently share their file's database, and see each other's rows. It is reset when the last of them ends.";
      await this.database.ask({ do: "warn", cause: "concurrent", message });
    }
    await this.underWay;
    if (this.problem === void 0) return;
    throw new SchemaJanitorError(
      "reset",
      `${this.problem}
This test would not start from a known state. The next file gets a pristine database all the same. For tests that build on each other, or rebuild the tables themselves, use reset: 'file'.`
    );
  }
  /** `failed` is for a failure that will not be retried. */
  async afterTest({ name, failed }) {
    const isLast = --this.running === 0;
    if (failed && this.database.keep && !this.isKept) {
      this.isKept = true;
      await this.database.ask({ do: "keep", test: name }).catch(() => {
      });
    }
    if (isLast && !this.isKept) {
      this.schedule("reset", `The database could not be reset after the test "${name}".`);
    }
    await this.underWay;
  }
  schedule(action, failure) {
    this.underWay = this.underWay.then(async () => {
      if (!this.resetsEachTest || this.problem !== void 0) return;
      await this.database.ask({ do: action }).catch((error) => {
        this.problem = `${failure} ${messageOf(error).replace(LIBRARY_ADVICE, "")}`;
      });
    });
  }
  checkVariables() {
    const { env: ours } = this.database;
    const namesOurs = (value) => !!value?.includes(ours.PGDATABASE);
    const replaced = Object.keys(ours).find(
      (name) => namesOurs(ours[name]) && !namesOurs(this.env[name])
    );
    if (!replaced) return;
    const message = `A set-up file or a test file replaced ${replaced}, so the app may be using a database that is not isolated. Set it only if it is missing, and load .env files without overriding.`;
    this.database.ask({ do: "warn", cause: "overridden", message }).catch(() => {
    });
  }
};

// src/integrations/isolate/jest-runner.ts
var openedEarly;
var running;
function projectOf(index) {
  const project = JSON.parse(process.env[PROJECTS_VARIABLE] ?? "[]")[index];
  if (project) return project;
  throw new Error(
    "Tests are not isolated: pass globalSetup to isolate() instead of replacing its own."
  );
}
jestHooks().openFile = async (index) => {
  if (running) return running.env;
  openedEarly = await openFileDatabase(projectOf(index).host);
  return openedEarly.env;
};
var runFile = async (...args) => {
  const [, { globals, setupFiles }, environment] = args;
  if (!setupFiles.some(isOurSetupFile)) {
    throw new Error(
      "Tests are not isolated: pass setupFiles to isolate() instead of replacing its own."
    );
  }
  const { host, testRunner } = projectOf(globals[PROJECT_GLOBAL]);
  const loaded = (0, import_node_module.createRequire)(testRunner)(testRunner);
  const database = running = openedEarly ?? await openFileDatabase(host);
  try {
    if (!openedEarly) Object.assign(environment.global.process.env, database.env);
    else if (!isOurSetupFile(setupFiles[0])) await database.ask(PRESET_FIRST);
    const theirs = environment.handleTestEvent?.bind(environment);
    const ours = eventHandler(database, environment);
    let hasEvents = false;
    environment.handleTestEvent = async (event, state) => {
      hasEvents = true;
      await theirs?.(event, state);
      await ours(event, state);
    };
    const result = await (loaded.default ?? loaded)(...args);
    if (!hasEvents && database.reset === "test") await database.ask(NO_EVENTS);
    return result;
  } finally {
    database.close();
    running = openedEarly = void 0;
  }
};
var jest_runner_default = runFile;
var PRESET_FIRST = {
  do: "warn",
  cause: "preset first",
  message: "A preset's setupFiles ran before the test file had its database. If they load the app, it is not isolated: list them in the project's own setupFiles, or use Jest 30."
};
var NO_EVENTS = {
  do: "warn",
  cause: "no events",
  message: "Only jest-circus says when a test ends. With this testRunner the tests of a file share one database, as with reset: 'file'."
};
function eventHandler(database, { global }) {
  const cycle = new TestCycle(database, global.process.env);
  const begun = /* @__PURE__ */ new Set();
  let hasConcurrent = false;
  const begin = async (test) => {
    if (!test || begun.has(test)) return;
    begun.add(test);
    await cycle.beforeTest().catch((error) => test.errors.push(error));
  };
  return async ({ name, test, hook, concurrent }, state) => {
    if (name === "add_test") hasConcurrent ||= concurrent === true;
    if (name === "run_start" && hasConcurrent) {
      await cycle.resetOnlyAfterFile(
        "concurrent",
        "Jest runs test.concurrent beside other tests and hooks."
      );
    }
    if (name === "test_start" && cycle.isKept) {
      test.mode = "skip";
      await database.ask({
        do: "warn",
        cause: "kept",
        message: `Some tests did not run. ${KEPT_NOTE}`
      });
    }
    if (name === "hook_start" && hook.type.endsWith("All")) cycle.noteHooks();
    if (name === "hook_start" && hook.type === "beforeEach")
      await begin(state.currentlyRunningTest);
    if (name === "test_fn_start") await begin(test);
    if (name === "test_done" && begun.delete(test)) {
      const retries = Number(global[/* @__PURE__ */ Symbol.for("RETRY_TIMES")] ?? 0);
      const failed = test.errors.length > 0 && test.invocations > retries;
      await cycle.afterTest({ name: test.name, failed });
    }
  };
}
module.exports = module.exports.default
