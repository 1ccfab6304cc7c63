import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  diffArrays
} from "./chunk-ZAKO6STL.js";
import {
  Destination,
  GuardedSession,
  Instance,
  OutsideGuard,
  applyScripts,
  isolationSettings,
  namedOutside
} from "./chunk-N7DU4LAF.js";
import {
  STATEMENT,
  applyAsWritten,
  applyEdits,
  editsForRoles,
  loadScripts,
  originalOffset,
  send,
  splitStatements,
  warnOnce
} from "./chunk-QBVYQHOQ.js";
import {
  headOf
} from "./chunk-KDVW4IBQ.js";
import {
  lineAt
} from "./chunk-VNC6SXJH.js";
import {
  isConnectionLoss,
  oneRow,
  showDuration
} from "./chunk-273L7BCJ.js";
import {
  SchemaJanitorError,
  messageOf
} from "./chunk-4QB7SJ55.js";
import {
  printable
} from "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";

// src/sqltest/runner.ts
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";

// src/sqltest/compare.ts
import { runInNewContext } from "node:vm";
var MOST_DIFF_LINES = 60;
var CONTEXT_LINES = 3;
var MATCH_TIMEOUT = 2e3;
function compare({ kind, text }, { rows, error }) {
  if (kind === "error") return compareError(text, error);
  if (error) return `Line ${error.line} raised an error: ${error.message}`;
  const tidy = (lines) => kind === "raw" ? lines : lines.map((line) => line.trim());
  const expected = tidy(linesOf(text));
  const actual = tidy(rows.flatMap((row) => row.split(/\r?\n/)));
  if (kind === "pattern") {
    const pattern = expected.join("\n").trim();
    if (matches(pattern, "", rows.join("\n"))) return void 0;
    return `The output does not match the pattern ${pattern}
${clip(actual.map((line) => `+ ${line}`))}`;
  }
  if (actual.length === 0 && expected.every((line) => !line)) return void 0;
  return kind === "unordered" ? diff(expected.sort(), actual.sort()) : diff(expected, actual);
}
function linesOf(block) {
  const lines = block.split("\n");
  if (!lines[0].trim()) lines.shift();
  if (lines.at(-1)?.trim() === "") lines.pop();
  return lines;
}
function compareError(expected, error) {
  if (!error) return "Expected an error, but the SQL succeeded.";
  const [wanted, message] = [expected, error.message].map(
    (text) => text.trim().replace(/\s+/g, " ")
  );
  if (wanted === error.code || message.toLowerCase().includes(wanted.toLowerCase()))
    return void 0;
  try {
    if (matches(wanted, "i", message)) return void 0;
  } catch {
  }
  return `The error is not the one expected.
- ${wanted}
+ ${message}`;
}
function matches(pattern, flags, text) {
  const [, inline = "", source] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern);
  const regex = new RegExp(source, [...new Set(flags + inline)].join(""));
  return runInNewContext("regex.test(text)", { regex, text }, { timeout: MATCH_TIMEOUT });
}
function diff(expected, actual) {
  if (expected.length === actual.length && expected.every((line, i) => line === actual[i]))
    return void 0;
  const changes = diffArrays(expected, actual, { maxEditLength: 1e3 }) ?? [
    { value: expected.slice(0, MOST_DIFF_LINES / 2), removed: true, added: false },
    { value: actual, removed: false, added: true }
  ];
  const lines = changes.flatMap(({ value, added, removed }) => {
    if (added || removed) return value.map((line) => `${added ? "+" : "-"} ${line}`);
    const long = value.length > 2 * CONTEXT_LINES + 1;
    return (long ? [...value.slice(0, CONTEXT_LINES), "\u2026", ...value.slice(-CONTEXT_LINES)] : value).map((line) => `  ${line}`);
  });
  return `The rows differ (- expected, + actual).
${clip(lines)}`;
}
function clip(lines) {
  const more = lines.length - MOST_DIFF_LINES;
  const shown = lines.slice(0, MOST_DIFF_LINES).map((line) => line.length > 500 ? `${line.slice(0, 500)}\u2026` : line);
  return [...shown, ...more > 0 ? [`\u2026 and ${more} more lines`] : []].join("\n");
}

// src/sqltest/execute.ts
import pg from "pg";
var AS_TEXT = { getTypeParser: () => (value) => value };
async function execute(client, block, { fence, isSetup = false }) {
  const output = { rows: [] };
  for (const { sql, start, copyData } of splitStatements(block.text)) {
    const edits = isSetup ? editsForRoles(sql) : [];
    const lineOf = (offset) => block.line - 1 + lineAt(block.text, start + offset);
    try {
      const rows = await fence(sql, async () => {
        if (copyData !== void 0) return send(client, sql, copyData).then(() => []);
        const query = { text: applyEdits(sql, edits), rowMode: "array", types: AS_TEXT };
        return (await client.query(query)).rows;
      });
      for (const row of rows) output.rows.push(row.map((value) => value ?? "NULL").join("|"));
    } catch (error) {
      if (error instanceof SchemaJanitorError && error.code === "migration")
        throw new Error(`Line ${lineOf(0)}: ${error.message}`, { cause: error });
      if (!(error instanceof pg.DatabaseError) || isConnectionLoss(error)) throw error;
      const line = lineOf(originalOffset(Number(error.position ?? 1) - 1, edits));
      return { ...output, error: { message: error.message, code: error.code, line } };
    }
  }
  return output;
}

// src/sqltest/fence.ts
var noFence = (_, work) => work();
function readOnlyFence(client) {
  return async (_, work) => {
    await client.query("begin read only; select");
    try {
      return await work();
    } finally {
      await client.query("commit");
    }
  };
}
async function schemaFence(client) {
  const { destination, guard } = await currentSchema(client, void 0);
  let inTransaction = false;
  const session = new GuardedSession(client, guard, () => inTransaction);
  return async (sql, work) => {
    const outside = namedOutside(sql, destination);
    if (outside) {
      warnOnce(
        "sqltest-outside",
        `A SQL test changes something outside its schema, which every test shares and nothing undoes: ${printable(sql.slice(0, 100))}. To give each test a database, pass --isolate database.`
      );
    }
    const result = await session.run({
      statements: [sql],
      send: work,
      deliberate: outside !== void 0
    });
    const head = headOf(sql);
    if (STATEMENT.begin.test(head)) inTransaction = true;
    else if (STATEMENT.end.test(head) || head.startsWith("prepare transaction"))
      inTransaction &&= head.endsWith("and chain");
    return result;
  };
}
async function currentSchema(client, sourceSchema) {
  const { name, oid, homes } = await oneRow(
    client,
    `select current_schema() as name, current_schema()::regnamespace::oid as oid,
       array_remove((current_schemas(false))[2:], 'extensions')::text[] as homes`
  );
  const destination = new Destination(name, sourceSchema);
  destination.extensionHomes.push(...homes);
  await destination.lookAround(client);
  return { destination, guard: new OutsideGuard(destination, oid) };
}

// src/sqltest/runner.ts
var SPARE_CONNECTIONS = 3;
async function runCases(cases, options) {
  const runner = new Runner(options);
  const results = [];
  let [next, reported] = [0, 0];
  const work = async () => {
    for (let i = next++; i < cases.length; i = next++) {
      results[i] = await runner.run(cases[i]);
      while (results[reported]) options.onResult(results[reported++]);
    }
  };
  try {
    if (cases.some((item) => !skipReason(item))) await runner.db.warm(1);
    await Promise.all(Array.from({ length: options.jobs }, work));
  } finally {
    await runner.close();
  }
}
function skipReason({ test, database }) {
  return test.skip ?? database.skip;
}
var Runner = class {
  constructor(options) {
    this.options = options;
    this.db = new Instance(
      isolationSettings({
        ...options.isolation,
        maxConnections: options.jobs + SPARE_CONNECTIONS
      })
    );
  }
  options;
  db;
  shared = /* @__PURE__ */ new Map();
  async run(item) {
    const { file, name, test, database } = item;
    const startedAt = performance.now();
    const result = (status, message) => ({
      file,
      line: test.line,
      name,
      status,
      message,
      seconds: (performance.now() - startedAt) / 1e3
    });
    const skip = this.options.signal.aborted ? "the run was interrupted" : skipReason(item);
    if (skip !== void 0) return result("skipped", skip);
    try {
      const check = (schema) => this.check(schema, item);
      const difference = database.file ? await check(await this.sharedSchema(file, database.file)) : await this.inOwnSchema(check);
      return difference === void 0 ? result("passed") : result("failed", difference);
    } catch (error) {
      return result("errored", messageOf(error));
    }
  }
  async close() {
    const loaded = await Promise.allSettled(this.shared.values());
    for (const schema of loaded) if (schema.status === "fulfilled") await schema.value.release();
    await this.db.close();
  }
  async inOwnSchema(check) {
    return this.db.withSandbox(async (schema) => {
      const difference = await check(schema);
      const whereKept = difference && await schema.release({ failed: true });
      return whereKept ? `${difference}
${whereKept}` : difference;
    });
  }
  /** Returns how the test failed, if it did. Throws if it could not be judged. */
  async check(schema, { test, database }) {
    const client = await schema.pool.connect();
    const run = async () => {
      const fence = await this.fence(client, database.readonly);
      for (const setup of test.setups) {
        const { error } = await execute(client, setup, { fence, isSetup: true });
        if (error)
          throw new Error(`Its setup raised an error on line ${error.line}: ${error.message}`);
      }
      const output = await execute(client, test.sql, { fence });
      if (database.readonly) await client.query("discard all");
      return compare(test.expectation, output);
    };
    try {
      const difference = await this.inTime(run());
      client.release();
      return difference;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }
  get ownsDatabase() {
    return this.options.isolation.isolate === "database";
  }
  async fence(client, readonly) {
    if (readonly) return readOnlyFence(client);
    return this.ownsDatabase ? noFence : schemaFence(client);
  }
  inTime(work) {
    const { timeout, signal } = this.options;
    return new Promise((resolve2, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`It timed out after ${showDuration(timeout)}.`)),
        timeout
      );
      const interrupt = () => reject(new Error("The run was interrupted."));
      signal.addEventListener("abort", interrupt);
      void work.then(resolve2, reject).finally(() => {
        clearTimeout(timer);
        signal.removeEventListener("abort", interrupt);
      });
    });
  }
  sharedSchema(testFile, sqlFile) {
    const beside = resolve(dirname(testFile), sqlFile);
    const path = existsSync(beside) || !existsSync(sqlFile) ? beside : resolve(sqlFile);
    if (!this.shared.has(path)) this.shared.set(path, this.load(path));
    return this.shared.get(path);
  }
  async load(path) {
    const scripts = loadScripts(path);
    const schema = await this.db.acquire();
    let client;
    try {
      client = await schema.pool.connect();
      if (this.ownsDatabase) {
        await applyAsWritten(client, scripts, schema);
      } else {
        const { destination, guard } = await currentSchema(
          client,
          this.options.isolation.sourceSchema
        );
        await applyScripts(client, scripts, destination, guard);
      }
      client.release(true);
      return schema;
    } catch (error) {
      await schema.release();
      throw error;
    }
  }
};
export {
  runCases
};
