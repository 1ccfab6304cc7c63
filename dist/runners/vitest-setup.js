// src/integrations/vitest/setup.ts
import * as vitest from "vitest";

// src/integrations/host/client.ts
import { connect } from "node:net";
import { createInterface } from "node:readline";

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
import { Socket } from "node:net";

// src/support/own-socket.ts
var OWN_SOCKET = /* @__PURE__ */ Symbol.for("schema-janitor.socket");

// src/integrations/host/app-sockets.ts
function watchAppSockets(port) {
  const sockets = /* @__PURE__ */ new Set();
  const connect2 = Socket.prototype.connect;
  Socket.prototype.connect = function(...args) {
    const [first] = args.flat();
    const address = String(typeof first === "object" ? first.path ?? first.port : first);
    if (address === String(port) || address.endsWith(`.s.PGSQL.${port}`)) {
      sockets.add(this.once("close", () => sockets.delete(this)));
    }
    return connect2.apply(this, args);
  };
  return () => {
    Socket.prototype.connect = connect2;
    for (const socket of sockets) {
      if (OWN_SOCKET in socket) continue;
      socket.removeAllListeners().on("error", () => {
      });
      socket.destroy();
    }
  };
}

// src/integrations/host/watch-connections.ts
import { Socket as Socket2 } from "node:net";

// src/run/connection-log.ts
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
function logSighting(log, sighting) {
  try {
    appendFileSync(log, `${JSON.stringify(sighting)}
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
import { relative } from "node:path";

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
  const start = `${relative(".", path) || path} connected to the database ${showName(database)}, not to the one that it was given.`;
  const onPurpose = "If tests use that database on purpose, list it in `allow`.";
  return printable(`${start} ${adviceFor(database, given2, env)} ${onPurpose}`);
}
function describeWrongPort(path, port) {
  return printable(
    `${relative(".", path) || path} looked for its database on port ${port}, where the run's server is not. Have the app read its port from PGPORT, or set DATABASE_URL so that the run uses the server on that port.`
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
  const write = Socket2.prototype.write;
  Socket2.prototype.write = function(...args) {
    const message = past.has(this) ? "not yet" : readStartupMessage(args[0]);
    if (message === "not yet") return write.apply(this, args);
    past.add(this);
    const refusal = message && judge(message, this.remotePort);
    if (!refusal) return write.apply(this, args);
    this.destroy(new SchemaJanitorError("connection", refusal));
    return false;
  };
  logSighting(rules.log, { saw: "watcher" });
  return () => void (Socket2.prototype.write = write);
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
  const socket = connect({ port, host: "127.0.0.1", noDelay: true });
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
  createInterface({ input: socket }).on("error", () => {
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

// src/integrations/vitest/names.ts
var ISOLATED_MARK = "schemaJanitorIsolated";

// src/integrations/vitest/setup.ts
var HOOK_TIMEOUT = 3e5;
var SUITE_MODULE = "vitest/suite";
var cycle = new TestCycle(
  await openFileDatabase(vitest.inject("schemaJanitorHost"), {
    path: vitest.expect.getState().testPath ?? "A test file",
    env: process.env
  }),
  process.env
);
var failedTests = /* @__PURE__ */ new Set();
var hooksAreParallel = vitest.inject("schemaJanitorParallelHooks");
var hasAroundEach = "aroundEach" in vitest;
var previousSuite;
var { getCurrentSuite } = vitest.TestRunner ?? await import(
  /* @vite-ignore */
  SUITE_MODULE
);
var file = getCurrentSuite();
if (hasAroundEach) {
  const around = async (runTest, { task }) => {
    if (cycle.isKept) return runTest();
    try {
      await beforeTest(task);
      await runTest();
    } finally {
      await afterTest(task);
    }
  };
  file.on(
    "aroundEach",
    Object.assign(around, { [/* @__PURE__ */ Symbol.for("VITEST_AROUND_TIMEOUT")]: HOOK_TIMEOUT })
  );
} else {
  file.on("beforeEach", async ({ task, onTestFinished }) => {
    if (cycle.isKept) return;
    onTestFinished(() => afterTest(task), HOOK_TIMEOUT);
    await beforeTest(task);
  });
}
file.on("beforeEach", ({ task, skip }) => {
  if (cycle.isKept && failedTests.has(task)) throw keptError();
  if (cycle.isKept) skip(KEPT_NOTE);
});
async function beforeTest(task) {
  const suite = task.suite ?? task.file;
  Object.assign(task.file.meta, { [ISOLATED_MARK]: true });
  if (!previousSuite) await checkOrder(task.file);
  if (suite !== previousSuite || suite.tasks.some(isSuite)) cycle.noteHooks();
  previousSuite = suite;
  await cycle.beforeTest();
}
function afterTest(task) {
  const { state, retryCount = 0 } = task.result ?? {};
  const retries = typeof task.retry === "object" ? task.retry.count : task.retry;
  const failed = task.fails ? state === "pass" : state === "fail" && retryCount >= (retries ?? 0);
  if (failed) failedTests.add(task);
  return cycle.afterTest({ name: task.name, failed });
}
async function checkOrder(file2) {
  if (!hasAroundEach && hooksAreParallel) {
    const why = "With sequence.hooks: 'parallel', no moment comes before all of a test's hooks.";
    await cycle.resetOnlyAfterFile("parallel hooks", why);
  } else if (hooksOverlapTests(file2)) {
    const why = "A concurrent suite runs beside other tests, so a reset could land in its hooks.";
    await cycle.resetOnlyAfterFile("concurrent", why);
  }
}
function isSuite(task) {
  return task.type === "suite";
}
function hooksOverlapTests({ tasks }) {
  const concurrent = tasks.filter((task) => task.concurrent);
  return concurrent.length > 1 && concurrent.some(isSuite) || tasks.filter(isSuite).some(hooksOverlapTests);
}
