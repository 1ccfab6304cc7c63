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

// src/integrations/jest/runner.ts
var runner_exports = {};
__export(runner_exports, {
  default: () => runner_default
});
module.exports = __toCommonJS(runner_exports);
var import_node_module = require("node:module");

// src/integrations/host/client.ts
var import_node_net3 = require("node:net");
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

// src/integrations/host/app-sockets.ts
var import_node_net = require("node:net");

// src/support/own-socket.ts
var OWN_SOCKET = /* @__PURE__ */ Symbol.for("schema-janitor.socket");

// src/integrations/host/app-sockets.ts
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

// src/integrations/host/watch-connections.ts
var import_node_net2 = require("node:net");

// src/run/connection-log.ts
var import_node_fs = require("node:fs");
function logSighting(log, sighting) {
  try {
    (0, import_node_fs.appendFileSync)(log, `${JSON.stringify(sighting)}
`);
    return true;
  } catch {
    return false;
  }
}

// src/support/warn.ts
var given = /* @__PURE__ */ new Set();
var listener = { warn: (message) => process.emitWarning(message, "SchemaJanitorWarning") };
function warnOnce(cause, message) {
  if (given.has(cause)) return;
  given.add(cause);
  listener.warn(message);
}

// src/integrations/host/describe-outside.ts
var import_node_path = require("node:path");

// src/support/text.ts
function printable(text) {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]|(?<=##)\[/gu,
    (char) => char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function showName(name) {
  return /^\w+$/.test(name) ? name : printable(JSON.stringify(name));
}

// src/integrations/host/describe-outside.ts
function describeOutside(database, path, given2, env) {
  const start = `${(0, import_node_path.relative)(".", path) || path} connected to the database ${showName(database)}, not to the one that it was given.`;
  const onPurpose = "If tests use that database on purpose, list it in `allow`.";
  return printable(`${start} ${adviceFor(database, given2, env)} ${onPurpose}`);
}
function describeWrongPort(path, port) {
  return printable(
    `${(0, import_node_path.relative)(".", path) || path} looked for its database on port ${port}, where the run's server is not. Have the app read its port from PGPORT, or set DATABASE_URL so that the run uses the server on that port.`
  );
}
var PARTS = { host: /HOST(NAME)?/, port: /PORT/, user: /USER(NAME)?/, password: /PASS(WORD)?/ };
function adviceFor(database, given2, env) {
  const names = Object.keys(env).filter((name) => /^(?!SCHEMA_JANITOR_)[a-z_]\w*$/i.test(name));
  const urls = names.filter((name) => databaseIn(env[name]) === database);
  const plain = names.filter(
    (name) => env[name] === database && /(DB|DATABASE|NAME)$/i.test(name) && /DB|DATABASE|PG|POSTGRES/i.test(name) && !/USER_?NAME$/i.test(name)
  );
  const source = urls.find((name) => !(name in given2));
  const replaced = names.find(
    (name) => databaseIn(given2[name]) && databaseIn(env[name]) !== databaseIn(given2[name])
  );
  const holder = source ?? [...urls, ...plain].find((name) => name in given2) ?? plain[0] ?? replaced;
  if (!holder && database === "postgres") {
    return "If the app goes there only to create its database, add allow: ['postgres'] to isolate(), or --allow postgres to run. Otherwise have it read DATABASE_URL.";
  }
  if (!holder) {
    return "No variable holds that name: have the app's configuration read DATABASE_URL.";
  }
  if (holder in given2) {
    return `Something replaced ${holder}: set it only if it is missing, and load .env files without overriding.`;
  }
  const variables = urls.includes(holder) ? urls.filter((name) => !(name in given2)).map((name) => [name, "url"]) : partsOf(holder, names);
  const asOption = variables.map(([name, part]) => `${name}: '{${part}}'`).join(", ");
  const asFlags = variables.map(([name, part]) => `--variables '${name}={${part}}'`).join(" ");
  return `Its name is in ${holder}. Add variables: { ${asOption} } to isolate(), or ${asFlags} to run.`;
}
function partsOf(holder, names) {
  const stem = holder.replace(/(DB_?NAME|DATABASE(_?NAME)?|NAME|DB)$/i, "");
  const stems = [holder.replace(/NAME$/i, ""), stem].filter(Boolean);
  const others = Object.entries(PARTS).flatMap(([part, { source }]) => {
    const found = names.find(
      (name) => new RegExp(`^(${stems.join("|") || "DB_"})${source}$`, "i").test(name)
    );
    return found ? [[found, part]] : [];
  });
  return [[holder, "database"], ...others];
}
function databaseIn(url = "") {
  const path = /^(?:jdbc:)?postg[\w+]+:\/\/(?:[^/]*@)?[^/]*\/([^?#]*)/i.exec(url)?.[1];
  try {
    return path && decodeURIComponent(path);
  } catch {
    return path;
  }
}

// src/integrations/host/startup-message.ts
var PROTOCOL_3 = 3;
var NEGOTIATION = 1234;
var HEADER_BYTES = 8;
function readStartupMessage(data) {
  if (!ArrayBuffer.isView(data) || data.byteLength < HEADER_BYTES) return void 0;
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const [length, version] = [bytes.readUInt32BE(0), bytes.readUInt16BE(4)];
  if (length === HEADER_BYTES && version === NEGOTIATION) return "not yet";
  if (version !== PROTOCOL_3 || length > bytes.length || bytes[length - 1] !== 0) return void 0;
  const words = bytes.toString("utf8", HEADER_BYTES, length).split("\0");
  const parameters = /* @__PURE__ */ new Map();
  for (let at = 0; words[at]; at += 2) parameters.set(words[at], words[at + 1] ?? "");
  return parameters.has("user") ? parameters : void 0;
}

// src/integrations/host/watch-connections.ts
var HANDED_OUT = /s[dj]1[hw]_\w{8}/;
var USUAL_PORT = 5432;
function watchConnections(rules, file2, given2) {
  const noted = /* @__PURE__ */ new Set();
  const warn = (database, message) => {
    if (noted.has(database)) return;
    noted.add(database);
    if (!logSighting(rules.log, { saw: "outside", database, message }))
      warnOnce(`outside:${database}`, message);
  };
  const judge = (parameters, port) => {
    const database = parameters.get("database") || parameters.get("user");
    const place = placeOf(database, parameters, rules, given2);
    if (place === "permitted") return void 0;
    if (place === "outside") {
      const message = describeOutside(database, file2.path, given2, file2.env);
      warn(database, message);
      return rules.strict ? message : void 0;
    }
    if (!noted.has(database)) logSighting(rules.log, { saw: "own" });
    noted.add(database);
    if (port === USUAL_PORT && port !== Number(given2.PGPORT ?? USUAL_PORT))
      warn(`on port ${port}`, describeWrongPort(file2.path, port));
    return void 0;
  };
  const past = /* @__PURE__ */ new WeakSet();
  const write = import_node_net2.Socket.prototype.write;
  import_node_net2.Socket.prototype.write = function(...args) {
    const message = past.has(this) ? "not yet" : readStartupMessage(args[0]);
    if (message === "not yet") return write.apply(this, args);
    past.add(this);
    const refusal = message && judge(message, this.remotePort);
    if (!refusal) return write.apply(this, args);
    this.destroy(new SchemaJanitorError("connection", refusal));
    return false;
  };
  logSighting(rules.log, { saw: "watcher" });
  return () => void (import_node_net2.Socket.prototype.write = write);
}
function placeOf(database, parameters, { prefix, shared: shared2, allow }, given2) {
  const isLibrary = parameters.get("application_name")?.startsWith("schema-janitor");
  if (isLibrary) return "permitted";
  if (database === given2.PGDATABASE) return "own";
  const isRuns = (text = "") => text.includes(prefix) || HANDED_OUT.test(text);
  const inSchema = isRuns(parameters.get("options")) || isRuns(parameters.get("search_path"));
  const inRun = isRuns(database) && !shared2.includes(database);
  return inSchema || inRun || allow.includes(database) ? "permitted" : "outside";
}

// src/integrations/host/client.ts
var CLOSE_PREVIOUS = /* @__PURE__ */ Symbol.for("schema-janitor.close-previous-file");
var shared = process;
async function openFileDatabase({ port, token }, file2) {
  shared[CLOSE_PREVIOUS]?.();
  const socket = (0, import_node_net3.connect)({ port, host: "127.0.0.1", noDelay: true });
  const ask = asker(socket);
  const { opened } = await ask({ do: "open", token }).catch((error) => {
    socket.destroy();
    throw error;
  });
  const before = changeEnv(opened.env);
  const closeAppSockets = watchAppSockets(Number(opened.env.PGPORT));
  const stopWatching = watchConnections(opened.watch, file2, opened.env);
  const close = () => {
    if (shared[CLOSE_PREVIOUS] !== close) return;
    delete shared[CLOSE_PREVIOUS];
    stopWatching();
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

// src/integrations/host/test-cycle.ts
var KEPT_NOTE = "Skipped, so that the database stays as this file's failed test left it.";
var keptError = () => new SchemaJanitorError(
  "reset",
  "This test has failed, and was not run again, so that the kept database stays as it is."
);
var BUILDS_ON_EARLIER_TESTS = "A test failed that is not the first of its file. If it needs rows that an earlier test made, those were undone: use reset: 'file'.";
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
  endedTests = /* @__PURE__ */ new Set();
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
    const isFirst = this.endedTests.add(name).size === 1;
    if (failed && !isFirst && this.resetsEachTest && this.problem === void 0) {
      const message = BUILDS_ON_EARLIER_TESTS;
      await this.database.ask({ do: "warn", cause: "earlier tests", message }).catch(() => {
      });
    }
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
        this.problem = `${failure} ${messageOf(error)}`;
      });
    });
  }
  checkVariables() {
    const { env: ours } = this.database;
    const namesOurs = (value) => !!value?.includes(ours.PGDATABASE);
    const variable = Object.keys(ours).find(
      (name) => namesOurs(ours[name]) && !namesOurs(this.env[name])
    );
    if (variable) this.database.ask({ do: "replaced", variable }).catch(() => {
    });
  }
};

// src/integrations/jest/hooks.ts
var KEY = /* @__PURE__ */ Symbol.for("schema-janitor.jest");
function jestHooks() {
  return process[KEY] ??= {};
}
var isOurSetupFile = (path) => /runners.jest-setup\.cjs$/.test(path);
var PROJECTS_VARIABLE = "SCHEMA_JANITOR_JEST";
var PROJECT_GLOBAL = "__schemaJanitorProject";

// src/integrations/jest/runner.ts
var openedEarly;
var running;
function projectOf(index) {
  const project = JSON.parse(process.env[PROJECTS_VARIABLE] ?? "[]")[index];
  if (project) return project;
  throw new Error(
    "Tests are not isolated: pass globalSetup to isolate() instead of replacing its own."
  );
}
var file = { path: "", env: {} };
jestHooks().openFile = async (index, env) => {
  if (running) return running.env;
  Object.assign(file, { path: "A set-up file", env });
  openedEarly = await openFileDatabase(projectOf(index).host, file);
  return openedEarly.env;
};
var runFile = async (...args) => {
  const [, { globals, setupFiles }, environment, , path] = args;
  Object.assign(file, { path, env: environment.global.process.env });
  if (!setupFiles.some(isOurSetupFile)) {
    throw new Error(
      "Tests are not isolated: pass setupFiles to isolate() instead of replacing its own."
    );
  }
  const { host, testRunner } = projectOf(globals[PROJECT_GLOBAL]);
  const loaded = (0, import_node_module.createRequire)(testRunner)(testRunner);
  const database = running = openedEarly ?? await openFileDatabase(host, file);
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
var runner_default = runFile;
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
  const failedTests = /* @__PURE__ */ new Set();
  const blockRetries = /* @__PURE__ */ new Map();
  let hasConcurrent = false;
  const begin = async (test) => {
    if (!test || begun.has(test)) return;
    begun.add(test);
    await cycle.beforeTest().catch((error) => test.errors.push(error));
  };
  const willBeRetried = (test, { describeRetryOptions }) => {
    const allowed = blocksAround(test).flatMap((block) => {
      const options = describeRetryOptions?.get(block);
      return options ? [options.numRetries > (blockRetries.get(block) ?? 0)] : [];
    });
    if (allowed.length > 0) return allowed.includes(true);
    return test.invocations <= Number(global[/* @__PURE__ */ Symbol.for("RETRY_TIMES")] ?? 0);
  };
  return async ({ name, test, hook, concurrent, describeBlock }, state) => {
    if (name === "describe_retry") {
      blockRetries.set(describeBlock, (blockRetries.get(describeBlock) ?? 0) + 1);
      for (const block of blockRetries.keys()) {
        if (blocksAround(block).includes(describeBlock)) blockRetries.delete(block);
      }
    }
    if (name === "add_test") hasConcurrent ||= concurrent === true;
    if (name === "run_start" && hasConcurrent) {
      await cycle.resetOnlyAfterFile(
        "concurrent",
        "Jest runs test.concurrent beside other tests and hooks."
      );
    }
    if (name === "test_start" && cycle.isKept && failedTests.has(test)) {
      test.errors.push(keptError());
    } else if (name === "test_start" && cycle.isKept) {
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
      if (test.errors.length > 0) failedTests.add(test);
      else failedTests.delete(test);
      const failed = failedTests.has(test) && !willBeRetried(test, state);
      await cycle.afterTest({ name: test.name, failed });
    }
  };
}
function blocksAround({ parent }) {
  return parent ? [parent, ...blocksAround(parent)] : [];
}
module.exports = module.exports.default
