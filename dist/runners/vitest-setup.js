// src/integrations/isolate/vitest-setup.ts
import * as vitest from "vitest";

// src/integrations/isolate/client.ts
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

// src/integrations/isolate/app-sockets.ts
import { Socket } from "node:net";

// src/support/own-socket.ts
var OWN_SOCKET = /* @__PURE__ */ Symbol.for("schema-janitor.socket");

// src/integrations/isolate/app-sockets.ts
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

// src/integrations/isolate/client.ts
var CLOSE_PREVIOUS = /* @__PURE__ */ Symbol.for("schema-janitor.close-previous-file");
var shared = process;
async function openFileDatabase({ port, token }) {
  shared[CLOSE_PREVIOUS]?.();
  const socket = connect({ port, host: "127.0.0.1", noDelay: true });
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

// src/integrations/isolate/vitest-setup.ts
var HOOK_TIMEOUT = 3e5;
var cycle = new TestCycle(
  await openFileDatabase(vitest.inject("schemaJanitorHost")),
  process.env
);
var hooksAreParallel = vitest.inject("schemaJanitorParallelHooks");
var hasAroundEach = "aroundEach" in vitest;
var previousSuite;
var { getCurrentSuite } = vitest.TestRunner ?? await import("vitest/suite");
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
file.on("beforeEach", ({ skip }) => void (cycle.isKept && skip(KEPT_NOTE)));
async function beforeTest(task) {
  const suite = task.suite ?? task.file;
  if (!previousSuite) await checkOrder(task.file);
  if (suite !== previousSuite || suite.tasks.some(isSuite)) cycle.noteHooks();
  previousSuite = suite;
  await cycle.beforeTest();
}
function afterTest(task) {
  const { state, retryCount = 0 } = task.result ?? {};
  const retries = typeof task.retry === "object" ? task.retry.count : task.retry;
  const failed = task.fails ? state === "pass" : state === "fail" && retryCount >= (retries ?? 0);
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
