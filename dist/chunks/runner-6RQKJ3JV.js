import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Destination,
  GuardedSession,
  Instance,
  OutsideGuard,
  applyScripts,
  isolationSettings,
  namedOutside
} from "./chunk-KVCKMZZM.js";
import "./chunk-UWMIU52P.js";
import {
  STATEMENT,
  applyAsWritten,
  applyEdits,
  editsForRoles,
  isConnectionLoss,
  loadScripts,
  oneRow,
  originalOffset,
  send,
  showDuration,
  splitStatements,
  warnOnce
} from "./chunk-XDAR7TLV.js";
import {
  SchemaJanitorError,
  headOf,
  lineAt,
  messageOf
} from "./chunk-3I7LUWGF.js";
import {
  printable
} from "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";

// src/sqltest/runner.ts
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";

// src/sqltest/compare.ts
import { runInNewContext } from "node:vm";

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// src/sqltest/compare.ts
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
